package io.lotwheel.access;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an admin decides about a user.
 *
 * @param lineIds the only lines that the user may see, or null for every line
 */
public record Profile(
        String displayName,
        @Nullable String email,
        Set<Role> roles,
        @Nullable Set<Long> lineIds,
        boolean disabled) {
    private static final Pattern EMAIL = Pattern.compile("[^\\s@<>,;\"]{1,64}@[^\\s@<>,;\"]{1,190}");

    public Profile {
        displayName = Names.label("full name", displayName);
        email = email == null || email.isBlank() ? null : checkedEmail(email);
        roles = Collections.unmodifiableSet(new TreeSet<>(roles));
        lineIds = lineIds == null ? null : Collections.unmodifiableSet(new TreeSet<>(lineIds));
        if (lineIds != null && roles.contains(Role.ADMIN)) {
            throw Refusal.badInput("An admin cannot be limited to certain lines, since admins set those limits.");
        }
    }

    public static Profile of(String displayName, Role... roles) {
        return new Profile(displayName, null, Set.of(roles), null, false);
    }

    public Profile withDisabled(boolean shutOut) {
        return new Profile(displayName, email, roles, lineIds, shutOut);
    }

    /** The address without the space around it, if it can be one. */
    public static String checkedEmail(String text) {
        if (!isEmail(text.strip())) {
            throw Refusal.badInput("The e-mail address must look like name@example.com.");
        }
        return text.strip();
    }

    static boolean isEmail(String text) {
        return EMAIL.matcher(text).matches();
    }
}
