package io.lotwheel.engine.bound.internal;

import static io.lotwheel.engine.RandomLines.NO_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.AttributeLines;
import io.lotwheel.engine.Plans;
import io.lotwheel.engine.RandomLines;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.bound.LowerBound;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Budget;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowBoundTest {
    private static final double ROUNDING = 1 + 1e-7;

    private static double bound(Line line) {
        return FlowBound.costPerDay(line, Budget.ofSteps(1_000_000));
    }

    /** The second figure is the optimum of the same relaxation as a linear programme, by cutting planes. */
    @ParameterizedTest
    @CsvSource({"20, 404.3", "60, 698.8"})
    void comesCloseToTheLinearProgramme(int products, double optimum) {
        assertThat(bound(AttributeLines.stored(products))).isBetween(0.993 * optimum, optimum);
    }

    @Test
    void twoProductsThatMustAlternateCostWhatTheirRotationCosts() {
        Line line = new Line(
                List.of(Product.of("A", 40, 100, 0, 0, 0.1), Product.of("B", 5, 100, 0, 0, 0.02)),
                List.of(
                        new Changeover("A", "A", Setup.FORBIDDEN),
                        new Changeover("B", "B", Setup.FORBIDDEN),
                        new Changeover("A", "B", new Setup(0.5, 100)),
                        new Changeover("B", "A", new Setup(0.25, 20))));
        double rotation = 2 * Math.sqrt(120 * (0.1 * 40 * 0.6 + 0.02 * 5 * 0.95) / 2);

        assertThat(bound(line)).isBetween(0.99 * rotation, rotation * ROUNDING);
    }

    @Test
    void everyBudgetGivesABoundAndALargerOneNoWorse() {
        Line line = AttributeLines.stored(20);

        List<Double> bounds = LongStream.of(0, 3_000, 1_000_000)
                .mapToObj(steps -> FlowBound.costPerDay(line, Budget.ofSteps(steps)))
                .toList();

        assertThat(bounds).isSorted().doesNotHaveDuplicates();
        assertThat(bounds.get(0)).isEqualTo(LowerBound.of(line).costPerDay());
    }

    @Test
    void countsSafetyStockAndLimitsOnLots() {
        Line line = AttributeLines.stored(20);
        double free = bound(line);
        Line stocked = limited(line, new Limits(100, 0, NO_LIMIT, NO_LIMIT));

        assertThat(bound(stocked)).isCloseTo(free + stocked.safetyStockCostPerDay(), within(1e-6));
        assertThat(bound(limited(line, new Limits(0, 0, NO_LIMIT, 8)))).isGreaterThan(1.1 * free);
        assertThat(bound(limited(line, new Limits(0, 40_000, NO_LIMIT, NO_LIMIT))))
                .isGreaterThan(1.1 * free);
    }

    private static Line limited(Line line, Limits limits) {
        return line.withProducts(line.products().stream()
                .map(product -> product.withLimits(limits))
                .toList());
    }

    @Test
    void neverExceedsAReplayedPlan() {
        int raised = 0;
        for (long seed = 0; seed < 60; seed++) {
            var random = new RandomLines(seed);
            Line line = withChangeovers(random, random.between(2, 12), seed);
            var plan = Plans.attempt(line, StrategyName.TIME_VARYING, SolveOptions.NONE, 6_000);
            if (plan.isPresent()) {
                double bound = bound(line);
                assertThat(bound).as("seed " + seed).isBetween(0.0, plan.get().costPerDay() * ROUNDING);
                raised += bound > 1.001 * LowerBound.of(line).costPerDay() ? 1 : 0;
            }
        }
        assertThat(raised).as("lines on which it is the better bound").isGreaterThan(25);
    }

    @Test
    void neverExceedsAnyOrderOfThreeProductsUpToSixRuns() {
        int compared = 0;
        for (long seed = 100; seed < 112; seed++) {
            Line line = withChangeovers(new RandomLines(seed), 3, seed);
            OptionalDouble best = IntStream.rangeClosed(3, 6)
                    .boxed()
                    .flatMapToDouble(runs -> IntStream.range(0, (int) Math.pow(3, runs - 1))
                            .mapToDouble(number -> cost(line, runs, number)))
                    .filter(Double::isFinite)
                    .min();
            if (best.isPresent()) {
                assertThat(bound(line)).as("seed " + seed).isBetween(0.0, best.getAsDouble() * ROUNDING);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(7);
    }

    /** The order is the number's digits in base three. Infinite if it cannot be run. */
    private static double cost(Line line, int runs, int number) {
        List<String> order = IntStream.iterate(number, rest -> rest / 3)
                .limit(runs)
                .mapToObj(rest -> line.product(rest % 3).code())
                .toList();
        try {
            return Solver.time(line, order, BoundEffort.QUICK).costPerDay();
        } catch (PlanningException cannotBeRun) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static Line withChangeovers(RandomLines random, int size, long seed) {
        Line line = switch ((int) (seed % 3)) {
            case 0 -> random.withMatrix(random.line(size), 0.15);
            case 1 -> random.withFamilies(random.line(size), 2);
            default -> AttributeLines.random(size, 0.1 * random.between(3, 9), seed);
        };
        Line served = seed % 5 > 0
                ? line
                : line.withProducts(line.products().stream()
                        .map(product -> product.withServiceLevel(0.9))
                        .toList());
        return seed % 2 == 0 ? random.withLimits(served) : served;
    }
}
