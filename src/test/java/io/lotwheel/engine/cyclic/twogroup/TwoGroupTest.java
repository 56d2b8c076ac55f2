package io.lotwheel.engine.cyclic.twogroup;

import static io.lotwheel.engine.StrategyName.TWO_GROUP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Plans;
import io.lotwheel.engine.RandomLines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.cyclic.Proposal.Estimate;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.basicperiod.Ladder;
import io.lotwheel.engine.cyclic.basicperiod.WheelSearch;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoGroupTest {
    private static final double BOUND = 31.6208;

    @Test
    void theThresholdGivesThePapersFiguresForBombergersLine() {
        Grouping grouping = Grouping.byThreshold(Lines.bomberger());

        assertThat(grouping.ratio()).isCloseTo(11.885, within(5e-4));
        assertThat(grouping.multiplier()).isEqualTo(3);
        assertThat(grouping.cost() / BOUND).isCloseTo(1.090, within(5e-4));
        assertThat(grouping.cost(2) / BOUND).isCloseTo(1.128, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({"2, 35.727", "3, 35.454", "4, 35.239"})
    void eachRepairIsAsCheapAsTheBaseline(int multiplier, double known) {
        Budget budget = Budget.ofSteps(1_000_000);
        WheelSearch search = new WheelSearch(Lines.bomberger(), SolveOptions.NONE, budget);

        search.improve(List.of(Ladder.twoLevels(multiplier)), budget);

        assertThat(search.cost()).isLessThan(known + 5e-4);
    }

    @Test
    void showsBothEstimatesBesideAWheelThatFits() {
        Solution solution = Plans.solve(Lines.bomberger(), TWO_GROUP);

        assertThat(solution.costPerDay()).isLessThan(35.239);
        assertThat(Set.copyOf(Plans.multipliers(solution))).hasSize(2).contains(1);
        assertThat(solution.estimates())
                .extracting(Estimate::method)
                .containsExactly("Two groups by threshold (k = 3)", "Two groups by best cut (k = 3)");
        assertThat(solution.optimal()).isFalse();
    }

    @Property(tries = 100, seed = "7")
    void theBestCutIsNeverDearerThanTheThreshold(@ForAll long seed) {
        var random = new RandomLines(seed);
        Line line = random.line(random.between(1, 20));

        assertThat(Grouping.byBestCut(line).cost())
                .isFinite()
                .isLessThanOrEqualTo(Grouping.byThreshold(line).cost() * (1 + 1e-12));
    }
}
