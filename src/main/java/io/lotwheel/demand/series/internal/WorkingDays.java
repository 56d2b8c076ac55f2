package io.lotwheel.demand.series.internal;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.kernel.WorkingTime;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dates on which a line works. Without a calendar, they are the first days of each week, from Monday. */
public record WorkingDays(WorkingTime time, @Nullable WorkCalendar calendar) {

    public boolean works(LocalDate date) {
        if (calendar == null) {
            return date.getDayOfWeek().getValue() <= Math.max(1, Math.round(time.daysPerWeek()));
        }
        // A shift belongs to the date on which it starts.
        return calendar.shifts().stream()
                .anyMatch(shift -> shift.day() == date.getDayOfWeek() && isOpen(calendar, middle(shift, date)));
    }

    private static LocalDateTime middle(WorkCalendar.Shift shift, LocalDate day) {
        LocalDateTime start = day.atTime(shift.start());
        LocalDateTime end =
                day.plusDays(shift.end().isAfter(shift.start()) ? 0 : 1).atTime(shift.end());
        return start.plusMinutes(ChronoUnit.MINUTES.between(start, end) / 2);
    }

    private static boolean isOpen(WorkCalendar calendar, LocalDateTime moment) {
        return calendar.closures().stream()
                .noneMatch(closure -> !moment.isBefore(closure.from()) && moment.isBefore(closure.to()));
    }

    /** How many there are from one date up to, and without, another. */
    public long between(LocalDate first, LocalDate end) {
        return first.datesUntil(end).filter(this::works).count();
    }

    public List<LocalDate> within(List<DateRange> ranges) {
        List<LocalDate> dates = new ArrayList<>();
        for (DateRange range : ranges) {
            for (LocalDate date = range.first(); !date.isAfter(range.last()); date = date.plusDays(1)) {
                if (works(date)) {
                    dates.add(date);
                }
            }
        }
        return dates;
    }
}
