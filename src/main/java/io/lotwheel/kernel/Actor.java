package io.lotwheel.kernel;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Who calls a service. Every service method takes one and checks it, so pages and API cannot differ.
 *
 * @param lineIds the only lines that this user may see and act on, or null for every line
 */
public record Actor(String name, Set<Role> roles, @Nullable Set<Long> lineIds) {

    public Actor {
        roles = Set.copyOf(roles);
        lineIds = lineIds == null ? null : Set.copyOf(lineIds);
    }

    /** A user who is not limited to certain lines. */
    public static Actor of(String name, Role... roles) {
        return new Actor(name, Set.of(roles), null);
    }

    public boolean has(Role role) {
        return roles.contains(role);
    }

    public boolean sees(long lineId) {
        return lineIds == null || lineIds.contains(lineId);
    }

    /**
     * Refuses unless the user has one of the roles.
     *
     * @param action completes "You need the role ... to", as in "approve a plan"
     */
    public void require(String action, Role... anyOf) {
        if (Arrays.stream(anyOf).noneMatch(this::has)) {
            String needed = Arrays.stream(anyOf).map(Role::id).collect(Collectors.joining(" or "));
            throw Refusal.forbidden("You need the role " + needed + " to " + action + ".");
        }
    }

    public void requireLine(long lineId) {
        if (!sees(lineId)) {
            throw Refusal.forbidden("Your account is limited to other lines. An admin can change that.");
        }
    }
}
