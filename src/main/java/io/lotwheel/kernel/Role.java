package io.lotwheel.kernel;

/** What a user may do. No role includes another: an admin is no approver. */
public enum Role implements Coded {
    SCHEDULER,
    MANAGER,
    AUDITOR,
    ADMIN,
    /** Records what a line did, and changes nothing else. */
    OPERATOR
}
