package io.lotwheel.sheets;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.internal.Names;
import io.lotwheel.sheets.internal.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line's work calendar as one table. A row with days of the week is a shift or a break, and one with a date a closure. */
public final class CalendarSheet {

    private CalendarSheet() {}

    /** A file with shifts replaces the calendar. One without, such as a list of holidays, adds its closures to it. */
    public static Reading<WorkCalendar> read(
            SheetFile file, ReadOptions options, WorkingTime time, @Nullable WorkCalendar current) {
        Request request = Request.of(CalendarSchema.SCHEMA, file, options, time, Names.NONE);
        return request.read(grid -> new CalendarRows(grid, request).calendar(current));
    }

    public static Table table(WorkCalendar calendar) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Shift shift : calendar.shifts()) {
            rows.add(Table.row(
                    Wording.id(shift.day()),
                    shift.start().toString(),
                    shift.end().toString(),
                    null,
                    rows.isEmpty() ? calendar.zone().getId() : null,
                    null));
        }
        calendar.closures()
                .forEach(closure -> rows.add(
                        Table.row(null, closure.from(), closure.to(), closure.reason(), null, closure.demandGoesOn())));
        return Table.of(
                "Calendar",
                Stream.of(Field.DAY, Field.START, Field.END, Field.REASON, Field.ZONE, Field.DEMAND_GOES_ON)
                        .map(Field::canonicalHeader)
                        .toList(),
                rows);
    }
}
