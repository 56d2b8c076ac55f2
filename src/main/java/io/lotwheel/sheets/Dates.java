package io.lotwheel.sheets;

import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads dates and times of day. Whether 01/02/2030 starts with the day is decided from the whole table, or asked. */
final class Dates {
    static final String DAY_FIRST = "day-first";
    static final String MONTH_FIRST = "month-first";
    private static final Pattern TIME = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d))?[ \\u202f]?(am|pm)?");
    private static final Pattern DATE =
            Pattern.compile("(\\d{1,4}|[a-z]{3,9})([-/. ]) ?(\\d{1,2}|[a-z]{3,9})[-/., ] ?(\\d{1,4})(?:[t ](.+))?");
    private static final int MONTHS = 12;

    /** A whole day, or an instant that starts and ends at once. */
    record Moment(LocalDateTime start, LocalDateTime end) {}

    private final Records records;
    private final Findings findings;
    private final Optional<String> order;

    Dates(Records records, Request request) {
        this.records = records;
        findings = request.findings();
        List<String> shown = records.rows().stream()
                .flatMap(row -> Stream.of(records.cell(row, Field.START), records.cell(row, Field.END)))
                .flatMap(cell -> orderShownBy(DATE.matcher(cell.lowerCase())).stream())
                .toList();
        order = request.options().get(ReadOption.DATES).or(() -> shown.stream().findFirst());
    }

    private static Optional<String> orderShownBy(Matcher date) {
        if (!date.matches() || !isOpen(date)) {
            return Optional.empty();
        }
        if (Integer.parseInt(date.group(1)) > MONTHS) {
            return Optional.of(DAY_FIRST);
        }
        return Integer.parseInt(date.group(3)) > MONTHS ? Optional.of(MONTH_FIRST) : Optional.empty();
    }

    /** Two numbers before the year. With full stops between them, the day comes first wherever they are used. */
    private static boolean isOpen(Matcher date) {
        return date.group(1).matches("\\d{1,2}")
                && date.group(3).matches("\\d+")
                && !date.group(2).equals(".")
                && date.group(4).length() == 4;
    }

    /** 24:00 is midnight too. */
    static Optional<LocalTime> timeOfDay(Cell cell) {
        if (cell.type() == Cell.Type.TIME) {
            return cell.number() >= 0 && cell.number() <= 24
                    ? Optional.of(LocalTime.MIDNIGHT.plusSeconds(Math.round(cell.number() * 3600)))
                    : Optional.empty();
        }
        return secondsOfDay(cell.lowerCase()).map(LocalTime.MIDNIGHT::plusSeconds);
    }

    private static Optional<Integer> secondsOfDay(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(4) != null && hour <= 12) {
            hour = hour % 12 + (time.group(4).equals("pm") ? 12 : 0);
        }
        int seconds = (hour * 60 + Integer.parseInt(time.group(2))) * 60
                + Integer.parseInt(Objects.toString(time.group(3), "0"));
        return seconds <= 24 * 3600 ? Optional.of(seconds) : Optional.empty();
    }

    /** Empty after reporting why there is none. */
    Optional<Moment> read(Row row, Field field) {
        Cell cell = records.cell(row, field);
        Matcher date = DATE.matcher(cell.lowerCase());
        try {
            if (!date.matches()) {
                throw new DateTimeException("No date");
            }
            if (isOpen(date) && order.isEmpty() && Integer.parseInt(date.group(1)) != Integer.parseInt(date.group(3))) {
                findings.askOnce(
                        "dates",
                        () -> Question.of(
                                "Does " + Wording.quoted(cell.text()) + " in row " + row.number()
                                        + " start with the day or the month? No date in the file shows which.",
                                new Question.Choice(ReadOption.DATES, DAY_FIRST, "the day"),
                                new Question.Choice(ReadOption.DATES, MONTH_FIRST, "the month")));
                return Optional.empty();
            }
            return Optional.of(moment(day(date).atStartOfDay(), date.group(5)));
        } catch (DateTimeException | NumberFormatException e) {
            records.error(
                    row,
                    field,
                    Wording.quoted(cell.text())
                            + " is no date, or not in the order of the others. Write one such as 2030-12-24 or 2030-12-24 14:00.");
            return Optional.empty();
        }
    }

    private static Moment moment(LocalDateTime midnight, @Nullable String time) {
        if (time == null) {
            return new Moment(midnight, midnight.plusDays(1));
        }
        LocalDateTime instant =
                midnight.plusSeconds(secondsOfDay(time).orElseThrow(() -> new DateTimeException("No time of day")));
        return new Moment(instant, instant);
    }

    private LocalDate day(Matcher date) {
        if (date.group(1).matches("\\d{4}")) {
            return LocalDate.of(Integer.parseInt(date.group(1)), month(date.group(3)), Integer.parseInt(date.group(4)));
        }
        if (date.group(4).length() != 4) {
            throw new DateTimeException("A year needs four digits");
        }
        boolean monthFirst =
                Character.isLetter(date.group(1).charAt(0)) || (isOpen(date) && order.equals(Optional.of(MONTH_FIRST)));
        return LocalDate.of(
                Integer.parseInt(date.group(4)),
                month(date.group(monthFirst ? 1 : 3)),
                Integer.parseInt(date.group(monthFirst ? 3 : 1)));
    }

    private static Month month(String text) {
        return Arrays.stream(Month.values())
                .filter(month -> Wording.id(month).startsWith(text))
                .findFirst()
                .orElseGet(() -> Month.of(Integer.parseInt(text)));
    }
}
