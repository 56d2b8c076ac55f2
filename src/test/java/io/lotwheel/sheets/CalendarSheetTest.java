package io.lotwheel.sheets;

import static io.lotwheel.sheets.Samples.choices;
import static io.lotwheel.sheets.Samples.errors;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkCalendar.Closure;
import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import io.lotwheel.kernel.WorkingTime;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarSheetTest {
    private static final Closure SERVICE =
            new Closure(LocalDateTime.parse("2030-03-04T10:30"), LocalDateTime.parse("2030-03-06T00:00"), "=Service");
    private static final WorkCalendar CURRENT = new WorkCalendar(
            ZoneId.of("Europe/Berlin"),
            List.of(
                    new Shift(DayOfWeek.MONDAY, LocalTime.of(6, 0), LocalTime.of(14, 0)),
                    new Shift(DayOfWeek.FRIDAY, LocalTime.of(22, 0), LocalTime.MIDNIGHT)),
            List.of(SERVICE));

    private static Reading<WorkCalendar> read(byte[] file, WorkCalendar current, String... options) {
        return CalendarSheet.read(
                SheetFile.of("calendar", file), Samples.options(options), WorkingTime.DEFAULT, current);
    }

    private static Reading<WorkCalendar> read(String text, String... options) {
        return read(text.getBytes(UTF_8), CURRENT, options);
    }

    private static Closure days(String first, int count, String reason) {
        LocalDateTime start = LocalDate.parse(first).atStartOfDay();
        return new Closure(start, start.plusDays(count), reason);
    }

    @ParameterizedTest
    @EnumSource(TableFormat.class)
    void anExportImportsAgainUnchanged(TableFormat format) {
        assertThat(read(Workbooks.written(format, CalendarSheet.table(CURRENT)), null)
                        .orRefuse())
                .isEqualTo(CURRENT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2030-12-24",
                "24.12.2030",
                "24/12/2030",
                "12/24/2030",
                "24-Dec-2030",
                "December 24, 2030",
                "24. Dezember 2030",
                "20301224",
                "47841"
            })
    void aHolidayListIsAddedToTheCalendar(String date) {
        WorkCalendar calendar =
                read("Date;Day;Holiday\n" + date + ";Tuesday;Eve").orRefuse();
        assertThat(calendar.closures()).containsExactly(SERVICE, days("2030-12-24", 1, "Eve"));
        assertThat(calendar.shifts()).isEqualTo(CURRENT.shifts());
    }

    @Test
    void aLastDayCountsInFullInAWorkbookToo() {
        byte[] file = Workbooks.written(
                TableFormat.XLSX,
                Table.of(
                        "H",
                        List.of("From", "Until"),
                        List.of(Table.row(LocalDate.of(2030, 8, 1), LocalDate.of(2030, 8, 14)))));
        assertThat(read(file, CURRENT).orRefuse().closures()).contains(days("2030-08-01", 14, ""));
    }

    @Test
    void theOrderOfDayAndMonthIsShownByTheFileOrAsked() {
        assertThat(choices(read("date\n01/02/2030"))).containsExactly("dates=day-first", "dates=month-first");
        assertThat(read("date\n01/02/2030", "dates=month-first").orRefuse().closures())
                .contains(days("2030-01-02", 1, ""));
        assertThat(read("date\n01/02/2030\n25/12/2030").orRefuse().closures()).contains(days("2030-02-01", 1, ""));
        assertThat(errors(read("date\n25/12/2030\n12/26/2030\n30.02.2030\n1/2/30")))
                .contains("Row 3", "Row 4", "Row 5");
    }

    @Test
    void shiftsReplaceTheCalendar() {
        WorkCalendar calendar = read("Days,Start,End\nMon-Thu,6:00 AM,2:00 PM\nFriday,14:00,24:00")
                .orRefuse();
        assertThat(calendar.shifts())
                .hasSize(5)
                .contains(new Shift(DayOfWeek.THURSDAY, LocalTime.of(6, 0), LocalTime.of(14, 0)));
        assertThat(calendar.closures()).isEmpty();
        assertThat(errors(read("date\n2030-01-01".getBytes(UTF_8), null))).contains("no calendar yet");
    }
}
