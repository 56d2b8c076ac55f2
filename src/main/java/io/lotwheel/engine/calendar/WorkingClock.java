package io.lotwheel.engine.calendar;

import io.lotwheel.engine.model.PlanningException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Converts between a plan's working days and real time. The plan's clock runs only while the line works, for demand as
 * for production. Not safe to share between threads.
 */
public final class WorkingClock {
    private static final Duration STRIDE = Duration.ofDays(28);
    private static final int MOST_YEARS = 50;
    private static final double SECONDS_PER_HOUR = 3600;

    private final NavigableMap<Instant, WorkCalendar> calendars;
    private final Instant start;
    private final double secondsPerDay;
    private final NavigableMap<Double, Span> spansBySecondsBefore = new TreeMap<>();
    private final NavigableMap<Instant, Double> secondsBeforeBySpanStart = new TreeMap<>();
    private Instant knownUntil;
    private double knownSeconds;

    /**
     * Makes a clock whose day 0 is at the start.
     *
     * @param calendars each with the moment from which it applies, so that a change never moves the past; the first
     *     also covers the time before it
     */
    public WorkingClock(Map<Instant, WorkCalendar> calendars, Instant start, double hoursPerDay) {
        this.calendars = new TreeMap<>(calendars);
        this.start = start;
        this.secondsPerDay = hoursPerDay * SECONDS_PER_HOUR;
        this.knownUntil = start;
    }

    /** The working days that have passed at a moment; zero before the start. */
    public double dayAt(Instant moment) {
        while (knownUntil.isBefore(moment)) {
            extend();
        }
        Map.Entry<Instant, Double> latest = secondsBeforeBySpanStart.floorEntry(moment);
        if (latest == null) {
            return 0;
        }
        Span span = spansBySecondsBefore.floorEntry(latest.getValue()).getValue();
        return (latest.getValue() + span.within(new Span(start, moment)).seconds()) / secondsPerDay;
    }

    public boolean worksAt(Instant moment) {
        return dayAt(moment.plusSeconds(1)) > dayAt(moment);
    }

    /** When something that begins on this working day begins: never at the very end of a shift. */
    public Instant beginningOf(double day) {
        return moment(day, true);
    }

    /** When something that ends on this working day ends: never at the very start of a shift. */
    public Instant endOf(double day) {
        return moment(day, false);
    }

    private Instant moment(double day, boolean beginning) {
        double seconds = Math.max(0, Math.rint(day * secondsPerDay));
        while (knownSeconds <= seconds) {
            extend();
        }
        Map.Entry<Double, Span> span = beginning || seconds == 0
                ? spansBySecondsBefore.floorEntry(seconds)
                : spansBySecondsBefore.lowerEntry(seconds);
        return span.getValue().from().plusMillis(Math.round((seconds - span.getKey()) * 1000));
    }

    private void extend() {
        if (Duration.between(start, knownUntil).toDays() > MOST_YEARS * 366) {
            throw new PlanningException("That is more than " + MOST_YEARS
                    + " years after the plan's start. Check the dates, and the calendar's shifts and closures.");
        }
        Map.Entry<Instant, WorkCalendar> inForce = calendars.floorEntry(knownUntil);
        WorkCalendar calendar = (inForce == null ? calendars.firstEntry() : inForce).getValue();
        Instant nextChange = calendars.higherKey(knownUntil);
        Span window = new Span(knownUntil, knownUntil.plus(STRIDE));
        window = nextChange == null ? window : window.within(new Span(knownUntil, nextChange));
        for (Span span : OpenHours.of(calendar, window)) {
            spansBySecondsBefore.put(knownSeconds, span);
            secondsBeforeBySpanStart.put(span.from(), knownSeconds);
            knownSeconds += span.seconds();
        }
        knownUntil = window.to();
    }
}
