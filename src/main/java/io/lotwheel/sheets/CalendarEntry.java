package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.values.Dates;
import io.lotwheel.sheets.source.Row;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of a calendar, before it is known to be a shift, a break or a closure.
 *
 * @param days none if the row names none
 * @param from a time of day that stands apart from any date, like {@code to}
 * @param working what the row's marks or words say, or null where they leave it open
 */
record CalendarEntry(
        Row row,
        Set<DayOfWeek> days,
        Dates.@Nullable Moment first,
        Dates.@Nullable Moment last,
        @Nullable LocalTime from,
        @Nullable LocalTime to,
        String reason,
        @Nullable Boolean working) {

    /** From the first date to the last. */
    long daysSpanned() {
        return first == null || last == null
                ? 0
                : java.time.temporal.ChronoUnit.DAYS.between(first.start(), last.start());
    }
}
