package io.lotwheel.ui.kit;

import io.lotwheel.kernel.Refusal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hours as planners write them: 1:30, or a decimal number. */
public final class TypedHours {
    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("(\\d{1,9}):([0-5]\\d)");
    private static final double MOST_HOURS = 1e6;
    private static final double SAME_MINUTE = 1e-6;

    private TypedHours() {}

    public static double parse(String typed, Locale locale) {
        if (!typed.contains(":")) {
            return TypedNumbers.parse(typed, locale);
        }
        Matcher parts = HOURS_AND_MINUTES.matcher(typed.strip());
        if (!parts.matches()) {
            throw Refusal.badInput("Write hours and minutes as 1:30 or 0:05, with two digits for the minutes.");
        }
        return Integer.parseInt(parts.group(1)) + Integer.parseInt(parts.group(2)) / 60.0;
    }

    /** The text that {@link #parse} reads as this time. */
    public static String write(double hours, Locale locale) {
        return inWholeMinutes(hours).orElseGet(() -> TypedNumbers.write(hours, locale));
    }

    /** As "1:30", or empty if that would round the time. */
    static Optional<String> inWholeMinutes(double hours) {
        long minutes = Math.round(hours * 60);
        boolean whole = hours >= 0 && hours < MOST_HOURS && Math.abs(hours * 60 - minutes) <= SAME_MINUTE * hours;
        return whole
                ? Optional.of(String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60))
                : Optional.empty();
    }
}
