package io.lotwheel.demand.table.internal;

import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.table.internal.TableShape.Form;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The different dates of a table. Once all are seen, it settles their years, their order and the period of each. */
final class Timeline {
    private static final String MONTH_FIRST = "month-first";
    private static final int MOST_DATES = 20_000;

    /** One date as it is written, and where it was first seen. */
    static final class Entry {
        final String text;
        final int year;
        final Row row;
        final int column;

        /** Whether a row that counts has it. Any other row's date only shows which days the file covers. */
        boolean used;

        Entry(String text, int year, Row row, int column) {
            this.text = text;
            this.year = year;
            this.row = row;
            this.column = column;
        }
    }

    private final TableShape shape;
    private final DatedRequest request;
    private final Findings findings;
    private final @Nullable Period hint;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();

    Timeline(TableShape shape, DatedRequest request, Findings findings) {
        this.shape = shape;
        this.request = request;
        this.findings = findings;
        hint = shape.form() == Form.PERIODS_ACROSS
                ? hintAcross(request, shape.above())
                : stated(request)
                        .or(() -> Period.among(Role.words(shape.title(Role.DATE))))
                        .orElse(null);
    }

    static Optional<Period> stated(DatedRequest request) {
        return request.options().get(ReadOption.PERIOD).map(id -> Period.valueOf(id.toUpperCase(Locale.ROOT)));
    }

    /** The period that the user names, or a band such as "Week" in the row over the header. */
    static @Nullable Period hintAcross(DatedRequest request, List<Row> above) {
        return stated(request)
                .or(() -> above.stream()
                        .skip(Math.max(0, above.size() - 1))
                        .flatMap(Row::filled)
                        .map(cell -> Role.words(cell.text()))
                        .filter(words -> words.size() <= 2)
                        .flatMap(words -> Period.among(words).stream())
                        .findFirst())
                .orElse(null);
    }

    /** The place of a row's date. Without a year, two Januaries of a wide table are two dates. */
    int placeOf(Row row) {
        int column = shape.column(Role.DATE);
        String text = DateLabel.withoutTime(row.cell(column).text());
        int year = yearIn(shape.cell(row, Role.YEAR).text());
        if (shape.form() == Form.PRODUCTS_ACROSS
                && year == 0
                && DateLabel.parse(text, hint)
                        .filter(label -> label.year() == 0)
                        .isPresent()) {
            return add(new Entry(text, 0, row, column));
        }
        String key = year == 0 ? text : text + '\n' + year;
        Integer place = places.get(key);
        if (place == null) {
            place = add(new Entry(text, year, row, column));
            places.put(key, place);
        }
        return place;
    }

    /** The place of a column's period. A year in a band above holds until the next one. */
    int placeOfColumn(int column) {
        int year = 0;
        for (Row band : shape.above()) {
            for (int left = shape.across().get(0); left <= column; left++) {
                year = yearIn(band.cell(left).text()) > 0
                        ? yearIn(band.cell(left).text())
                        : year;
            }
        }
        return add(new Entry(DateLabel.withoutTime(shape.header().cell(column).text()), year, shape.header(), column));
    }

    private static int yearIn(String text) {
        boolean digits = text.length() == 4 && text.chars().allMatch(c -> c >= '0' && c <= '9');
        int year = digits ? Integer.parseInt(text) : 0;
        return year >= DateLabel.FIRST_YEAR && year <= DateLabel.LAST_YEAR ? year : 0;
    }

    private int add(Entry entry) {
        SheetLimits.requireAtMost(MOST_DATES, entries.size() + 1L, "different dates");
        entries.add(entry);
        return entries.size() - 1;
    }

    Entry entry(int place) {
        return entries.get(place);
    }

    /** The period of each place that has one. What is wrong or open has been reported. */
    Map<Integer, DateRange> resolve() {
        Map<Integer, DateLabel> labels = labels();
        boolean monthFirst = monthFirst(labels);
        Map<Integer, LocalDate> dates = new HashMap<>();
        labels.forEach((place, label) -> label.date(monthFirst)
                .ifPresentOrElse(date -> dates.put(place, date), () -> reportNoDate(entries.get(place))));
        List<LocalDate> plain = dates.entrySet().stream()
                .filter(date ->
                        Objects.requireNonNull(labels.get(date.getKey())).period() == null)
                .map(Map.Entry::getValue)
                .distinct()
                .sorted()
                .toList();
        Period period = stated(request).orElseGet(() -> shownBy(plain));
        boolean ends = period == Period.WEEK
                && !plain.isEmpty()
                && weeksEnd(plain.get(0).getDayOfWeek());
        Map<Integer, DateRange> ranges = new HashMap<>();
        labels.forEach((place, label) -> {
            LocalDate date = dates.get(place);
            if (date != null) {
                ranges.put(
                        place,
                        label.period() == null
                                ? period.around(date, ends)
                                : label.period().around(date, false));
            }
        });
        return ranges;
    }

    private Map<Integer, DateLabel> labels() {
        Map<Integer, DateLabel> labels = new LinkedHashMap<>();
        int year = request.options().get(ReadOption.YEAR).map(Integer::parseInt).orElse(0);
        DateLabel before = null;
        for (int place = 0; place < entries.size(); place++) {
            Entry entry = entries.get(place);
            DateLabel label = DateLabel.parse(entry.text, hint).orElse(null);
            if (label == null) {
                reportNoDate(entry);
            } else if (label.year() > 0 || entry.year > 0) {
                labels.put(place, label.year() > 0 ? label : label.in(entry.year));
            } else if (year < DateLabel.FIRST_YEAR || year > DateLabel.LAST_YEAR) {
                askYear(entry);
            } else {
                boolean newYear = before != null && before.period() == label.period() && label.part() < before.part();
                year += newYear && shape.form() != Form.LONG ? 1 : 0;
                labels.put(place, label.in(year));
                before = label;
            }
        }
        return labels;
    }

    private void reportNoDate(Entry entry) {
        if (entry.used && !TotalWords.in(entry.text)) {
            findings.error(
                    entry.row,
                    shape.describe(entry.column),
                    (entry.text.isEmpty()
                                    ? "The date is missing."
                                    : Phrases.quoted(entry.text) + " is no date from " + DateLabel.FIRST_YEAR + " to "
                                            + DateLabel.LAST_YEAR + ", or not in the order of the others.")
                            + " Write one such as 2030-12-24, 2030-W52 or 2030-12.");
        }
    }

    private void askYear(Entry entry) {
        int now = request.today() == null
                ? Year.now(ZoneOffset.UTC).getValue()
                : request.today().getYear();
        int first = request.subject().past() ? now - 3 : now;
        findings.askOnce(
                "year",
                () -> new Question(
                        "In which year is " + Phrases.quoted(entry.text) + "? The file does not say.",
                        IntStream.rangeClosed(first, request.subject().past() ? now : now + 1)
                                .mapToObj(year -> new Question.Choice(ReadOption.YEAR, "" + year, "" + year))
                                .toList()));
    }

    private boolean monthFirst(Map<Integer, DateLabel> labels) {
        Optional<String> stated = request.options().get(ReadOption.DATES);
        if (stated.isPresent()) {
            return stated.get().equals(MONTH_FIRST);
        }
        int forDay = 0;
        int forMonth = 0;
        Entry open = null;
        for (Map.Entry<Integer, DateLabel> each : labels.entrySet()) {
            DateLabel label = each.getValue();
            if (label.open() && label.part() != label.day()) {
                forDay += label.date(true).isEmpty() ? 1 : 0;
                forMonth += label.date(false).isEmpty() ? 1 : 0;
                open = open == null ? entries.get(each.getKey()) : open;
            }
        }
        if (open != null && forDay + forMonth == 0) {
            findings.ask(new Question(
                    "Does " + Phrases.quoted(open.text) + " in row " + open.row.number()
                            + " start with the day or the month? No date in the file shows which.",
                    List.of(
                            new Question.Choice(ReadOption.DATES, "day-first", "the day"),
                            new Question.Choice(ReadOption.DATES, MONTH_FIRST, "the month"))));
        }
        return forMonth > forDay;
    }

    /** Dates that all fall on one day of the week, or of the month, stand for their weeks or months. An order is due on its day. */
    private Period shownBy(List<LocalDate> dates) {
        if (dates.isEmpty() || request.subject() == Subject.ORDERS) {
            return Period.DAY;
        }
        LocalDate first = dates.get(0);
        int fewest = hint != null ? 1 : shape.form() == Form.LONG ? 3 : 2;
        boolean monthly = dates.stream().allMatch(date -> date.getDayOfMonth() == first.getDayOfMonth())
                || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth());
        boolean weekly = dates.stream().allMatch(date -> date.getDayOfWeek() == first.getDayOfWeek());
        if (dates.size() < fewest || hint == Period.DAY || !(monthly || weekly)) {
            return Period.DAY;
        }
        Period period = monthly && hint != Period.WEEK ? Period.MONTH : Period.WEEK;
        findings.note("Every date falls on the same day of its " + period.id() + ", so each figure is read as a whole "
                + period.id() + "'s. If it is one day's, set the period to day.");
        return period;
    }

    private boolean weeksEnd(DayOfWeek weekday) {
        String text = shape.title(Role.DATE) + " " + entries.get(0).text;
        String words = " " + String.join(" ", Role.words(text)) + " ";
        boolean ends = words.contains(" end") || words.contains(" w e ") || words.contains(" we ");
        boolean starts = words.contains(" start") || words.contains(" commencing ") || words.contains(" w c ");
        boolean result = ends || (!starts && (weekday == DayOfWeek.FRIDAY || weekday == DayOfWeek.SATURDAY));
        findings.note("Each week " + (result ? "ends" : "starts") + " on its date, a "
                + weekday.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + ".");
        return result;
    }
}
