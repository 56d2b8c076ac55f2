package io.lotwheel.sheets.internal.values;

import io.lotwheel.sheets.source.Cell;
import java.time.LocalTime;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times on the clock: 6:00, 2 pm, 6h30, 14.00 Uhr. */
public final class TimesOfDay {

    private static final int DAY = 24 * 3600;
    private static final Pattern TIME = Pattern.compile(
            "(\\d{1,2})(?:(?::|h|u|\\.(?=\\d\\d ?(?:uhr|uur|h|[ap])))([0-5]\\d)(?::([0-5]\\d)(?:\\.0+)?)?|(?= ?[a-z]))[ \\u202f]?(?:([ap])\\.?m\\.?|uhr|uur|h|u)?");

    private TimesOfDay() {}

    /** 24:00 is midnight too. */
    public static Optional<LocalTime> of(Cell cell) {
        if (cell.type() == Cell.Type.TIME) {
            return cell.number() >= 0 && cell.number() <= 24
                    ? Optional.of(LocalTime.MIDNIGHT.plusSeconds(Math.round(cell.number() * 3600)))
                    : Optional.empty();
        }
        return seconds(cell.lowerCase()).map(LocalTime.MIDNIGHT::plusSeconds);
    }

    static Optional<Integer> seconds(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(4) != null && hour <= 12) {
            hour = hour % 12 + (time.group(4).equals("p") ? 12 : 0);
        }
        int seconds = (hour * 60 + Integer.parseInt(Objects.toString(time.group(2), "0"))) * 60
                + Integer.parseInt(Objects.toString(time.group(3), "0"));
        return seconds <= DAY ? Optional.of(seconds) : Optional.empty();
    }
}
