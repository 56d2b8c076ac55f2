package io.lotwheel.demand.series.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.Draw;
import io.lotwheel.kernel.WorkingTime;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DailySalesTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);
    private static final WorkingDays FIVE_DAYS = new WorkingDays(WorkingTime.DEFAULT, null);
    private static final WorkingDays EVERY_DAY = new WorkingDays(new WorkingTime(8, 7, 365), null);
    private static final Line LINE = new Line(List.of(Product.of("A", 10, 100, 0.1, 10, 0.1)));

    private static DatedQuantities periods(LocalDate first, int length, int count, IntToDoubleFunction units) {
        var series = new Series.Builder();
        IntStream.range(0, count)
                .forEach(i ->
                        series.add(DateRange.of(first.plusDays((long) i * length), length), units.applyAsDouble(i)));
        return new DatedQuantities(Map.of("A", series.build(List.of(DateRange.of(first, count * length)))));
    }

    private static DatedQuantities days(double... units) {
        return periods(MONDAY, 1, units.length, day -> units[day]);
    }

    @Test
    void aWeekendsSalesCountOnFridayAndADayWithoutARowIsZero() {
        assertThat(new DailySales(days(1, 0, 3, 4, 5, 6, 7, 8), FIVE_DAYS).units("A"))
                .containsExactly(1, 0, 3, 4, 18, 8);
    }

    @Test
    void salesDuringAShutdownAreSpreadOverTheWeeksBefore() {
        var calendar = new WorkCalendar(
                ZoneOffset.UTC,
                Arrays.stream(DayOfWeek.values())
                        .map(day -> new WorkCalendar.Shift(day, LocalTime.of(6, 0), LocalTime.of(14, 0)))
                        .toList(),
                List.of(new WorkCalendar.Closure(
                        MONDAY.plusDays(30).atStartOfDay(), MONDAY.plusDays(40).atStartOfDay(), "")));
        double[] units = new DailySales(
                        periods(MONDAY, 1, 50, day -> 10), new WorkingDays(WorkingTime.DEFAULT, calendar))
                .units("A");

        assertThat(units).hasSize(40);
        assertThat(new double[] {units[9], units[10], units[29], units[30]}).containsExactly(10, 15, 15, 10);
    }

    @Test
    void aCancellationUndoesItsOwnOrderAndNoOrdinaryDay() {
        var series = new Series.Builder()
                .add(DateRange.of(MONDAY, 1), 1005)
                .add(DateRange.of(MONDAY.plusDays(1), 1), 7)
                .add(DateRange.of(MONDAY.plusDays(2), 1), 6)
                .add(DateRange.of(MONDAY.plusDays(2), 1), -1000);
        var sales = new DatedQuantities(Map.of("A", series.build(List.of(DateRange.of(MONDAY, 3)))));

        assertThat(new DailySales(sales, FIVE_DAYS).units("A")).containsExactly(5, 7, 6);
        assertThat(new DailySales(days(-4, 3, 2, -4), FIVE_DAYS).units("A")).containsExactly(0, 1, 0, 0);
    }

    @Test
    void theDaysBeforeALaunchAreNoDaysWithoutSalesButASlowSellersPausesAre() {
        var launched = new DailySales(periods(MONDAY, 1, 100, day -> day < 60 ? 0 : 10), EVERY_DAY);
        var slow = new DailySales(periods(MONDAY, 1, 100, day -> day % 20 == 19 ? 10 : 0), EVERY_DAY);

        assertThat(launched.history(LINE).of("A")).hasSize(40);
        assertThat(launched.level("A")).isEqualTo(10);
        assertThat(slow.level("A")).isEqualTo(0.5);
        assertThat(slow.stop("A")).isEmpty();
        assertThat(new DailySales(days(0, 0, 0), EVERY_DAY).history(LINE).of("A"))
                .isEmpty();
        assertThat(new DailySales(periods(MONDAY, 1, 100, day -> day < 60 ? 10 : 0), EVERY_DAY).stop("A"))
                .contains(MONDAY.plusDays(59));
    }

    @Test
    void weeksKeepTheirTotalsAndTheirDaysVaryAsTheRealOnesDid() {
        var random = new Random(3);
        double[] real = IntStream.range(0, 7 * 3000)
                .mapToDouble(day -> -100 * Math.log(random.nextDouble()))
                .toArray();
        double[] units = new DailySales(
                        periods(
                                MONDAY,
                                7,
                                3000,
                                week -> Arrays.stream(real, 7 * week, 7 * week + 7)
                                        .sum()),
                        EVERY_DAY)
                .units("A");

        assertThat(Arrays.stream(units, 7, 14).sum())
                .isCloseTo(Arrays.stream(real, 7, 14).sum(), within(1e-6));
        assertThat(Math.sqrt(Arrays.stream(units)
                        .map(day -> (day - 100) * (day - 100))
                        .average()
                        .orElseThrow()))
                .isCloseTo(100, within(5.0));
        assertThat(new DailySales(periods(MONDAY, 7, 20, week -> 50), FIVE_DAYS).units("A")[3])
                .isCloseTo(10, within(0.1));
    }

    @Test
    void overlappingImportsNeverCountADayTwice() {
        for (int seed = 0; seed < 100; seed++) {
            var random = new Random(seed);
            List<DatedQuantities> newestFirst = new ArrayList<>();
            double[] expected = new double[200];
            for (int layer = 0; layer < 4; layer++) {
                int length = new int[] {1, 7, 30}[random.nextInt(3)];
                int start = random.nextInt(100);
                int count = 1 + random.nextInt(90 / length);
                double perDay = random.nextInt(10);
                newestFirst.add(0, periods(MONDAY.plusDays(start), length, count, period -> perDay * length));
                Arrays.fill(expected, start, start + count * length, perDay);
            }
            DatedQuantities all = DatedQuantities.layered(newestFirst);

            assertThat(IntStream.range(0, 200)
                            .mapToDouble(day -> all.between("A", MONDAY.plusDays(day), MONDAY.plusDays(day)))
                            .toArray())
                    .containsExactly(expected, within(1e-9));
        }
    }

    @Test
    void trendAndSeasonShowWhereTheyAreAndSeldomInNoise() {
        var random = new Random(5);
        DemandPattern summer = DemandPattern.of(
                new DailySales(
                        periods(
                                MONDAY,
                                1,
                                731,
                                day -> 100
                                        + 0.1 * day
                                        - 40 * Math.cos(2 * Math.PI * (day - 15) / 365)
                                        + 10 * random.nextGaussian()),
                        EVERY_DAY),
                "A");

        assertThat(summer.season().peak()).isEqualTo(Month.JULY);
        assertThat(summer.trend()).isCloseTo(36.5 / 155, within(0.03));
        assertThat(IntStream.range(0, 50)
                        .mapToObj(trial -> DemandPattern.of(
                                new DailySales(
                                        periods(MONDAY, 1, 731, day -> -100 * Math.log(random.nextDouble())),
                                        EVERY_DAY),
                                "A"))
                        .filter(noise -> noise.trend() != 0 || noise.season() != null))
                .hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void anOutlierIsFoundAndOnceExcludedCountsAsAUsualSale() {
        Series sales =
                periods(MONDAY, 1, 41, day -> day == 20 ? 900 : 8 + day % 5).of("A");

        assertThat(Outliers.of(sales))
                .containsExactly(new Outliers.Outlier(DateRange.of(MONDAY.plusDays(20), 1), 900, 10));
        assertThat(Outliers.excluding(sales, List.of(MONDAY.plusDays(20))).quantity(20))
                .isEqualTo(10);
    }

    @Test
    void ordersAndForecastsArePutOnWorkingDays() {
        Draws draws = Draws.from(MONDAY.plusDays(2), FIVE_DAYS, LINE);

        assertThat(draws.orders(days(4, 0, 5, 0, 0, 6)))
                .containsExactly(Draw.at("A", -1, 4), Draw.at("A", 1, 5), Draw.at("A", 3, 6));
        assertThat(draws.forecast(periods(MONDAY, 7, 3, week -> week == 1 ? 0 : 50)))
                .containsExactly(new Draw("A", -2, 3, 50), new Draw("A", 3, 8, 0), new Draw("A", 8, 13, 50));
    }
}
