package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.Assumption;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.TimesOfDay;
import io.lotwheel.sheets.source.Cell;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a calendar's times of day, including those that are written as numbers: 8, 12.5, 14.30, 0600. */
final class CalendarClock {

    private static final Pattern NUMBER = Pattern.compile("(\\d{1,2})(?:[.,](\\d{1,2}))?");
    private static final Pattern MILITARY = Pattern.compile("(\\d{1,2})([0-5]\\d)");
    private static final Pattern RANGE = Pattern.compile("(.{1,11}?) ?(?:[-–]|to|bis|à|a|tot) ?(\\d.{0,10})");

    private final Request request;
    private final boolean showsDecimal;

    /** @param cells all that may be times. A text with one decimal, or with more than 59 after the point, is in decimal hours. */
    CalendarClock(Stream<Cell> cells, Request request) {
        this.request = request;
        showsDecimal = cells.anyMatch(cell -> {
            Matcher number = NUMBER.matcher(cell.text());
            String fraction = number.matches() ? Objects.toString(number.group(2), "") : "";
            return fraction.equals("5")
                    || (!fraction.isEmpty() && Integer.parseInt((fraction + "0").substring(0, 2)) > 59);
        });
    }

    /** The two cells of "06:00-14:00", or none. */
    List<Cell> range(Cell cell) {
        Matcher range = RANGE.matcher(cell.lowerCase());
        List<Cell> ends = range.matches() ? List.of(Cell.of(range.group(1)), Cell.of(range.group(2))) : List.of();
        return ends.stream().allMatch(end -> time(end).isPresent()) ? ends : List.of();
    }

    Optional<LocalTime> time(Cell cell) {
        if (cell.type() == Cell.Type.DATE) {
            return Optional.empty();
        }
        Matcher number = NUMBER.matcher(cell.text());
        Matcher military = MILITARY.matcher(cell.text());
        if (military.matches()) {
            return at(Integer.parseInt(military.group(1)) * 60.0 + Integer.parseInt(military.group(2)));
        }
        if (!number.matches()) {
            return TimesOfDay.of(cell);
        }
        int hours = Integer.parseInt(number.group(1));
        int hundredths = Integer.parseInt((Objects.toString(number.group(2), "") + "00").substring(0, 2));
        if (hours == 0 && hundredths > 0 && cell.type() == Cell.Type.NUMBER) {
            // Without its format, a workbook's 06:00 is 0.25.
            return Optional.empty();
        }
        return at(hours * 60 + (hundredths == 0 || isDecimal(cell) || hundredths > 59 ? hundredths * 0.6 : hundredths));
    }

    private boolean isDecimal(Cell cell) {
        Optional<Assumption> said = request.chosen(Assumption.DECIMAL_HOURS, Assumption.POINT_MINUTES);
        if (said.isEmpty() && !showsDecimal) {
            request.findings()
                    .askOnce(
                            "decimal hours",
                            () -> Question.of(
                                    "Is the time " + Phrases.quoted(cell.text())
                                            + " in hours and minutes, or in decimal hours?",
                                    Assumption.POINT_MINUTES.choice("hours and minutes: 6.30 is half past six"),
                                    Assumption.DECIMAL_HOURS.choice("decimal hours: 6.50 is half past six")));
        }
        return said.map(Assumption.DECIMAL_HOURS::equals).orElse(true);
    }

    private static Optional<LocalTime> at(double minutes) {
        return minutes <= 24 * 60 ? Optional.of(LocalTime.MIDNIGHT.plusMinutes(Math.round(minutes))) : Optional.empty();
    }
}
