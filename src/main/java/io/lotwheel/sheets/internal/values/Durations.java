package io.lotwheel.sheets.internal.values;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time that are written in parts: 1:30, 1h 30m, 1d 2h, PT45M. */
public final class Durations {

    private static final Pattern CLOCK =
            Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?( ?(?:h|hrs?|std\\.?))?");
    private static final Pattern BARE_MINUTES = Pattern.compile("(\\d{1,4}) ?h(?:rs?|ours?)? ?([0-5]?\\d)");
    private static final Pattern PART = Pattern.compile("\\G(\\d{1,5}) ?(\\p{L}{1,9})\\.?,? ?");
    private static final Pattern ISO = Pattern.compile("p(\\d{1,4}d)?t((?:\\d{1,5}[hms]){1,3})");
    private static final int LONGEST = 40;

    /**
     * Days are kept apart, since only the line knows their hours.
     *
     * @param certain false for 1:30, which could also be minutes and seconds
     */
    public record Length(double days, double hours, boolean certain) {}

    private Durations() {}

    /** Empty for a single figure with a unit, which is an ordinary {@link Written} one. */
    public static Optional<Length> parse(String cell) {
        if (cell.length() > LONGEST || cell.chars().noneMatch(c -> c == ':' || c == '：' || Character.isLetter(c))) {
            return Optional.empty();
        }
        String text = Written.tidy(cell).toLowerCase(Locale.ROOT);
        Matcher time = CLOCK.matcher(text);
        if (time.matches()) {
            double minutes = minutes(time) + Integer.parseInt(Objects.toString(time.group(3), "0")) / 60.0;
            return Optional.of(new Length(0, minutes / 60, time.group(3) != null || time.group(4) != null));
        }
        if (time.usePattern(BARE_MINUTES).matches()) {
            return Optional.of(new Length(0, minutes(time) / 60, true));
        }
        return time.usePattern(ISO).matches()
                ? inParts(Objects.toString(time.group(1), "") + time.group(2), 1)
                : inParts(text, 2);
    }

    private static double minutes(Matcher time) {
        return Integer.parseInt(time.group(1)) * 60.0 + Integer.parseInt(time.group(2));
    }

    private static Optional<Length> inParts(String text, int fewest) {
        Map<TimeSpan, Integer> parts = new EnumMap<>(TimeSpan.class);
        Matcher part = PART.matcher(text);
        int end = 0;
        while (part.find()) {
            TimeSpan span = UnitWords.of(part.group(2)).span();
            if (span == null
                    || span == TimeSpan.SHIFT
                    || span.compareTo(TimeSpan.DAY) > 0
                    || parts.put(span, Integer.valueOf(part.group(1))) != null) {
                return Optional.empty();
            }
            end = part.end();
        }
        double seconds = parts.getOrDefault(TimeSpan.HOUR, 0) * 3600.0
                + parts.getOrDefault(TimeSpan.MINUTE, 0) * 60.0
                + parts.getOrDefault(TimeSpan.SECOND, 0);
        return end == text.length() && parts.size() >= fewest
                ? Optional.of(new Length(parts.getOrDefault(TimeSpan.DAY, 0), seconds / 3600, true))
                : Optional.empty();
    }
}
