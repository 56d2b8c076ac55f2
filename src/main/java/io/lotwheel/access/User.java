package io.lotwheel.access;

import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An account, without its secrets.
 *
 * @param lineIds the only lines that the user may see, or null for every line
 * @param temporaryPassword whether the user must choose a password before doing anything else
 * @param version rises with each change; an edit names the version that it started from
 * @param relinkUntil until when a single sign-on under this name, with a new subject, takes the account over
 */
public record User(
        long id,
        String name,
        String displayName,
        @Nullable String email,
        List<Role> roles,
        @Nullable List<Long> lineIds,
        boolean disabled,
        boolean singleSignOn,
        boolean temporaryPassword,
        Instant createdAt,
        int version,
        @Nullable Instant relinkUntil) {
    public User(
            long id,
            String name,
            String displayName,
            @Nullable String email,
            List<Role> roles,
            @Nullable List<Long> lineIds,
            boolean disabled,
            boolean singleSignOn,
            boolean temporaryPassword,
            Instant createdAt,
            int version) {
        this(
                id,
                name,
                displayName,
                email,
                roles,
                lineIds,
                disabled,
                singleSignOn,
                temporaryPassword,
                createdAt,
                version,
                null);
    }

    public Actor actor() {
        return new Actor(name, Set.copyOf(roles), lineIds == null ? null : Set.copyOf(lineIds));
    }

    public Profile profile() {
        return new Profile(displayName, email, Set.copyOf(roles), actor().lineIds(), disabled);
    }
}
