package io.lotwheel.sheets;

import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.Records;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.grid.RowRanges;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Dates;
import io.lotwheel.sheets.internal.values.Weekdays;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the week from the rows that repeat: shifts, less their breaks and the days that are closed. */
final class WeeklyRows {

    /** Far more than any week has, and few enough to compare each with each. */
    private static final int MOST_ROWS = 500;

    private final Records records;
    private final Request request;
    private final Findings findings;
    private final CalendarEntries cells;
    private final List<CalendarEntry> entries;

    WeeklyRows(List<CalendarEntry> entries, CalendarEntries cells, Records records, Request request) {
        SheetLimits.requireAtMost(MOST_ROWS, entries.size(), "weekly shifts and breaks");
        this.records = records;
        this.request = request;
        this.cells = cells;
        findings = request.findings();
        this.entries = valid(entries);
    }

    /** A line has one week. Of shifts with dates of validity, those of today make it, or else the next that begin. */
    private List<CalendarEntry> valid(List<CalendarEntry> all) {
        LocalDateTime today = LocalDate.now(ZoneOffset.UTC).atStartOfDay();
        List<CalendarEntry> shifts = all.stream()
                .filter(entry -> !Boolean.FALSE.equals(entry.working()))
                .toList();
        LocalDateTime day = shifts.stream().anyMatch(entry -> holds(entry, today))
                ? today
                : shifts.stream()
                        .flatMap(entry -> Stream.ofNullable(entry.first()))
                        .map(Dates.Moment::start)
                        .filter(today::isBefore)
                        .min(Comparator.naturalOrder())
                        .orElse(today);
        List<Row> others = all.stream()
                .filter(entry -> !holds(entry, day) && !cells.settled(entry.row()))
                .map(CalendarEntry::row)
                .toList();
        if (!others.isEmpty()) {
            findings.ask(Question.of(
                    "The dates of validity in " + Phrases.rows(others) + " do not include " + day.toLocalDate()
                            + ", and a calendar has one week for all dates.",
                    new Question.Choice(
                            ReadOption.SKIP_ROWS, RowRanges.of(others), "leave out " + Phrases.rows(others)),
                    new Question.Choice(ReadOption.KEEP_ROWS, RowRanges.of(others), "work these shifts every week")));
        }
        List<Row> dated = all.stream()
                .filter(entry -> entry.first() != null || entry.last() != null)
                .map(CalendarEntry::row)
                .toList();
        if (!dated.isEmpty()) {
            findings.warn("The dates of validity in " + Phrases.rows(dated)
                    + " are not kept: the week holds from now until you change it.");
        }
        return all;
    }

    private static boolean holds(CalendarEntry entry, LocalDateTime day) {
        return (entry.first() == null || !entry.first().start().isAfter(day))
                && (entry.last() == null || entry.last().end().isAfter(day));
    }

    /** @param current the line's shifts, from which a file that has only breaks or closed days takes these */
    List<Shift> shifts(List<Shift> current) {
        Map<CalendarEntry, List<Shift>> worked = new LinkedHashMap<>();
        Set<Shift> stops = new LinkedHashSet<>();
        Set<DayOfWeek> closedDays = EnumSet.noneOf(DayOfWeek.class);
        for (CalendarEntry entry : entries) {
            boolean off = Boolean.FALSE.equals(entry.working());
            if ((off && isWholeDay(entry)) || (entry.working() == null && entry.from() == null && entry.to() == null)) {
                closedDays.addAll(entry.days());
                findings.note("Row " + entry.row().number() + " is read as closed.");
            } else if (off) {
                stops.addAll(stretches(entry, entry.days().isEmpty() ? EnumSet.allOf(DayOfWeek.class) : entry.days()));
                findings.note("Row " + entry.row().number() + " is taken out of the shifts.");
            } else {
                worked.put(entry, stretches(entry, days(entry)));
            }
        }
        worked.keySet().forEach(entry -> askIfDoubtful(entry, worked));
        Stream<Shift> shifts = worked.isEmpty()
                ? current.stream()
                : worked.entrySet().stream()
                        .flatMap(row -> row.getValue().stream()
                                .flatMap(shift -> lessBreak(shift, row.getKey().row())));
        return shifts.filter(shift -> !closedDays.contains(shift.day()))
                .flatMap(shift -> ShiftWeek.without(shift, stops).stream())
                .toList();
    }

    boolean hasShifts() {
        return entries.stream().anyMatch(entry -> !Boolean.FALSE.equals(entry.working()) && entry.from() != null);
    }

    private static boolean isWholeDay(CalendarEntry entry) {
        return entry.from() == null
                || (entry.from().equals(LocalTime.MIDNIGHT)
                        && (entry.to() == null || entry.to().equals(LocalTime.MIDNIGHT)));
    }

    private Set<DayOfWeek> days(CalendarEntry entry) {
        if (!entry.days().isEmpty()) {
            return entry.days();
        }
        Optional<Set<DayOfWeek>> stated = request.options().get(ReadOption.DAYS).flatMap(Weekdays::parse);
        if (stated.isEmpty()) {
            findings.askOnce(
                    "days",
                    () -> new Question(
                            "Row " + entry.row().number()
                                    + " is a shift, but names no days of the week. On which days is it worked?",
                            Stream.of("Mon-Fri", "Mon-Sat", "Mon-Sun")
                                    .map(days -> new Question.Choice(ReadOption.DAYS, days, days))
                                    .toList()));
        }
        return stated.orElse(Set.of());
    }

    private List<Shift> stretches(CalendarEntry entry, Set<DayOfWeek> days) {
        LocalTime from = entry.from();
        LocalTime to = entry.to();
        if (from == null || to == null) {
            records.error(
                    entry.row(),
                    from == null ? Field.START : Field.END,
                    from == null
                            ? "A shift needs the time of day at which it starts, such as 06:00."
                            : "A shift needs the time of day at which it ends, such as 14:00.");
            return List.of();
        }
        return days.stream().sorted().map(day -> new Shift(day, from, to)).toList();
    }

    /** In any language, 00:00 to 00:00 may be a closed day, a row within another's hours a break, and a lone remark "closed". */
    private void askIfDoubtful(CalendarEntry entry, Map<CalendarEntry, List<Shift>> worked) {
        Row row = entry.row();
        if (cells.settled(row) || isAsExported(entry)) {
            return;
        }
        List<Shift> own = worked.getOrDefault(entry, List.of());
        boolean noLength = entry.working() == null
                && Objects.equals(entry.from(), entry.to())
                && !own.isEmpty()
                && Stream.of(Field.END, Field.END_TIME)
                        .noneMatch(field -> records.cell(row, field).text().startsWith("24"))
                && !(entry.reason().isEmpty()
                        && entries.stream().allMatch(any -> Objects.equals(any.from(), any.to())));
        boolean within = !own.isEmpty()
                && worked.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(other -> own.stream().anyMatch(shift -> ShiftWeek.isWithin(shift, other)));
        boolean standsOut = entry.working() == null
                && !entry.reason().isEmpty()
                && worked.keySet().stream()
                        .anyMatch(other ->
                                other.reason().isEmpty() || (other.working() != null && !cells.settled(other.row())));
        if (noLength) {
            ask(
                    row,
                    "ends when it starts. Is the line closed then, or does it work 24 hours?",
                    "closed",
                    "it works 24 hours");
        } else if (within
                && (entry.working() == null
                        || CalendarEntries.BREAK
                                .matcher(Words.folded(entry.reason()))
                                .find())) {
            ask(row, "lies within another shift. Is it a break, or working time?", "a break", "working time");
        } else if (standsOut) {
            ask(
                    row,
                    "says " + Phrases.quoted(entry.reason()) + ". Does the line work then?",
                    "no: closed",
                    "yes: working time");
        }
    }

    private void ask(Row row, String doubt, String closed, String working) {
        String number = String.valueOf(row.number());
        findings.ask(Question.of(
                "Row " + number + " " + doubt,
                new Question.Choice(ReadOption.CLOSED_ROWS, number, closed),
                new Question.Choice(ReadOption.KEEP_ROWS, number, working)));
    }

    /** Lotwheel writes each day's name in full and in lower case, and gives a shift no reason. */
    private boolean isAsExported(CalendarEntry entry) {
        return entry.reason().isEmpty()
                && records.column(Field.DAY).filter(Column::canonical).isPresent()
                && entry.days().stream()
                        .anyMatch(day -> Wording.id(day)
                                .equals(records.cell(entry.row(), Field.DAY).text()));
    }

    /** A break in the shift's own row: two times, a range, or only a length. */
    private Stream<Shift> lessBreak(Shift shift, Row row) {
        List<Cell> times = records.gives(row, Field.BREAK_START) || records.gives(row, Field.BREAK_END)
                ? List.of(records.cell(row, Field.BREAK_START), records.cell(row, Field.BREAK_END))
                : cells.clock().range(records.cell(row, Field.BREAK));
        if (!times.isEmpty()) {
            Optional<Shift> pause = cells.clock()
                    .time(times.get(0))
                    .flatMap(from -> cells.clock().time(times.get(1)).map(to -> new Shift(shift.day(), from, to)))
                    .filter(stop -> ShiftWeek.isWithin(stop, shift));
            if (pause.isEmpty()) {
                records.error(
                        row,
                        records.has(Field.BREAK_START) ? Field.BREAK_START : Field.BREAK,
                        "A break needs a start and an end within its shift.");
            }
            return ShiftWeek.without(shift, pause.stream().toList()).stream();
        }
        double seconds = records.gives(row, Field.BREAK)
                ? Math.rint(records.figure(row, Field.BREAK) * request.time().hoursPerDay() * 3600)
                : 0;
        if (seconds >= ShiftWeek.seconds(shift)) {
            records.error(row, Field.BREAK, "The break is as long as its shift, or longer.");
        } else if (seconds > 0) {
            findings.note("A break that has only a length is taken in the middle of its shift.");
            return ShiftWeek.without(shift, List.of(ShiftWeek.middle(shift, (int) seconds))).stream();
        }
        return Stream.of(shift);
    }
}
