package io.lotwheel.catalog;

import io.lotwheel.kernel.Coded;

/** The parts of a line's master data. */
public enum Section implements Coded {
    PRODUCT,
    CHANGEOVER,
    WORKING_TIME,
    CALENDAR,
    CHANGEOVER_RULE,
    SETTINGS,
    UNITS;

    /** An item of this section in words, as in "Product P1". */
    String title(String item) {
        return switch (this) {
            case PRODUCT -> "Product " + item;
            case CHANGEOVER -> "Changeover " + item;
            case WORKING_TIME -> "Working time";
            case CALENDAR -> "Calendar";
            case CHANGEOVER_RULE -> "Changeover rule " + item;
            case SETTINGS -> "Line";
            case UNITS -> "Units";
        };
    }
}
