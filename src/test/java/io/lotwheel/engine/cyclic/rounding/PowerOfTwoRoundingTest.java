package io.lotwheel.engine.cyclic.rounding;

import static io.lotwheel.engine.StrategyName.POWER_OF_TWO_ROUNDING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Plans;
import io.lotwheel.engine.RandomLines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.bound.LowerBound;
import io.lotwheel.engine.model.Line;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PowerOfTwoRoundingTest {
    private static final double ROUNDYS_FACTOR = (Math.sqrt(2) + Math.sqrt(0.5)) / 2;

    @Test
    void roundsBombergersLineToTheBestWheel() {
        Solution solution = Plans.solve(Lines.bomberger(), POWER_OF_TWO_ROUNDING);

        assertThat(solution.costPerDay()).isCloseTo(32.0712, within(5e-5));
        assertThat(solution.estimates().get(0).costPerDay()).isCloseTo(32.0712, within(5e-5));
        assertThat(solution.pattern().periodDays()).isCloseTo(23.424, within(5e-4));
        assertThat(Plans.multipliers(solution)).containsExactly(1, 2, 1, 2, 2, 2, 2, 4, 8, 8);
        assertThat(solution.notes()).isEmpty();
    }

    @Test
    void repairsIntervalsThatDoNotFitAndSaysSo() {
        Solution solution = Plans.solve(Lines.atLoad(Lines.bomberger(), 0.95), POWER_OF_TWO_ROUNDING);

        assertThat(solution.costPerDay()).isBetween(solution.estimates().get(0).costPerDay(), 37.906);
        assertThat(solution.notes()).singleElement().asString().contains("repair");
    }

    /** Roundy assumes that each product has a holding cost, and a setup cost or time. */
    @Property(tries = 500, seed = "8")
    void roundedIntervalsAreWithinSixPercentOfTheBound(@ForAll long seed) {
        var random = new RandomLines(seed);
        Line any = random.line(random.between(1, 40));
        Line line = any.withProducts(any.products().stream()
                .filter(product -> product.holdingCostPerDay() > 0 && product.setupCost() + product.setupDays() > 0)
                .toList());
        double bound = LowerBound.of(line).costPerDay();

        assertThat(new RoundedIntervals(line).cost()).isBetween(bound * (1 - 1e-9), bound * ROUNDYS_FACTOR);
    }
}
