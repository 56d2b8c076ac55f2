package io.lotwheel.sheets.internal;

/** The kind of thing that a field holds. */
public enum Dimension {
    TEXT,
    QUANTITY,
    FLOW,
    DURATION,
    MONEY,
    MONEY_FLOW,
    SHARE
}
