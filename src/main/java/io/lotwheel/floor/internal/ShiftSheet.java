package io.lotwheel.floor.internal;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkingClock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleToLongFunction;

/**
 * What one shift is to do. A run that lasts beyond a shift has a part in each.
 *
 * @param from on the line's wall clock, as is every time here
 */
public record ShiftSheet(LocalDateTime from, LocalDateTime to, List<Part> parts) {

    /**
     * The stretch of a run's changeover, or of its production, that falls into the shift.
     *
     * @param units what the shift makes, in whole units that add up to the run's; zero for a changeover
     * @param continued whether it began in an earlier shift
     */
    public record Part(
            FloorRun run, boolean changeover, LocalDateTime from, LocalDateTime to, long units, boolean continued) {}

    private record Window(Instant from, Instant to) {}

    /** The shifts that have work and are not over at the list's first moment, in the order of time. */
    public static List<ShiftSheet> of(FloorRuns list) {
        WorkCalendar calendar = list.revision().data().calendar();
        if (calendar == null || list.runs().isEmpty()) {
            return List.of();
        }
        List<FloorRun> runs = list.runs();
        Instant first = runs.get(0).setupStart();
        var clock = new WorkingClock(Map.of(first, calendar), first, 1);
        List<ShiftSheet> sheets = new ArrayList<>();
        int open = 0;
        for (Window shift :
                shifts(calendar, list.from(), runs.get(runs.size() - 1).end())) {
            List<Part> parts = new ArrayList<>();
            while (open < runs.size() && !runs.get(open).end().isAfter(shift.from())) {
                open++;
            }
            for (int i = open; i < runs.size() && runs.get(i).setupStart().isBefore(shift.to()); i++) {
                part(runs.get(i), true, shift, clock, list.zone()).ifPresent(parts::add);
                part(runs.get(i), false, shift, clock, list.zone()).ifPresent(parts::add);
            }
            if (!parts.isEmpty()) {
                sheets.add(new ShiftSheet(
                        LocalDateTime.ofInstant(shift.from(), list.zone()),
                        LocalDateTime.ofInstant(shift.to(), list.zone()),
                        parts));
            }
        }
        return sheets;
    }

    /** Where shifts overlap, the work is on the sheet of the one that began first. */
    private static List<Window> shifts(WorkCalendar calendar, Instant from, Instant to) {
        ZoneId zone = calendar.zone();
        List<WorkCalendar.Shift> weekly = calendar.shifts().stream()
                .sorted(Comparator.comparing(WorkCalendar.Shift::start))
                .toList();
        List<Window> windows = new ArrayList<>();
        Instant covered = Instant.EPOCH;
        for (LocalDate day = LocalDate.ofInstant(from, zone).minusDays(1);
                !day.isAfter(LocalDate.ofInstant(to, zone));
                day = day.plusDays(1)) {
            for (WorkCalendar.Shift shift : weekly) {
                Instant start = day.atTime(shift.start()).atZone(zone).toInstant();
                Instant end = day.plusDays(shift.end().isAfter(shift.start()) ? 0 : 1)
                        .atTime(shift.end())
                        .atZone(zone)
                        .toInstant();
                if (shift.day() == day.getDayOfWeek() && end.isAfter(covered)) {
                    if (end.isAfter(from)) {
                        windows.add(new Window(start.isAfter(covered) ? start : covered, end));
                    }
                    covered = end;
                }
            }
        }
        return windows;
    }

    private static Optional<Part> part(
            FloorRun run, boolean changeover, Window shift, WorkingClock clock, ZoneId zone) {
        double begins = clock.dayAt(changeover ? run.setupStart() : run.start());
        double ends = clock.dayAt(changeover ? run.start() : run.end());
        double from = Math.max(begins, clock.dayAt(shift.from()));
        double to = Math.min(ends, clock.dayAt(shift.to()));
        boolean instant = !changeover
                && ends == begins
                && !run.start().isBefore(shift.from())
                && run.start().isBefore(shift.to());
        if (to <= from && !instant) {
            return Optional.empty();
        }
        DoubleToLongFunction madeBy = hour -> Math.round(run.wholeUnits() * (hour - begins) / (ends - begins));
        return Optional.of(new Part(
                run,
                changeover,
                LocalDateTime.ofInstant(clock.beginningOf(from), zone),
                LocalDateTime.ofInstant(instant ? clock.beginningOf(from) : clock.endOf(to), zone),
                changeover ? 0 : instant ? run.wholeUnits() : madeBy.applyAsLong(to) - madeBy.applyAsLong(from),
                from > begins));
    }
}
