package io.lotwheel.sheets;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkCalendar.Closure;
import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.Records;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.WorkWeek;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.grid.RowRanges;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Dates;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts a calendar's rows into those that repeat every week and the closures, and makes the calendar from them. */
final class CalendarRows {

    private static final int LONG_DAYS = 62;

    private final Records records;
    private final Request request;
    private final Findings findings;
    private final CalendarEntries cells;
    private final List<CalendarEntry> weekly = new ArrayList<>();
    private final List<Closure> closures = new ArrayList<>();
    private final List<Row> extraWork = new ArrayList<>();
    private final List<Row> unclear = new ArrayList<>();
    private @Nullable ZoneId zone;

    CalendarRows(Grid grid, Request request) {
        this.request = request;
        records = new Records(grid, request);
        findings = request.findings();
        SheetLimits.requireAtMost(SheetLimits.CALENDAR_ROWS, records.rows().size(), "shifts and closures");
        cells = new CalendarEntries(records, request);
    }

    Optional<WorkCalendar> calendar(@Nullable WorkCalendar current) {
        for (Row row : records.rows()) {
            readZone(row);
            if (records.cell(row, Field.ZONE).blank() || row.filled().count() > 1) {
                cells.read(row).ifPresent(this::sort);
            }
        }
        ask();
        var week = new WeeklyRows(weekly, cells, records, request);
        List<Shift> shifts = week.shifts(current == null ? List.of() : current.shifts());
        if (!findings.clean()) {
            return Optional.empty();
        }
        if (weekly.isEmpty() && closures.isEmpty()) {
            throw Refusal.badInput("The file has no shifts and no closures.");
        }
        if (current == null && (zone == null || !week.hasShifts())) {
            throw Refusal.badInput(
                    "The line has no calendar yet, so the file needs its shifts, and its time zone in a column named zone.");
        }
        if (shifts.isEmpty()) {
            throw Refusal.badInput("The file leaves no working time in the week.");
        }
        if (current != null && !week.hasShifts()) {
            findings.note("The file has no shifts, so its closures are added to the line's calendar.");
            closures.addAll(0, current.closures());
        }
        var calendar = new WorkCalendar(
                zone != null ? zone : Objects.requireNonNull(current).zone(),
                shifts,
                week.hasShifts() ? closures : closures.stream().distinct().toList());
        if (!weekly.isEmpty()) {
            findings.note(WorkWeek.of(calendar).describe());
        }
        return Optional.of(calendar);
    }

    private void sort(CalendarEntry entry) {
        Dates.Moment first = entry.first();
        boolean off = Boolean.FALSE.equals(entry.working());
        boolean on = Boolean.TRUE.equals(entry.working());
        boolean timed = entry.from() != null;
        boolean period = entry.daysSpanned() >= 7 || (entry.last() == null && isValidFrom());
        if (first == null && !timed && entry.days().isEmpty()) {
            records.error(
                    entry.row(),
                    records.has(Field.START) ? Field.START : Field.START_DATE,
                    "The row needs a date such as 2030-12-24, or a day of the week and two times.");
        } else if (first == null) {
            weekly.add(entry);
        } else if (period
                && ((timed
                                && (on
                                        || !entry.days().isEmpty()
                                        || CalendarEntries.BREAK
                                                .matcher(Words.folded(entry.reason()))
                                                .find()))
                        || (!on && entry.days().size() > 1))) {
            weekly.add(entry);
        } else if (on) {
            extraWork.add(entry.row());
        } else if (timed && !off && (entry.reason().isEmpty() || entry.daysSpanned() > 1)) {
            unclear.add(entry.row());
        } else {
            close(entry, first);
        }
    }

    private boolean isValidFrom() {
        return records.column(Field.START_DATE)
                .filter(column -> Words.folded(column.header()).matches(".*(valid|effective|gultig|valable|geldig).*"))
                .isPresent();
    }

    /** A date without a time of day stands for the whole day, as the last day too. */
    private void close(CalendarEntry entry, Dates.Moment first) {
        Dates.Moment last = Objects.requireNonNullElse(entry.last(), first);
        LocalDateTime from =
                entry.from() == null ? first.start() : first.start().with(entry.from());
        LocalDateTime to = entry.to() == null ? last.end() : last.start().with(entry.to());
        boolean untilMidnight = Stream.of(Field.END, Field.END_TIME)
                .anyMatch(field -> records.cell(entry.row(), field).text().startsWith("24:"));
        if (entry.to() != null
                && (untilMidnight || (!to.isAfter(from) && last.start().equals(first.start())))) {
            to = to.plusDays(1);
        }
        if (!to.isAfter(from)) {
            records.error(
                    entry.row(),
                    records.has(Field.END) ? Field.END : Field.END_DATE,
                    entry.last() != null
                            ? "A closure must end after it starts."
                            : "A closure that starts at a time of day needs its end too.");
            return;
        }
        if (entry.daysSpanned() > LONG_DAYS) {
            findings.warn(entry.row(), null, "This closes the line for " + entry.daysSpanned() + " days.");
        }
        closures.add(new Closure(
                from,
                to,
                entry.reason(),
                cells.mark(entry.row(), Field.DEMAND_GOES_ON).orElse(false)));
    }

    private void ask() {
        if (!extraWork.isEmpty()) {
            findings.ask(Question.of(
                    "There is working time on particular dates in " + Phrases.rows(extraWork)
                            + ". A calendar holds weekly shifts and closures, and cannot hold that.",
                    new Question.Choice(
                            ReadOption.SKIP_ROWS, RowRanges.of(extraWork), "leave out " + Phrases.rows(extraWork)),
                    new Question.Choice(ReadOption.CLOSED_ROWS, RowRanges.of(extraWork), "the line is closed then")));
        }
        if (!unclear.isEmpty()) {
            findings.ask(Question.of(
                    "There are dates and times of day in " + Phrases.rows(unclear)
                            + ". Is the line closed then, or are these shifts with their dates of validity?",
                    new Question.Choice(ReadOption.CLOSED_ROWS, RowRanges.of(unclear), "closed"),
                    new Question.Choice(ReadOption.KEEP_ROWS, RowRanges.of(unclear), "shifts")));
        }
    }

    private void readZone(Row row) {
        String name = records.cell(row, Field.ZONE).text();
        try {
            if (!name.isEmpty() && zone != null && !zone.equals(ZoneId.of(name))) {
                records.error(row, Field.ZONE, "A calendar has one time zone, and an earlier row says " + zone + ".");
            } else if (!name.isEmpty()) {
                zone = ZoneId.of(name);
            }
        } catch (DateTimeException e) {
            records.error(row, Field.ZONE, Phrases.quoted(name) + " is no time zone. Write one such as Europe/Berlin.");
        }
    }
}
