package io.lotwheel.engine.calendar;

import static io.lotwheel.engine.calendar.Calendars.BERLIN;
import static io.lotwheel.engine.calendar.Calendars.everyDay;
import static io.lotwheel.engine.calendar.Calendars.weekdays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.calendar.WorkCalendar.Closure;
import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WorkingClockTest {
    @Test
    void skipsNightsWeekendsAndClosures() {
        var holiday = closure("2027-01-11T00:00", "2027-01-12T00:00");
        var maintenance = closure("2027-01-12T07:00", "2027-01-12T09:00");
        WorkingClock clock = clock(weekdays("06:00", "14:00", holiday, maintenance), "2027-01-08T00:00");

        assertThat(clock.beginningOf(0)).isEqualTo(at("2027-01-08T06:00"));
        assertThat(clock.endOf(1)).isEqualTo(at("2027-01-08T14:00"));
        assertThat(clock.beginningOf(1)).isEqualTo(at("2027-01-12T06:00"));
        assertThat(clock.endOf(1.25)).isEqualTo(at("2027-01-12T10:00"));
        assertThat(clock.dayAt(at("2027-01-10T12:00"))).isEqualTo(1);
        assertThat(clock.worksAt(at("2027-01-12T08:00"))).isFalse();
        assertThat(clock.worksAt(at("2027-01-12T09:00"))).isTrue();
    }

    @Test
    void aNightShiftLosesAnHourInSpringAndGainsOneInAutumn() {
        WorkCalendar nights = everyDay("22:00", "06:00");

        assertThat(clock(nights, "2027-03-27T12:00").dayAt(at("2027-03-28T12:00")))
                .isEqualTo(7 / 8.0);
        assertThat(clock(nights, "2027-10-30T12:00").dayAt(at("2027-10-31T12:00")))
                .isEqualTo(9 / 8.0);
        assertThat(clock(nights, "2027-03-27T12:00").endOf(1)).isEqualTo(at("2027-03-28T23:00"));
    }

    @Test
    void aDayShiftKeepsItsWallClockTimeAcrossTheChange() {
        WorkingClock clock = clock(weekdays("06:00", "14:00"), "2027-03-26T00:00");

        assertThat(clock.beginningOf(0)).isEqualTo(Instant.parse("2027-03-26T05:00:00Z"));
        assertThat(clock.beginningOf(1)).isEqualTo(Instant.parse("2027-03-29T04:00:00Z"));
    }

    @Test
    void aShiftThatStartsInTheSkippedHourStartsAtTheChange() {
        assertThat(clock(everyDay("02:30", "04:00"), "2027-03-28T00:00").dayAt(at("2027-03-28T12:00")))
                .isEqualTo(1 / 8.0);
    }

    @Test
    void aNewCalendarDoesNotMoveThePast() {
        var clock = new WorkingClock(
                Map.of(
                        at("2027-01-05T00:00"),
                        weekdays("06:00", "14:00"),
                        at("2027-01-06T00:00"),
                        weekdays("06:00", "22:00")),
                at("2027-01-04T00:00"),
                8);

        assertThat(clock.dayAt(at("2027-01-06T00:00"))).isEqualTo(2);
        assertThat(clock.dayAt(at("2027-01-07T00:00"))).isEqualTo(4);
    }

    @Test
    void aCalendarThatNeverOpensIsRefused() {
        WorkingClock clock =
                clock(weekdays("06:00", "14:00", closure("2000-01-01T00:00", "2999-01-01T00:00")), "2027-01-01T00:00");

        assertThatThrownBy(() -> clock.beginningOf(0)).hasMessageContaining("more than 50 years");
    }

    @Property(seed = "7", tries = 60)
    void daysAndMomentsConvertBackAndForthWithOverlappingShifts(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<Shift> shifts = Stream.generate(() -> new Shift(
                        DayOfWeek.of(random.nextInt(1, 8)),
                        LocalTime.of(random.nextInt(24), 30),
                        LocalTime.of(random.nextInt(24), 0)))
                .limit(random.nextInt(5, 20))
                .toList();
        ZoneId zone = ZoneId.of(List.of("America/Santiago", "Australia/Lord_Howe", "Europe/Berlin")
                .get(random.nextInt(3)));
        var clock = new WorkingClock(
                Map.of(Instant.EPOCH, new WorkCalendar(zone, shifts, List.of())), at("2027-01-01T10:00"), 8);

        Instant before = Instant.EPOCH;
        for (double day = 0; day < 300; day += random.nextDouble(0.01, 9)) {
            Instant beginning = clock.beginningOf(day);
            assertThat(clock.dayAt(beginning)).isCloseTo(day, within(1e-4));
            assertThat(clock.worksAt(beginning)).isTrue();
            assertThat(clock.endOf(day)).isAfter(before).isBeforeOrEqualTo(beginning);
            before = beginning;
        }
    }

    private static WorkingClock clock(WorkCalendar calendar, String start) {
        return new WorkingClock(Map.of(Instant.EPOCH, calendar), at(start), 8);
    }

    private static Closure closure(String from, String to) {
        return new Closure(LocalDateTime.parse(from), LocalDateTime.parse(to), "closed");
    }

    private static Instant at(String wallClock) {
        return LocalDateTime.parse(wallClock).atZone(BERLIN).toInstant();
    }
}
