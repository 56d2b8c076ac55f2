package io.lotwheel.sheets;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkCalendar.Closure;
import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line's work calendar as one table. A row that starts at a time of day is a weekly shift, and one with a date a closure. */
public final class CalendarSheet {
    private static final int SHORTEST_DAY_NAME = 2;

    private final Records records;
    private final Findings findings;
    private final Dates dates;
    private final List<Shift> shifts = new ArrayList<>();
    private final List<Closure> closures = new ArrayList<>();
    private @Nullable ZoneId zone;

    private CalendarSheet(Grid grid, Request request) {
        records = new Records(grid, request);
        findings = request.findings();
        dates = new Dates(records, request);
    }

    /** A file with shifts replaces the calendar. One without, such as a list of holidays, adds its closures to it. */
    public static Reading<WorkCalendar> read(
            SheetFile file, ReadOptions options, WorkingTime time, @Nullable WorkCalendar current) {
        Request request = Request.of(SheetKind.CALENDAR, file, options, time, Set.of());
        return request.read(grid -> new CalendarSheet(grid, request).calendar(current));
    }

    public static Table table(WorkCalendar calendar) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Shift shift : calendar.shifts()) {
            rows.add(Table.row(
                    Wording.id(shift.day()),
                    shift.start().toString(),
                    shift.end().toString(),
                    null,
                    rows.isEmpty() ? calendar.zone().getId() : null));
        }
        calendar.closures()
                .forEach(closure -> rows.add(Table.row(null, closure.from(), closure.to(), closure.reason(), null)));
        return Table.of(
                "Calendar",
                SheetKind.CALENDAR.fields().stream().map(Field::canonicalHeader).toList(),
                rows);
    }

    private Optional<WorkCalendar> calendar(@Nullable WorkCalendar current) {
        SheetLimits.requireAtMost(SheetLimits.CALENDAR_ROWS, records.rows().size(), "shifts and closures");
        records.rows().forEach(this::read);
        if (!findings.clean()) {
            return Optional.empty();
        }
        if (shifts.isEmpty() && closures.isEmpty()) {
            throw Refusal.badInput("The file has no shifts and no closures.");
        }
        if (current == null && (zone == null || shifts.isEmpty())) {
            throw Refusal.badInput(
                    "The line has no calendar yet, so the file needs its shifts, and its time zone in a column named zone.");
        }
        ZoneId where = zone != null ? zone : Objects.requireNonNull(current).zone();
        if (current == null || !shifts.isEmpty()) {
            return Optional.of(new WorkCalendar(where, shifts, closures));
        }
        findings.note("The file has no shifts, so its closures are added to the line's calendar.");
        return Optional.of(new WorkCalendar(
                where,
                current.shifts(),
                Stream.concat(current.closures().stream(), closures.stream())
                        .distinct()
                        .toList()));
    }

    private void read(Row row) {
        readZone(row);
        Optional<LocalTime> start = Dates.timeOfDay(records.cell(row, Field.START));
        if (start.isPresent()) {
            readShift(row, start.get());
        } else if (records.cell(row, Field.ZONE).blank() || row.filled().count() > 1) {
            readClosure(row);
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
            records.error(row, Field.ZONE, Wording.quoted(name) + " is no time zone. Write one such as Europe/Berlin.");
        }
    }

    private void readShift(Row row, LocalTime start) {
        Optional<LocalTime> end = Dates.timeOfDay(records.cell(row, Field.END));
        List<Optional<DayOfWeek>> range = Arrays.stream(
                        records.cell(row, Field.DAY).lowerCase().split("[-–]", 2))
                .map(CalendarSheet::weekday)
                .toList();
        if (end.isEmpty()) {
            records.error(row, Field.END, "A shift needs the time of day at which it ends, such as 14:00.");
        }
        if (range.contains(Optional.empty())) {
            records.error(row, Field.DAY, "A shift needs its day of the week, such as Monday or Mon-Fri.");
        } else if (end.isPresent()) {
            DayOfWeek last = range.get(range.size() - 1).orElseThrow();
            for (DayOfWeek day = range.get(0).orElseThrow(); day != last; day = day.plus(1)) {
                shifts.add(new Shift(day, start, end.get()));
            }
            shifts.add(new Shift(last, start, end.get()));
        }
    }

    private static Optional<DayOfWeek> weekday(String name) {
        String start = name.strip();
        return Arrays.stream(DayOfWeek.values())
                .filter(day ->
                        start.length() >= SHORTEST_DAY_NAME && Wording.id(day).startsWith(start))
                .findFirst();
    }

    /** A date without a time of day stands for the whole day, as the last day too. */
    private void readClosure(Row row) {
        boolean hasEnd = !records.cell(row, Field.END).blank();
        Optional<Dates.Moment> from = dates.read(row, Field.START);
        Optional<Dates.Moment> to = hasEnd ? dates.read(row, Field.END) : from;
        Optional<String> reason =
                records.cell(row, Field.REASON).blank() ? Optional.of("") : records.name(row, Field.REASON);
        if (from.isEmpty() || to.isEmpty() || reason.isEmpty()) {
            return;
        }
        if (to.get().end().isAfter(from.get().start())) {
            closures.add(new Closure(from.get().start(), to.get().end(), reason.get()));
        } else {
            records.error(
                    row,
                    Field.END,
                    hasEnd
                            ? "A closure must end after it starts."
                            : "A closure that starts at a time of day needs its end too.");
        }
    }
}
