package io.lotwheel.actuals.internal;

import io.lotwheel.engine.calendar.WorkingClock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/**
 * Places moments on a line's working days, counted from an origin. Time outside the shifts counts for a trace, so that
 * what happens in a weekend keeps its order. Not safe to share between threads.
 */
public record DayScale(Instant origin, ZoneId zone, double hoursPerDay, WorkingClock working) {
    /** Less than this is no working time. */
    public static final double TRACE = 1e-4;

    private static final double DAYS_PER_CLOSED_SECOND = 1e-12;

    public double at(Instant moment) {
        return working.dayAt(moment)
                + DAYS_PER_CLOSED_SECOND * Duration.between(origin, moment).toMillis() / 1000;
    }

    public Instant startOf(LocalDate date) {
        return date.atStartOfDay(zone).toInstant();
    }

    public double at(LocalDate date) {
        return at(startOf(date));
    }

    public LocalDate dateOf(Instant moment) {
        return LocalDate.ofInstant(moment, zone);
    }

    /** The share of a date that lies between two days. */
    public double share(LocalDate date, double from, double to) {
        double start = at(date);
        double end = at(date.plusDays(1));
        return Math.max(0, Math.min(end, to) - Math.max(start, from)) / (end - start);
    }
}
