package io.lotwheel.sheets;

import io.lotwheel.sheets.source.Row;
import org.jspecify.annotations.Nullable;

/** Takes the entries of a list or a matrix of setups, be they between products or between an attribute's values. */
interface SetupCollector {
    /** The name as the line spells it. */
    default String spelled(String name, Row row) {
        return name;
    }

    /** Reports a name that cannot be used. */
    boolean knows(String name, Row row, Column column);

    /** Whether a changeover within this name can happen, so that a 0 on the diagonal means something. */
    boolean isGroup(String name);

    void forbid(String from, String to);

    /** A figure is null where the file has no column for it, and NaN where it has been reported as wrong. */
    void add(String from, String to, @Nullable Double days, @Nullable Double cost);
}
