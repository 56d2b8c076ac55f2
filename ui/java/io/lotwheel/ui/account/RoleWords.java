package io.lotwheel.ui.account;

import io.lotwheel.kernel.Role;

/** Roles as the pages name and explain them. */
public final class RoleWords {
    private RoleWords() {}

    public static String title(Role role) {
        return role.name().charAt(0) + role.id().substring(1);
    }

    public static String explained(Role role) {
        return title(role) + ": "
                + switch (role) {
                    case SCHEDULER -> "edits products, solves and submits plans";
                    case MANAGER -> "approves or rejects other people's plans";
                    case AUDITOR -> "reads plans, history and users, and changes nothing";
                    case ADMIN -> "manages users and rules";
                    case OPERATOR -> "records what a line made, and changes nothing else";
                };
    }
}
