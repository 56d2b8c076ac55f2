package io.lotwheel.access.internal;

import io.lotwheel.kernel.Coded;

/** What a token may do, within its owner's roles and lines. */
public enum TokenScope implements Coded {
    FULL("everything that its owner may do"),
    READ("reading"),
    IMPORT("importing files"),
    CALENDAR("one line's calendar");

    private final String purpose;

    TokenScope(String purpose) {
        this.purpose = purpose;
    }

    /** Completes "This token is for". */
    public String purpose() {
        return purpose;
    }
}
