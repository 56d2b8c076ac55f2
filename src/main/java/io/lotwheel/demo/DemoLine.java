package io.lotwheel.demo;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkCalendar.Closure;
import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.ChangeoverSheet;
import io.lotwheel.sheets.ProductSheet;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.SheetFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The lines of the demo plant, which bottles sauces. All its figures are invented. */
enum DemoLine {
    SAUCES("Sauce line", "sauces", 16, 5, 240),
    DRESSINGS("Dressing line", "dressings", 16, 5, 240),
    SPECIALITIES("Speciality line", "specialities", 8, 6, 288);

    static final String CURRENCY = "EUR";

    private static final ZoneId ZONE = ZoneId.of("Europe/Amsterdam");
    private static final LocalTime FIRST_SHIFT = LocalTime.of(6, 0);
    private static final int SHIFT_HOURS = 8;

    private final String title;
    private final String file;
    private final int hoursPerDay;
    private final int daysPerWeek;
    private final int daysPerYear;

    DemoLine(String title, String file, int hoursPerDay, int daysPerWeek, int daysPerYear) {
        this.title = title;
        this.file = "plant/" + file;
        this.hoursPerDay = hoursPerDay;
        this.daysPerWeek = daysPerWeek;
        this.daysPerYear = daysPerYear;
    }

    String title() {
        return title;
    }

    WorkingTime workingTime() {
        return new WorkingTime(hoursPerDay, daysPerWeek, daysPerYear);
    }

    /** The line as it is today. */
    MasterData data(Instant now) {
        Line line = new Line(ProductSheet.read(example(file), ReadOptions.NONE, workingTime())
                .orRefuse());
        List<Changeover> changeovers = ChangeoverSheet.read(
                        example(file + "-changeovers"), ReadOptions.NONE, workingTime(), line)
                .orRefuse();
        return new MasterData(
                new Line(line.products(), changeovers),
                workingTime(),
                new WorkCalendar(ZONE, shifts(), closures(LocalDate.ofInstant(now, ZONE))));
    }

    /** A table of examples/, by its path there without ".csv". */
    static SheetFile example(String name) {
        String path = "examples/" + name + ".csv";
        try (InputStream bytes = DemoLine.class.getResourceAsStream("/" + path)) {
            return SheetFile.read(path, Objects.requireNonNull(bytes, path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Shift> shifts() {
        List<Shift> shifts = new ArrayList<>();
        for (int day = 1; day <= daysPerWeek; day++) {
            for (int hour = 0; hour < hoursPerDay; hour += SHIFT_HOURS) {
                LocalTime start = FIRST_SHIFT.plusHours(hour);
                shifts.add(new Shift(DayOfWeek.of(day), start, start.plusHours(SHIFT_HOURS)));
            }
        }
        return shifts;
    }

    /** The holidays of this year and the next, and a stop soon enough to show in the run list. */
    private static List<Closure> closures(LocalDate today) {
        LocalDateTime service = today.plusWeeks(1)
                .with(TemporalAdjusters.next(DayOfWeek.WEDNESDAY))
                .atTime(FIRST_SHIFT);
        List<Closure> closures = new ArrayList<>(
                List.of(new Closure(service, service.plusHours(SHIFT_HOURS / 2), "Maintenance of the filler")));
        for (int year = today.getYear(); year <= today.getYear() + 1; year++) {
            closures.add(holiday(LocalDate.of(year, 12, 25), 2, "Christmas"));
            closures.add(holiday(LocalDate.of(year + 1, 1, 1), 1, "New Year's Day"));
        }
        closures.sort(Comparator.comparing(Closure::from));
        return closures;
    }

    private static Closure holiday(LocalDate first, int days, String name) {
        return new Closure(first.atStartOfDay(), first.plusDays(days).atStartOfDay(), name);
    }
}
