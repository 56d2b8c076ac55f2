package io.lotwheel.actuals.internal;

import io.lotwheel.kernel.Coded;

/** Why the floor departed from its runs. A short list, so that the reasons can be counted. */
public enum Reason implements Coded {
    BREAKDOWN("Breakdown"),
    MAINTENANCE("Maintenance"),
    NO_MATERIAL("No material"),
    NO_STAFF("No staff"),
    QUALITY("Quality"),
    RUSH_ORDER("Rush order"),
    ENOUGH_STOCK("Enough stock"),
    OTHER("Other");

    private final String label;

    Reason(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
