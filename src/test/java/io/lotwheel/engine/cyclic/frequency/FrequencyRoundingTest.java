package io.lotwheel.engine.cyclic.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.timevarying.ChangeoverLines;
import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrequencyRoundingTest {

    private static Ideals pintoMabert(String setups) {
        return new Ideals(new LineTable(Lines.example("pinto-mabert-" + setups), SolveOptions.NONE));
    }

    private static Solution solve(Line line, StrategyName strategy) {
        return Solver.solve(line, strategy, SolveOptions.NONE, Budget.ofSteps(1_000_000));
    }

    @Test
    void theIdealFrequenciesAreInThePapersProportions() {
        Ideals ideals = pintoMabert("variable");

        assertThat(IntStream.range(0, 5)
                        .mapToDouble(product -> 14.55 * ideals.interval(2) / ideals.interval(product))
                        .toArray())
                .containsExactly(new double[] {7.84, 8.83, 14.55, 4.63, 7.37}, within(0.15));
    }

    @Test
    void roundingGivesThePapersFrequenciesForItsCycleLengths() {
        assertThat(new Frequencies(pintoMabert("fixed"), 317 / 8.0, 0, 0).rounded(0))
                .containsExactly(1, 2, 2, 1, 1);
        assertThat(new Frequencies(pintoMabert("fixed"), 543 / 8.0, 0, 0).rounded(0))
                .containsExactly(2, 3, 3, 2, 2);
        assertThat(new Frequencies(pintoMabert("variable"), 407 / 8.0, 0, 0).rounded(0))
                .containsExactly(2, 2, 3, 1, 2);
    }

    @ParameterizedTest
    @CsvSource({"fixed, 243798", "variable, 226424"})
    void beatsThePapersBestWheel(String setups, double perYear) {
        Solution plan = solve(Lines.example("pinto-mabert-" + setups), StrategyName.FREQUENCY_ROUNDING);

        assertThat(435 * plan.costPerDay()).isLessThan(perYear);
        assertThat(plan.optimal()).isFalse();
    }

    @Test
    void keepsFamiliesTogetherAndSoBeatsTheRotation() {
        Line line = ChangeoverLines.families(60, 0.85, 1);

        assertThat(solve(line, StrategyName.FREQUENCY_ROUNDING).costPerDay())
                .isLessThan(solve(line, StrategyName.ROTATION).costPerDay());
    }

    @Test
    void meetsTightLotLimitsOnALineTooLargeForExactTiming() {
        Line free = Lines.hanson(1500, 0.6, 1);
        Line line = free.withProducts(free.products().stream()
                .map(product -> {
                    double lot = product.demandPerDay() * (product.setupCost() < 100 ? 1000 : 1500);
                    return product.withLimits(new Limits(0, lot, lot, Double.POSITIVE_INFINITY));
                })
                .toList());

        Solution plan = Solver.solve(line, StrategyName.FREQUENCY_ROUNDING, SolveOptions.NONE, Budget.ofSteps(0));

        assertThat(plan.schedule().cycleDays()).isCloseTo(3000, within(1e-3));
    }
}
