package io.lotwheel.adherence.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.demand.series.internal.WorkingDays;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.policy.internal.Gamma;
import io.lotwheel.engine.policy.internal.Promise;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.rules.RuleBase;
import io.lotwheel.rules.RuleBook;
import io.lotwheel.rules.Thresholds;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DriftsTest {
    private static final RuleBook RULES = RuleBase.load(Optional.empty()).with(Thresholds.STANDARD);
    private static final Line LINE =
            new Line(List.of(Product.of("A", 100, 1000, 0.5, 10, 0.002), Product.of("B", 100, 1000, 0.25, 10, 0.002)));
    private static final Yardstick PLAN =
            new Yardstick(LINE, List.of(100.0, 100.0), 0.001, 0.1, 0, new Promise.Range(0.98, 0.97, 0.99));
    private static final Drifts DRIFTS = new Drifts(PLAN);

    private static List<Drift> called(Stream<Drift> drifts) {
        return drifts.filter(drift -> RULES.planAgain(drift.facts()).isPresent())
                .toList();
    }

    /** A year, and then thirteen weeks at a factor. */
    private static double[] sales(int seed, double factor) {
        var random = new SplittableRandom(seed);
        return IntStream.range(0, 325)
                .mapToDouble(day -> (day < 260 ? 100 : 100 * factor) * Gamma.draw(0.4, random))
                .toArray();
    }

    private static List<Drift> demand(double[] sales, int daysInForce) {
        return called(DRIFTS.demand(new DemandHistory(Map.of("A", sales), 1), daysInForce).stream());
    }

    @Test
    void noiseRaisesNoAlarmAndARealShiftDoes() {
        assertThat(IntStream.range(0, 100)
                        .filter(seed -> !demand(sales(seed, 1), 200).isEmpty()))
                .hasSizeLessThanOrEqualTo(1);
        assertThat(IntStream.range(0, 100)
                        .filter(seed -> !demand(sales(seed, 1.6), 200).isEmpty()))
                .hasSizeGreaterThan(90);
    }

    @Test
    void oneHugeOrderIsNoDriftAndANewPlanStartsAfresh() {
        double[] sales = sales(1, 1);
        sales[320] = 20_000;
        assertThat(demand(sales, 200)).isEmpty();
        assertThat(demand(sales(1, 2), 3)).isEmpty();
    }

    @Test
    void theMoneyIsTheValueOfTheDifference() {
        Drift drift = demand(sales(1, 2), 200).get(0);
        assertThat(drift.atStake()).isCloseTo(2 * (drift.deviation().measured() - 100), within(1e-9));
    }

    @Test
    void oneBadWeekIsNoBrokenPromise() {
        assertThat(called(DRIFTS.fillRate(new double[] {1, 1, 1, 0.5}).stream()))
                .isEmpty();
        assertThat(called(DRIFTS.fillRate(new double[] {0.9, 0.88, 0.92, 0.86}).stream()))
                .hasSize(1);
    }

    @Test
    void measuredFiguresGoIntoTheDataOnlyOnce() {
        List<Drifts.Ratio> rates = IntStream.range(0, 12)
                .mapToObj(i -> new Drifts.Ratio(i % 2 == 0 ? "A" : "B", i % 2 == 0 ? 0.8 : 1))
                .toList();
        List<Drifts.Ratio> setups = IntStream.range(0, 12)
                .mapToObj(i -> new Drifts.Ratio("A", i % 2 == 0 ? 1.4 : 1.6))
                .toList();
        List<Drift> drifts = called(Stream.concat(DRIFTS.rates(rates).stream(), DRIFTS.setups(setups).stream()));

        Line measured = MeasuredLine.of(LINE, PLAN, drifts);

        assertThat(measured.products()).extracting(Product::ratePerDay).containsExactly(800.0, 1000.0);
        assertThat(measured.products()).extracting(Product::setupDays).containsExactly(0.75, 0.375);
        assertThat(MeasuredLine.of(measured, PLAN, drifts)).isEqualTo(measured);
    }

    @Test
    void aWeekendOrAWeeklyRhythmIsNoQuietFeed() {
        var days = new WorkingDays(new WorkingTime(8, 5, 240), null);
        Instant friday = Instant.parse("2025-06-06T02:00:00Z");
        List<Instant> daily = IntStream.range(0, 5)
                .mapToObj(ago -> friday.minus(Duration.ofDays(ago)))
                .toList();
        List<Instant> weekly = IntStream.range(0, 5)
                .mapToObj(ago -> friday.minus(Duration.ofDays(7L * ago)))
                .toList();

        assertThat(QuietFeed.of("stock", daily, days, ZoneOffset.UTC, friday.plus(Duration.ofDays(4))))
                .isEmpty();
        assertThat(QuietFeed.of("stock", daily, days, ZoneOffset.UTC, friday.plus(Duration.ofDays(5))))
                .isPresent();
        assertThat(QuietFeed.of("stock", weekly, days, ZoneOffset.UTC, friday.plus(Duration.ofDays(6))))
                .isEmpty();
    }
}
