package io.lotwheel.floor.internal;

import io.lotwheel.kernel.Coded;

/** Where a run list stands. A released one stays so after another has taken over. */
public enum RunListState implements Coded {
    DRAFT,
    /** The rules have sent it to a manager. */
    SUBMITTED,
    RELEASED,
    REJECTED
}
