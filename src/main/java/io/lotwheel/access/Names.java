package io.lotwheel.access;

import io.lotwheel.kernel.Refusal;
import java.util.Locale;
import java.util.regex.Pattern;

/** The rules for user names and for the labels that people give to users and tokens. */
final class Names {
    private static final Pattern USER_NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@+'-]{0,99}");
    private static final int MAX_LABEL = 100;

    private Names() {}

    /** Names are compared without regard to case. */
    static String normal(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    static boolean isUserName(String name) {
        return USER_NAME.matcher(normal(name)).matches();
    }

    static String userName(String name) {
        if (!isUserName(name)) {
            throw Refusal.badInput(
                    "A user name has 1 to 100 characters: a letter or digit, then letters, digits or . _ @ + ' -");
        }
        return normal(name);
    }

    static boolean isLabel(String text) {
        return !text.isBlank()
                && text.strip().length() <= MAX_LABEL
                && text.chars().noneMatch(Character::isISOControl);
    }

    static String label(String what, String text) {
        if (!isLabel(text)) {
            throw Refusal.badInput("The " + what + " must be one line of 1 to " + MAX_LABEL + " characters.");
        }
        return text.strip();
    }
}
