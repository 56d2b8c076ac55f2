package io.lotwheel.floor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.actuals.internal.Actuals;
import io.lotwheel.actuals.internal.DayScale;
import io.lotwheel.actuals.internal.FloorRecord;
import io.lotwheel.actuals.internal.FloorRecord.Kind;
import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.series.internal.Series;
import io.lotwheel.engine.calendar.Calendars;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkingClock;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.internal.Demand;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A line that works round the clock, counted at midnight, with a run of A from day 0 to 2 and one of B from 2.5 to 3.5. */
class SinceCountTest {
    private static final Line LINE =
            new Line(List.of(Product.of("A", 100, 1000, 0.5, 10, 1), Product.of("B", 100, 1000, 0.5, 10, 1)));
    private static final WorkCalendar CALENDAR = Calendars.everyDay("00:00", "00:00");
    private static final LocalDate DATE = LocalDate.of(2025, 6, 2);
    private static final Instant COUNTED = DATE.atStartOfDay(CALENDAR.zone()).toInstant();
    private static final List<Run> RUNS = List.of(new Run("A", 0, 0, 2, 2000), new Run("B", 2, 2.5, 3.5, 1000));

    private final List<FloorRecord> records = new ArrayList<>();
    private DatedQuantities production = DatedQuantities.NONE;
    private DatedQuantities sales = DatedQuantities.NONE;

    private static Instant day(double day) {
        return COUNTED.plusSeconds(Math.round(day * 86_400));
    }

    private void record(Kind kind, int run, double at, double figure) {
        boolean down = kind == Kind.DOWNTIME;
        records.add(new FloorRecord(
                records.size(),
                kind,
                down ? "" : "L1-" + run,
                down ? "" : RUNS.get(run).product(),
                day(at),
                day(down ? figure : at),
                figure,
                null,
                RUNS.get(run).quantity(),
                0,
                true,
                null,
                null,
                null,
                true,
                day(at),
                "operator"));
    }

    private static DatedQuantities ofA(double... daily) {
        var series = new Series.Builder();
        for (int i = 0; i < daily.length; i++) {
            series.add(DateRange.of(DATE.plusDays(i), 1), daily[i]);
        }
        return new DatedQuantities(Map.of("A", series.build(List.of(DateRange.of(DATE, daily.length)))));
    }

    private SinceCount.Known known(double now) {
        Instant origin = day(-20);
        var scale = new DayScale(origin, CALENDAR.zone(), 24, new WorkingClock(Map.of(origin, CALENDAR), origin, 24));
        var actuals = new Actuals(LINE, scale, records, production, sales, day(now));
        List<RunQueue.Planned> planned = IntStream.range(0, 2)
                .mapToObj(i -> new RunQueue.Planned("L1-" + i, i, RUNS.get(i).shiftedBy(scale.at(COUNTED)), i == 0))
                .toList();
        return new SinceCount(actuals, new Situation(LINE, Map.of("A", 500.0, "B", 500.0), "A", 0), COUNTED, RUNS)
                .along(RunQueue.of(planned, COUNTED, actuals, COUNTED), COUNTED)
                .upTo(SinceCount.lastNews(actuals, COUNTED).orElseThrow(), Demand.steady(LINE));
    }

    private static void expect(SinceCount.Known known, double a, double b, double... stillToMake) {
        assertThat(known.situation().stock().get("A")).isCloseTo(a, within(0.1));
        assertThat(known.situation().stock().get("B")).isCloseTo(b, within(0.1));
        assertThat(known.runs().stream()
                        .mapToDouble(Run::quantity)
                        .filter(units -> units > 0.1)
                        .toArray())
                .containsExactly(stillToMake, within(0.1));
    }

    @Test
    void realSalesReplaceTheExpectedOnesOnceTheirDayIsOver() {
        sales = ofA(400, 900);
        expect(known(1.5), 500 + 1000 - 400, 400, 1000, 1000);
    }

    @Test
    void aShortRunIsNotMadeUp() {
        record(Kind.STARTED, 0, 0, 0);
        record(Kind.DONE, 0, 1, 700);
        expect(known(1.2), 500 + 700 - 100, 400, 1000);
    }

    @Test
    void downtimeHoldsUpTheRunThatIsUnderWay() {
        record(Kind.STARTED, 0, 0.25, 0);
        record(Kind.DOWNTIME, 0, 1, 4);
        SinceCount.Known known = known(1.5);
        expect(known, 500 + 750 - 100, 400, 1250, 1000);
        assertThat(known.situation().downDays()).isCloseTo(3, within(1e-4));
        assertThat(known.runs().get(1).start()).isCloseTo(3 + 1.25 + 0.5, within(1e-4));
    }

    @Test
    void aSkippedRunIsNeverMadeAndALateOneStillIs() {
        record(Kind.SKIPPED, 1, 0.5, 0);
        expect(known(1), 450, 450, 2000);
    }

    @Test
    void runsBeforeTheFirstRecordAreTakenAsMade() {
        record(Kind.STARTED, 1, 3, 0);
        expect(known(3), 500 + 2000 - 300, 200, 1000);
    }

    @Test
    void whatIsBothRecordedAndImportedCountsOnce() {
        record(Kind.STARTED, 0, 0, 0);
        record(Kind.DONE, 0, 1.9, 1900);
        production = ofA(1000, 900);
        expect(known(2.1), 500 + 1900 - 200, 300, 1000);
    }

    @Test
    void anImportShowsHowFarARunHasGot() {
        production = ofA(600, 600);
        expect(known(2.1), 500 + 1200 - 200, 300, 800, 1000);
    }
}
