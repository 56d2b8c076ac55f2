package io.lotwheel.kernel;

import java.util.Locale;

/** What a user may do. No role includes another: an admin is no approver. */
public enum Role {
    SCHEDULER,
    MANAGER,
    AUDITOR,
    ADMIN;

    /** The name in the API, the database and messages. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
