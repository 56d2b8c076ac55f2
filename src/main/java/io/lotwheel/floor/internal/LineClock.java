package io.lotwheel.floor.internal;

import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkingClock;
import io.lotwheel.kernel.WorkingTime;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A line's working days from one moment on, as real time. A line without a calendar is taken to work its days of the
 * week from Monday on; its moments are good for measuring, and not to be shown. Not safe to share between threads.
 *
 * @param dated whether the line has a calendar
 */
public record LineClock(Instant dayZero, double hoursPerDay, ZoneId zone, boolean dated, WorkingClock working) {
    static LineClock of(Revisions revisions, Revision current, Instant dayZero) {
        return of(revisions, current, dayZero, current.data().workingTime().hoursPerDay());
    }

    static LineClock of(Revisions revisions, Revision current, Instant dayZero, double hoursPerDay) {
        WorkCalendar calendar = current.data().calendar();
        Map<Instant, WorkCalendar> calendars = calendar == null
                ? Map.of(dayZero, nominal(current.data().workingTime()))
                : revisions.calendarsSince(dayZero, current);
        return new LineClock(
                dayZero,
                hoursPerDay,
                calendar == null ? ZoneOffset.UTC : calendar.zone(),
                calendar != null,
                new WorkingClock(calendars, dayZero, hoursPerDay));
    }

    private static WorkCalendar nominal(WorkingTime time) {
        LocalTime end = LocalTime.MIDNIGHT.plusSeconds(Math.max(1, Math.round(time.hoursPerDay() * 3600)));
        return new WorkCalendar(
                ZoneOffset.UTC,
                Stream.of(DayOfWeek.values())
                        .limit(Math.max(1, Math.round(time.daysPerWeek())))
                        .map(day -> new WorkCalendar.Shift(day, LocalTime.MIDNIGHT, end))
                        .toList(),
                List.of());
    }

    public double dayAt(Instant moment) {
        return working.dayAt(moment);
    }

    public double hoursAt(Instant moment) {
        return dayAt(moment) * hoursPerDay;
    }

    public Instant beginningOf(double day) {
        return working.beginningOf(day);
    }

    /** Days are rounded to seconds, which must not carry what ends with a shift over to the next one. */
    public Instant endOf(double day) {
        Instant end = working.endOf(day);
        Instant justBefore = working.endOf(day - minute() / 60).plusSeconds(1);
        return day > minute() && justBefore.isBefore(end) ? justBefore : end;
    }

    /** One working minute, in days. */
    double minute() {
        return 1 / (60 * hoursPerDay);
    }
}
