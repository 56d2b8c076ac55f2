package io.lotwheel.engine.cyclic.timevarying;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.timing.PlantedWheel;
import io.lotwheel.engine.cyclic.timing.SequenceTiming;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.replay.Replay;
import io.lotwheel.engine.search.Budget;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** The solver replays every plan and alternative and checks the caps, so a solution that it returns is valid. */
class UnequalLotPropertiesTest {

    @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF)
    void timeVaryingFindsAPlanWheneverOneWasPlanted(@ForAll @IntRange(min = 1, max = 12) int size, @ForAll long seed) {
        PlantedWheel planted = PlantedWheel.of(size, seed);

        Solution plan =
                Solver.solve(planted.line(), StrategyName.TIME_VARYING, planted.options(), Budget.ofSteps(50_000));

        double plantedCost = Replay.of(planted.line(), planted.schedule()).costPerDay();
        assertThat(plan.costPerDay()).isBetween(plan.lowerBound(), plantedCost * 1.002);
    }

    @Property(tries = 25, seed = "2", shrinking = ShrinkingMode.OFF)
    void enumerationIsNeverDearerThanAShortPlantedWheel(
            @ForAll @IntRange(min = 1, max = 3) int size, @ForAll long seed) {
        PlantedWheel planted = PlantedWheel.of(size, seed);

        Solution plan = Solver.solve(
                planted.line(), StrategyName.CYCLE_ENUMERATION, planted.options(), Budget.ofSteps(300_000));

        double timedCost = Solver.judge(
                        planted.line(), SequenceTiming.propose(planted.line(), planted.order(), planted.options()))
                .costPerDay();
        assertThat(plan.costPerDay()).isBetween(plan.lowerBound(), timedCost * (1 + 1e-6));
    }

    @Property(tries = 12, seed = "3", shrinking = ShrinkingMode.OFF)
    void theSearchesAreNeverDearerThanTheMethodsThatTheyStartFrom(
            @ForAll @IntRange(min = 2, max = 5) int size,
            @ForAll @DoubleRange(min = 0.1, max = 0.98) double load,
            @ForAll long seed) {
        Line line = Lines.hanson(size, load, seed);
        StrategyName search = size <= 3 ? StrategyName.CYCLE_ENUMERATION : StrategyName.TIME_VARYING;

        double searched = cost(line, search);

        assertThat(List.of(
                        StrategyName.ROTATION,
                        StrategyName.POWER_OF_TWO,
                        StrategyName.POWER_OF_PRIMES,
                        StrategyName.FREQUENCY_ROUNDING))
                .allSatisfy(start -> assertThat(searched).isLessThanOrEqualTo(cost(line, start) * (1 + 1e-8)));
    }

    private static double cost(Line line, StrategyName strategy) {
        return Solver.solve(line, strategy, SolveOptions.NONE, Budget.ofSteps(200_000))
                .costPerDay();
    }
}
