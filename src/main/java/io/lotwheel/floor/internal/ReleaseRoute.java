package io.lotwheel.floor.internal;

import org.jspecify.annotations.Nullable;

/**
 * Who may release a list, and what one user can do with it now.
 *
 * @param withinPlan whether the rules let a scheduler release it
 * @param reason the rules' words
 * @param outdated why a list that is not yet decided can go no further, if so
 * @param next what this user's release would do: release it, send it to a manager, or nothing
 */
public record ReleaseRoute(
        boolean withinPlan,
        String reason,
        @Nullable String outdated,
        @Nullable RunListState next,
        boolean mayEdit,
        boolean mayReject) {}
