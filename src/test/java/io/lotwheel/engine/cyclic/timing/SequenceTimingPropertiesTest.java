package io.lotwheel.engine.cyclic.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.cyclic.OpeningStock;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.Replay;
import io.lotwheel.engine.search.Budget;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SequenceTimingPropertiesTest {

    private static Line withoutSafetyStockOrBacklog(Line line) {
        List<Product> products = line.products().stream()
                .map(product -> product.withLimits(new Limits(
                                0,
                                product.limits().minLot(),
                                product.limits().maxLot(),
                                product.limits().maxIntervalDays()))
                        .withServiceLevel(1))
                .toList();
        return line.withProducts(products);
    }

    @Property(tries = 400, seed = "1")
    void anOrderWithAKnownTimingIsTimedWithinItsLimitsAtNoMoreCost(
            @ForAll @IntRange(min = 1, max = 12) int products, @ForAll long seed) {
        PlantedWheel planted = PlantedWheel.of(products, seed);
        Line line = withoutSafetyStockOrBacklog(planted.line());

        Schedule known = OpeningStock.leastFor(
                line, planted.schedule().cycleDays(), planted.schedule().runs());

        Solution timed = Solver.judge(line, SequenceTiming.propose(line, planted.order(), planted.options()));

        assertThat(timed.costPerDay())
                .isLessThanOrEqualTo(Replay.of(line, known).costPerDay() * (1 + 1e-8));
        assertThat(timed.schedule().cycleDays())
                .isLessThanOrEqualTo(planted.options().maxCycleDays() * (1 + 1e-7));
        assertThat(timed.notes()).noneMatch(note -> note.contains("not proven"));
    }

    /** The cost is convex, so a timing that no neighbouring cycle length beats is the best of all. */
    @Property(tries = 60, seed = "2")
    void anIndependentOptimiserFindsTheSameCostAndNoBetterCycleLength(
            @ForAll @IntRange(min = 2, max = 6) int products, @ForAll long seed) {
        PlantedWheel planted = PlantedWheel.of(products, seed);
        Line line = withoutSafetyStockOrBacklog(planted.line());
        Solution timed = Solver.time(line, planted.order());
        Assume.that(timed.optimal());
        double cycle = timed.schedule().cycleDays();

        double nearby = Double.POSITIVE_INFINITY;
        for (double factor : new double[] {0.9, 0.99, 0.99999, 1, 1.00001, 1.01, 1.1}) {
            nearby = Math.min(nearby, IndependentTiming.cost(line, planted.order(), cycle * factor));
        }

        assertThat(timed.costPerDay()).isCloseTo(nearby, withinPercentage(0.01)).isLessThan(nearby * (1 + 1e-6));
    }

    @Property(tries = 200, seed = "3")
    void theTimingNeverStatesLessThanTheReplayFinds(
            @ForAll @IntRange(min = 1, max = 8) int products, @ForAll long seed) {
        PlantedWheel planted = PlantedWheel.of(products, seed);
        Line line = planted.line();
        LineTable table = new LineTable(line, SolveOptions.NONE);
        Wheel wheel = TimedWheel.of(table, planted.schedule()).wheel();

        TimedWheel timed =
                new ExactTiming(table).time(wheel, Budget.ofSteps(100_000)).wheel();

        double replayed = Replay.of(line, timed.schedule()).costPerDay() - line.safetyStockCostPerDay();
        assertThat(replayed).isLessThanOrEqualTo(timed.cost() * (1 + 1e-7));
        if (line.products().stream().allMatch(product -> product.serviceLevel() == 1)) {
            assertThat(replayed).isCloseTo(timed.cost(), withinPercentage(1e-5));
        }
    }
}
