package io.lotwheel.engine.cyclic.rotation;

import static io.lotwheel.engine.StrategyName.ROTATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Plans;
import io.lotwheel.engine.RandomLines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.engine.search.Effort;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class RotationTest {

    @Test
    void givesBombergersRotation() {
        Solution solution = Plans.solve(Lines.bomberger(), ROTATION);

        assertThat(solution.costPerDay()).isCloseTo(41.1657, within(5e-5));
        assertThat(solution.schedule().cycleDays()).isCloseTo(42.754, within(5e-4));
        assertThat(solution.optimal()).isTrue();
    }

    @Test
    void atHighLoadCapacitySetsTheCycle() {
        Solution solution = Plans.solve(Lines.atLoad(Lines.bomberger(), 0.95), ROTATION);

        assertThat(solution.costPerDay()).isCloseTo(49.79, within(0.005));
        assertThat(solution.cost().idleShare()).isCloseTo(0, within(1e-9));
    }

    @Property(tries = 200, seed = "5", shrinking = ShrinkingMode.OFF)
    void findsTheOrderThatBruteForceFinds(@ForAll long seed) {
        var random = new RandomLines(seed);
        Line matrix = random.withMatrix(random.line(random.between(1, 8)), 0.2 * random.between(0, 2));
        Line line = random.between(0, 2) == 0 ? random.withLimits(matrix) : matrix;
        SolveOptions options = random.options(line.size());
        var costs = new DoubleSummaryStatistics();
        Plans.permute(IntStream.range(0, line.size()).toArray(), 1, order -> costs.accept(cost(line, options, order)));

        Optional<Solution> solution = Plans.attempt(line, ROTATION, options, 10_000_000);

        assertThat(solution.isPresent()).isEqualTo(Double.isFinite(costs.getMin()));
        solution.ifPresent(found -> {
            assertThat(found.costPerDay()).isCloseTo(costs.getMin(), withinPercentage(1e-6));
            assertThat(found.optimal()).isTrue();
        });
    }

    private static double cost(Line line, SolveOptions options, int[] order) {
        double cost = 0;
        double days = 0;
        for (int at = 0; at < order.length; at++) {
            Setup setup = line.setup(order[at], order[(at + 1) % order.length]);
            cost += setup.cost();
            days += setup.days();
        }
        int[] ones = IntStream.of(order).map(product -> 1).toArray();
        return Double.isFinite(days) ? Plans.leastCost(line, options, ones, cost, days / (1 - line.load())) : days;
    }

    @Test
    void provesEighteenProductsWhereTimeAndCostPullApart() {
        Line line = new RandomLines(3).withMatrix(Lines.hanson(18, 0.98, 3), 0.2);

        Solution proven = Plans.solve(line, ROTATION);

        assertThat(proven.optimal()).isTrue();
        assertThat(proven.costPerDay())
                .isLessThan(Plans.solve(line, ROTATION, 0).costPerDay());
    }

    @Test
    void provesFamiliesFullOfTies() {
        Line line = new RandomLines(4).withFamilies(Lines.hanson(16, 0.97, 4), 4);

        assertThat(Plans.solve(line, ROTATION).optimal()).isTrue();
    }

    @Property(tries = 6, seed = "6", shrinking = ShrinkingMode.OFF)
    void theLocalSearchAloneFindsTheProvenOrderWhereOnlyCostCounts(@ForAll long seed) {
        Line line = new RandomLines(seed).withMatrix(Lines.hanson(14, 0.5, seed), 0.3);
        RotationCost costs = new RotationCost(line, SolveOptions.NONE);
        TourImprover improver =
                new TourImprover(costs.setups, new Candidates(line, costs.setups), 0, new Setup(1, 1000));
        Effort effort = new Effort(Budget.ofSteps(1_000_000));

        int[] tour = improver.improve(improver.nearestNeighbour(), 800, new SplittableRandom(1), effort, any -> {});

        assertThat(costs.rank(costs.totals(tour)))
                .isCloseTo(Plans.solve(line, ROTATION).costPerDay(), withinPercentage(1e-6));
    }

    @Test
    void sixtyProductsRunEachFamilyOnceAndClaimNoProof() {
        Line line = new RandomLines(5).withFamilies(Lines.hanson(60, 0.8, 5), 6);

        Solution solution = Plans.solve(line, ROTATION, 1_000_000);

        List<String> families = solution.schedule().runs().stream()
                .map(run -> line.product(run.product()).family())
                .toList();
        assertThat(IntStream.range(0, 60).filter(at -> !families.get(at).equals(families.get((at + 1) % 60))))
                .hasSize(6);
        assertThat(solution.optimal()).isFalse();
    }

    @Test
    void findsAWayThroughFortyProductsWithMostChangeoversForbidden() {
        Line line = new RandomLines(7).withMatrix(Lines.hanson(40, 0.8, 7), 0.8);

        assertThat(Plans.solve(line, ROTATION, 1_000_000).schedule().runs()).hasSize(40);
    }
}
