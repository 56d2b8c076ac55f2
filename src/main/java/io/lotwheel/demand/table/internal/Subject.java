package io.lotwheel.demand.table.internal;

import io.lotwheel.kernel.Coded;
import io.lotwheel.kernel.Refusal;
import java.util.Arrays;
import java.util.stream.Collectors;

/** What a table of dated quantities is about. */
public enum Subject implements Coded {
    HISTORY("sales history"),
    FORECAST("forecast"),
    ORDERS("open orders"),
    PRODUCTION("production records");

    private final String label;

    Subject(String label) {
        this.label = label;
    }

    public static Subject of(String id) {
        return Arrays.stream(values())
                .filter(subject -> subject.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput("There is no table " + id + ". Choose from "
                        + Arrays.stream(values()).map(Subject::id).collect(Collectors.joining(", ")) + "."));
    }

    /** For the middle of a sentence. */
    public String label() {
        return label;
    }

    /** Whether it tells of what has happened. */
    public boolean past() {
        return this == HISTORY || this == PRODUCTION;
    }
}
