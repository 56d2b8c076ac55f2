package io.lotwheel.engine.calendar;

import io.lotwheel.engine.model.PlanningException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;

/** When a line works: the same shifts every week, less the closures. All times are on the line's wall clock. */
public record WorkCalendar(ZoneId zone, List<Shift> shifts, List<Closure> closures) {

    /** A weekly shift that starts on {@code day}. It ends on the next day if {@code end} is not after {@code start}. */
    public record Shift(DayOfWeek day, LocalTime start, LocalTime end) {}

    /**
     * A holiday or maintenance stop, from {@code from} up to {@code to}.
     *
     * @param demandGoesOn whether customers draw stock meanwhile, as they do during the shifts
     */
    public record Closure(LocalDateTime from, LocalDateTime to, String reason, boolean demandGoesOn) {
        /** A closure during which the customers are closed too. */
        public Closure(LocalDateTime from, LocalDateTime to, String reason) {
            this(from, to, reason, false);
        }

        public Closure {
            if (!to.isAfter(from)) {
                throw new PlanningException(
                        "The closure from " + from + " must end after it starts, but ends at " + to + ".");
            }
        }
    }

    public WorkCalendar {
        if (shifts.isEmpty()) {
            throw new PlanningException("A calendar needs at least one shift.");
        }
        shifts = List.copyOf(shifts);
        closures = List.copyOf(closures);
    }

    public WorkCalendar withShifts(List<Shift> others) {
        return new WorkCalendar(zone, others, closures);
    }

    public WorkCalendar withClosures(List<Closure> others) {
        return new WorkCalendar(zone, shifts, others);
    }

    /** The hours of a week with no closure and no change of the clocks. Where shifts overlap, the time counts once. */
    public double hoursPerWeek() {
        var week = new Span(Instant.EPOCH, Instant.EPOCH.plus(Duration.ofDays(7)));
        return OpenHours.of(new WorkCalendar(ZoneOffset.UTC, shifts, List.of()), week).stream()
                        .mapToDouble(Span::seconds)
                        .sum()
                / 3600;
    }
}
