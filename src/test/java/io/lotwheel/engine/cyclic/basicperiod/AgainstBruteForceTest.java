package io.lotwheel.engine.cyclic.basicperiod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Plans;
import io.lotwheel.engine.RandomLines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.engine.search.Effort;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class AgainstBruteForceTest {

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void powerOfTwoFindsTheCheapestWheel(@ForAll long seed) {
        var random = new RandomLines(seed);
        agree(random, random.line(random.between(1, 6)), StrategyName.POWER_OF_TWO, new int[] {1, 2, 4, 8});
    }

    @Property(tries = 120, seed = "2", shrinking = ShrinkingMode.OFF)
    void powerOfPrimesFindsTheCheapestWheel(@ForAll long seed) {
        var random = new RandomLines(seed);
        int[] multipliers = {1, 2, 3, 4, 5, 7, 8, 9};
        agree(random, random.line(random.between(2, 5)), StrategyName.POWER_OF_PRIMES, multipliers);
    }

    @Property(tries = 80, seed = "3", shrinking = ShrinkingMode.OFF)
    void basicPeriodFindsTheCheapestWheel(@ForAll long seed) {
        var random = new RandomLines(seed);
        Line line = Lines.atLoad(random.line(random.between(2, 4)), random.between(55, 90) / 100.0);
        double lightest =
                line.products().stream().mapToDouble(Product::load).min().orElseThrow();
        int[] allThatFit = IntStream.rangeClosed(1, (int) (1 / lightest)).toArray();
        agree(random, line, StrategyName.BASIC_PERIOD, allThatFit);
    }

    private static void agree(RandomLines random, Line plain, StrategyName name, int[] multipliers) {
        boolean restricted = random.between(0, 1) == 1;
        Line line = restricted ? random.withLimits(plain) : plain;
        SolveOptions options = restricted ? random.options(line.size()) : SolveOptions.NONE;

        Optional<Solution> solution = Plans.attempt(line, name, options, 20_000_000);

        double cost = solution.map(Solution::costPerDay).orElse(Double.POSITIVE_INFINITY);
        double least = new BruteForce(line).leastCost(multipliers, options, cost * 1.001);
        if (solution.isEmpty()) {
            assertThat(least).isInfinite();
        } else {
            assertThat(cost).isCloseTo(least, withinPercentage(1e-5));
            assertThat(solution.get().optimal()).isTrue();
        }
    }

    @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
    void packingAnyMultipliersFindsTheShortestPeriod(@ForAll long seed) {
        var random = new RandomLines(seed);
        Line line = Lines.hanson(6, 0.1, seed);
        int[] choices = {2, 3, 4, 6, 6, 12};
        int[] multipliers =
                IntStream.range(0, 6).map(i -> choices[random.between(0, 5)]).toArray();
        double shortest = new BruteForce(line).shortestPeriod(multipliers);

        assertThat(fits(line, multipliers, shortest * (1 + 1e-6))).isTrue();
        assertThat(fits(line, multipliers, shortest * (1 - 1e-6))).isFalse();
    }

    /** Multipliers with no common factor always meet. Here they form a ring of five: two per period, but three starts. */
    @Test
    void periodsThatHoldTheirRunsAreNotEnoughForEvenSpacing() {
        Line line = new Line(IntStream.range(0, 5)
                .mapToObj(i -> Product.of("P" + i, 1, 1e9, 1, 1, 1))
                .toList());
        int[] multipliers = {6, 15, 35, 77, 22};

        assertThat(fits(line, multipliers, 2.99)).isFalse();
        assertThat(fits(line, multipliers, 3.01)).isTrue();
    }

    private static boolean fits(Line line, int[] multipliers, double period) {
        Lots lots = new Lots(
                line,
                SolveOptions.NONE,
                line.products().stream().map(Product::ownSetup).toList(),
                0);
        return new SpacingPacker(lots, multipliers, 77, new Effort(Budget.ofSteps(Long.MAX_VALUE)))
                .fits(IntStream.range(0, line.size()).toArray(), period);
    }
}
