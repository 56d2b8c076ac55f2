package io.lotwheel.engine.calendar;

import io.lotwheel.engine.calendar.WorkCalendar.Closure;
import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;

/** Calendars for tests, all in a zone with daylight saving. */
public final class Calendars {
    public static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private Calendars() {}

    public static WorkCalendar weekdays(String start, String end, Closure... closures) {
        return of(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), start, end, closures);
    }

    public static WorkCalendar everyDay(String start, String end, Closure... closures) {
        return of(EnumSet.allOf(DayOfWeek.class), start, end, closures);
    }

    private static WorkCalendar of(EnumSet<DayOfWeek> days, String start, String end, Closure... closures) {
        return new WorkCalendar(
                BERLIN,
                days.stream()
                        .map(day -> new Shift(day, LocalTime.parse(start), LocalTime.parse(end)))
                        .toList(),
                List.of(closures));
    }
}
