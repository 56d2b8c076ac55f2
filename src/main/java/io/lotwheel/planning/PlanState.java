package io.lotwheel.planning;

import io.lotwheel.kernel.Coded;

/** Where a plan stands in the workflow. */
public enum PlanState implements Coded {
    DRAFT,
    SUBMITTED,
    /** Approved, and waiting for its later start. */
    APPROVED,
    ACTIVE,
    SUPERSEDED,
    REJECTED,
    WITHDRAWN
}
