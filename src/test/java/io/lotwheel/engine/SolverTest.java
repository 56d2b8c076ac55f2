package io.lotwheel.engine;

import static io.lotwheel.engine.RandomLines.NO_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.InvalidScheduleException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
    private static final long STEPS = 50_000;

    /** H = 0.45, so its own best interval is 10 days, at 9 a day. */
    private static final Product A = Product.of("A", 10, 100, 0.5, 45, 0.1);

    @ParameterizedTest
    @EnumSource
    void aSingleProductRunsAtItsOwnBestIntervalBesideOneWithoutDemand(StrategyName name) {
        Product dormant = Product.of("dormant", 0, 100, 1, 45, 0.1).withLimits(new Limits(20, 5, 10, 1));

        Solution solution = Plans.solve(new Line(List.of(dormant, A)), name, STEPS);

        assertThat(solution.costPerDay()).isCloseTo(9 + 2, within(1e-6));
        assertThat(solution.gap()).isCloseTo(0, within(1e-6));
        assertThat(solution.schedule().runs()).hasSize(1);
        assertThat(solution.schedule().openingStock()).containsEntry("dormant", 20.0);
    }

    @ParameterizedTest
    @EnumSource
    void aServiceLevelLowersTheCost(StrategyName name) {
        assertThat(Plans.solve(new Line(List.of(A.withServiceLevel(0.9))), name, STEPS)
                        .costPerDay())
                .isCloseTo(8.1, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void freeSetupsGiveACycleOfOneDayAndNoClaim(StrategyName name) {
        Line line = new Line(List.of(Product.of("A", 10, 100, 0, 0, 1), Product.of("B", 20, 100, 0, 0, 1)));

        Solution solution = Plans.solve(line, name, STEPS);

        assertThat(solution.schedule().cycleDays()).isEqualTo(1);
        assertThat(solution.optimal()).isFalse();
        assertThat(solution.notes()).singleElement().asString().contains("a shorter cycle is always cheaper");
    }

    @ParameterizedTest
    @EnumSource
    void freeStockGivesACycleOfTwentyDaysAndNoClaim(StrategyName name) {
        Line line = new Line(List.of(Product.of("A", 10, 100, 1, 5, 0), Product.of("B", 20, 100, 1, 9, 0)));

        Solution solution = Plans.solve(line, name, STEPS);

        assertThat(solution.schedule().cycleDays()).isEqualTo(20);
        assertThat(solution.optimal()).isFalse();
        assertThat(solution.notes()).singleElement().asString().contains("a longer cycle is always cheaper");
    }

    @Test
    void aSnappedPeriodSaysWhatItCosts() {
        Solution solution = Plans.solve(
                new Line(List.of(A)), StrategyName.POWER_OF_TWO, new SolveOptions(NO_LIMIT, Integer.MAX_VALUE, 15));

        assertThat(solution.pattern().periodDays()).isEqualTo(15);
        assertThat(solution.notes()).singleElement().asString().contains("15 working days", "0.75 a day (8.3%)");
    }

    @Test
    void refusesAStrategyThatCannotHonourAFeatureAndNamesThoseThatCan() {
        Line line = new RandomLines(1).withFamilies(Lines.bomberger(), 2);

        assertThatThrownBy(() -> Plans.solve(line, StrategyName.POWER_OF_PRIMES))
                .isInstanceOf(PlanningException.class)
                .hasMessageContainingAll("power-of-primes cannot honour changeovers", "rotation, power-of-two,");
    }

    @Test
    void namesAreTheirIds() {
        assertThat(StrategyName.of("power-of-two-rounding")).isEqualTo(StrategyName.POWER_OF_TWO_ROUNDING);
        assertThatThrownBy(() -> StrategyName.of("best")).hasMessageContainingAll("\"best\"", "time-varying");
    }

    @Test
    void anAlternativeThatFailsTheReplayIsNotLetOut() {
        Line line = Lines.bomberger();
        Schedule good = Plans.solve(line, StrategyName.ROTATION).schedule();
        Schedule stretched = new Schedule(2 * good.cycleDays(), good.openingStock(), good.runs());

        assertThatThrownBy(() -> Solver.judge(line, Proposal.of(good, false).withAlternatives(List.of(stretched))))
                .isInstanceOf(InvalidScheduleException.class);
    }

    @Test
    void aPeriodStepThatWouldOverflowTheCostIsRefused() {
        assertThatThrownBy(() -> new SolveOptions(Double.POSITIVE_INFINITY, Integer.MAX_VALUE, 1e300))
                .isInstanceOf(PlanningException.class)
                .hasMessageContainingAll("step of the basic period", "too large");
    }
}
