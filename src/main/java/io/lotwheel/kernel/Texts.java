package io.lotwheel.kernel;

import org.jspecify.annotations.Nullable;

/** Checks text that a user typed, before it is stored. */
public final class Texts {
    /** The longest reason or comment. */
    public static final int MAX_REMARK = 4000;

    private Texts() {}

    /**
     * The text without the space around it, or null if there is none.
     *
     * @param what starts a sentence, as in "The comment"
     */
    public static @Nullable String optional(String what, @Nullable String text, int maxLength) {
        if (text == null || text.isBlank()) {
            return null;
        }
        String stripped = text.strip();
        if (stripped.length() > maxLength) {
            throw Refusal.badInput(
                    what + " has " + stripped.length() + " characters, but may have at most " + maxLength + ".");
        }
        if (stripped.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\r' && c != '\t')) {
            throw Refusal.badInput(what + " holds a control character. Use plain text.");
        }
        if (stripped.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw Refusal.badInput(what + " holds half of a Unicode character, which cannot be stored.");
        }
        return stripped;
    }

    public static String required(String what, @Nullable String text, int maxLength) {
        String checked = optional(what, text, maxLength);
        if (checked == null) {
            throw Refusal.badInput(what + " is missing.");
        }
        return checked;
    }
}
