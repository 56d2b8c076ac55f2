package io.lotwheel.sheets.internal.values;

import io.lotwheel.sheets.internal.report.Dialogue;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.report.Place;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads dates. Whether 01/02/2030 starts with the day is decided from the whole table, or asked. */
public final class Dates {

    public static final String DAY_FIRST = "day-first";
    public static final String MONTH_FIRST = "month-first";

    private static final Pattern DATE = Pattern.compile(
            "(?:[a-z]{2,10}\\.?,? )??(\\d{1,4}|[a-z]{3,10})([-/. ]) ?(?:de )?(\\d{1,2}|[a-z]{3,10})\\.?[-/., ] ?(?:de )?(\\d{1,4})(?:(?:t|,? )(.+))?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final List<String> MONTHS = List.of(
            "january januar janvier enero januari",
            "february februar fevrier febrero februari",
            "march marz maerz mrz mars marzo maart mrt",
            "april avril abril",
            "may mai mayo mei",
            "june juni juin junio",
            "july juli juillet julio",
            "august aout agosto augustus",
            "september septembre septiembre",
            "october oktober octobre octubre",
            "november novembre noviembre",
            "december dezember decembre diciembre");

    /** The days from 2009 to 2064, as Excel counts them. */
    private static final Pattern SERIAL = Pattern.compile("[45]\\d{4}");

    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final int LONGEST = 60;

    /** A whole day, or an instant that starts and ends at once. */
    public record Moment(LocalDateTime start, LocalDateTime end) {

        public boolean wholeDay() {
            return end.isAfter(start);
        }
    }

    private final Dialogue dialogue;
    private final Optional<String> order;

    /** Takes all of the table's dates, of which one may show the order. */
    public Dates(Stream<Cell> cells, Dialogue dialogue) {
        this.dialogue = dialogue;
        order = dialogue.answer(Dialogue.Topic.DATES)
                .or(() -> cells.flatMap(cell -> orderShownBy(match(cell)).stream())
                        .findFirst());
    }

    private static Matcher match(Cell cell) {
        String text = cell.text().length() > LONGEST ? "" : Words.folded(cell.text());
        Matcher compact = COMPACT.matcher(text);
        return DATE.matcher(compact.matches() ? compact.replaceFirst("$1-$2-$3") : text);
    }

    /** Whether the cell has the form of a date. Eight digits alone could as well be a code. */
    public static boolean looksLikeOne(Cell cell) {
        Matcher date = match(cell);
        return cell.type() == Cell.Type.DATE
                || (date.matches()
                        && !COMPACT.matcher(cell.text()).matches()
                        && (date.group(1).matches("\\d{4}") || date.group(4).length() == 4)
                        && Stream.of(date.group(1), date.group(3))
                                .allMatch(part -> Character.isDigit(part.charAt(0))
                                        || monthNamed(part).isPresent()));
    }

    private static Optional<String> orderShownBy(Matcher date) {
        if (!date.matches() || !isOpen(date)) {
            return Optional.empty();
        }
        if (Integer.parseInt(date.group(1)) > MONTHS.size()) {
            return Optional.of(DAY_FIRST);
        }
        return Integer.parseInt(date.group(3)) > MONTHS.size() ? Optional.of(MONTH_FIRST) : Optional.empty();
    }

    /** Two numbers before the year. With full stops between them, the day comes first wherever they are used. */
    private static boolean isOpen(Matcher date) {
        return date.group(1).length() <= 2
                && Character.isDigit(date.group(3).charAt(0))
                && !date.group(2).equals(".")
                && date.group(4).length() == 4;
    }

    /** Empty after reporting why there is none. */
    public Optional<Moment> read(Row row, Place column) {
        Cell cell = column.in(row);
        if (SERIAL.matcher(cell.text()).matches()) {
            dialogue.note("The numbers in " + column.title()
                    + " are read as a spreadsheet's dates that have lost their format.");
            return Optional.of(
                    moment(SERIAL_ZERO.plusDays(Long.parseLong(cell.text())).atStartOfDay(), null));
        }
        Matcher date = match(cell);
        try {
            if (!date.matches()) {
                throw new DateTimeException("No date");
            }
            if (isOpen(date) && order.isEmpty() && Integer.parseInt(date.group(1)) != Integer.parseInt(date.group(3))) {
                dialogue.ask(
                        "dates",
                        "Does " + Phrases.quoted(cell.text()) + " in row " + row.number()
                                + " start with the day or the month? No date in the file shows which.",
                        List.of(
                                new Dialogue.Answer(Dialogue.Topic.DATES, DAY_FIRST, "the day"),
                                new Dialogue.Answer(Dialogue.Topic.DATES, MONTH_FIRST, "the month")));
                return Optional.empty();
            }
            return Optional.of(moment(day(date).atStartOfDay(), date.group(5)));
        } catch (DateTimeException | NumberFormatException e) {
            dialogue.error(
                    row,
                    column,
                    Phrases.quoted(cell.text())
                            + " is no date, or not in the order of the others. Write one such as 2030-12-24 or 2030-12-24 14:00.");
            return Optional.empty();
        }
    }

    private static Moment moment(LocalDateTime midnight, @Nullable String time) {
        if (time == null) {
            return new Moment(midnight, midnight.plusDays(1));
        }
        LocalDateTime instant = midnight.plusSeconds(
                TimesOfDay.seconds(time).orElseThrow(() -> new DateTimeException("No time of day")));
        return new Moment(instant, instant);
    }

    private LocalDate day(Matcher date) {
        String first = date.group(1);
        if (first.length() == 4 && Character.isDigit(first.charAt(0))) {
            return LocalDate.of(Integer.parseInt(first), month(date.group(3)), Integer.parseInt(date.group(4)));
        }
        if (date.group(4).length() != 4) {
            throw new DateTimeException("A year needs four digits");
        }
        boolean monthFirst =
                Character.isLetter(first.charAt(0)) || (isOpen(date) && order.equals(Optional.of(MONTH_FIRST)));
        return LocalDate.of(
                Integer.parseInt(date.group(4)),
                month(date.group(monthFirst ? 1 : 3)),
                Integer.parseInt(date.group(monthFirst ? 3 : 1)));
    }

    private static Month month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Month.of(Integer.parseInt(text))
                : monthNamed(text).orElseThrow(() -> new DateTimeException("No month"));
    }

    /** The only month of which this is a name or the start of one, in English, German, French, Spanish or Dutch. */
    public static Optional<Month> monthNamed(String folded) {
        List<Month> months = Stream.of(Month.values())
                .filter(month -> (" " + MONTHS.get(month.getValue() - 1)).contains(" " + folded))
                .toList();
        return months.size() == 1 ? Optional.of(months.get(0)) : Optional.empty();
    }
}
