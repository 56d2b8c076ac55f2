package io.lotwheel.floor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.calendar.Calendars;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.kernel.WorkingTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShiftSheetTest {
    private static final LocalDate MONDAY = LocalDate.of(2030, 1, 7);

    private static Instant at(int day, int hour) {
        return MONDAY.plusDays(day).atTime(hour, 0).atZone(Calendars.BERLIN).toInstant();
    }

    @Test
    void aRunIsSplitOverItsShiftsInWholeUnitsThatAddUp() {
        var holiday = new WorkCalendar.Closure(
                MONDAY.plusDays(1).atStartOfDay(), MONDAY.plusDays(2).atStartOfDay(), "Holiday");
        WorkCalendar early = Calendars.weekdays("06:00", "14:00", holiday);
        WorkCalendar both = early.withShifts(
                Stream.concat(early.shifts().stream(), Calendars.weekdays("14:00", "22:00").shifts().stream())
                        .toList());
        var revision = new Revision(
                1, 1, MasterData.empty(WorkingTime.DEFAULT).withCalendar(both), at(0, 0), "scheduler", null, "");
        var run = new FloorRun(1, "A", "A", at(0, 13), at(0, 15), at(2, 8), 999.2, null, false, 2, "B", false);

        List<ShiftSheet> sheets = ShiftSheet.of(new FloorRuns(
                null, null, revision, Calendars.BERLIN, at(0, 6), at(0, 6), true, List.of(run), Map.of(), List.of()));

        assertThat(sheets.stream()
                        .flatMap(sheet -> sheet.parts().stream()
                                .map(part -> sheet.from() + " " + part.from().toLocalTime() + "-"
                                        + part.to().toLocalTime() + " " + (part.changeover() ? "setup" : part.units())
                                        + (part.continued() ? "+" : ""))))
                .containsExactly(
                        "2030-01-07T06:00 13:00-14:00 setup",
                        "2030-01-07T14:00 14:00-15:00 setup+",
                        "2030-01-07T14:00 15:00-22:00 778",
                        "2030-01-09T06:00 06:00-08:00 222+");
    }
}
