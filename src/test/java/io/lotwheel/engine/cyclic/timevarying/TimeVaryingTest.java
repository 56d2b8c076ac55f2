package io.lotwheel.engine.cyclic.timevarying;

import static io.lotwheel.engine.StrategyName.TIME_VARYING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lotwheel.engine.AttributeLines;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solution.Alternative;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.replay.ScheduleCost.ProductCost;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.engine.search.Progress;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeVaryingTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private static Solution solve(Line line, long steps) {
        return Solver.solve(line, TIME_VARYING, SolveOptions.NONE, Budget.ofSteps(steps));
    }

    private static Product product(String code, double minLot, double maxLot, double maxInterval) {
        return Product.of(code, 100, 1000, 0.2, 80, 0.01).withLimits(new Limits(0, minLot, maxLot, maxInterval));
    }

    private static List<Integer> runsPerProduct(Solution plan) {
        return plan.cost().products().stream().map(ProductCost::runs).toList();
    }

    @ParameterizedTest
    @EnumSource
    void reachesTheBaselineOnThePapersLines(PapersLine known) {
        Solution plan = solve(known.line(), 800_000);

        assertThat(known.baselineReachedBy(plan))
                .as("cost %s", known.costOf(plan))
                .isTrue();
        assertThat(plan.optimal()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"30, 0.6", "30, 0.97", "100, 0.85", "300, 0.97", "1000, 0.6"})
    void comesWithinOnePercentOfTheBoundOnLargeLines(int products, double load) {
        Solution plan = solve(Lines.hanson(products, load, products), 10_000);

        assertThat(plan.gap()).isLessThan(0.01);
        assertThat(plan.alternatives()).hasSizeBetween(2, 20);
    }

    @Test
    void alternativesGetCheaperWithMoreRunsAndCanBeTimedAgain() {
        Line line = Lines.atLoad(Lines.bomberger(), 0.95);

        Solution plan = solve(line, 200_000);

        List<Alternative> others = plan.alternatives();
        assertThat(others).hasSizeBetween(8, 20);
        assertThat(others.get(0).sequence()).hasSize(10);
        assertThat(others).extracting(Alternative::costPerDay).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(others).extracting(Alternative::costPerDay).contains(plan.costPerDay());
        assertThat(others)
                .allSatisfy(
                        other -> assertThat(Solver.time(line, other.sequence()).costPerDay())
                                .isCloseTo(other.costPerDay(), withinPercentage(1e-4)));
    }

    @Test
    void aLongerWheelThatSavesNextToNothingIsOnlyAnAlternative() {
        Line line = new Line(List.of(
                Product.of("A", 10, 10_000, 0, 100, 0.01),
                Product.of("B", 10, 10_000, 0, 100, 0.01),
                Product.of("C", 10, 10_000, 0, 100, 0.01 * 1.05 * 1.05)));

        Solution plan = solve(line, 100_000);

        assertThat(runsPerProduct(plan)).containsOnly(1);
        assertThat(plan.alternatives()).anyMatch(other -> other.costPerDay() < plan.costPerDay());
    }

    @Test
    void keepsWithinTheCaps() {
        Solution plan =
                Solver.solve(Lines.bomberger(), TIME_VARYING, new SolveOptions(80, 18, 0), Budget.ofSteps(50_000));

        assertThat(plan.schedule().cycleDays()).isLessThanOrEqualTo(80 + 1e-6);
        assertThat(plan.schedule().runs()).hasSizeBetween(11, 18);
        assertThat(plan.alternatives()).allMatch(other -> other.sequence().size() <= 18);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 20_000})
    void findsAPlanWhereAShelfLifeIsShorterThanAnotherSmallestLotLasts(long steps) {
        Line line = new Line(List.of(product("Fresh", 0, NONE, 5), product("Rare", 3000, NONE, NONE)));

        assertThatThrownBy(() -> Solver.solve(line, StrategyName.ROTATION, SolveOptions.NONE, Budget.ofSteps(steps)))
                .isInstanceOf(PlanningException.class);
        assertThat(runsPerProduct(solve(line, steps)).get(0)).isGreaterThanOrEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 20_000})
    void runsAProductTwiceWhereForbiddenPairsNeedIt(long steps) {
        Line line = new Line(
                List.of(product("Hub", 0, NONE, NONE), product("A", 0, NONE, NONE), product("B", 0, NONE, NONE)),
                List.of(new Changeover("A", "B", Setup.FORBIDDEN), new Changeover("B", "A", Setup.FORBIDDEN)));

        assertThat(runsPerProduct(solve(line, steps)).get(0)).isGreaterThanOrEqualTo(2);
    }

    @Test
    void aLongTailedLineWithChangeoversEndsCloseToItsBound() {
        assertThat(solve(AttributeLines.stored(20), 150_000).gap()).isLessThan(0.03);
    }

    @Test
    void findsTheCommonMultipleOfFixedBatchSizes() {
        Line line = new Line(List.of(
                product("A", 700, 700, NONE),
                product("B", 1000, 1000, NONE),
                product("C", 1200, 1200, NONE),
                product("D", 1500, 1500, NONE)));

        assertThat(runsPerProduct(solve(line, 20_000))).containsExactly(60, 42, 35, 28);
    }

    @Test
    void aFreeSetupDoesNotCrowdOutTheRunsThatFixedBatchesNeed() {
        Line line = new Line(List.of(
                product("A", 700, 700, NONE),
                product("B", 2000, 2000, NONE),
                Product.of("Fast", 100, 1000, 0, 0.01, 0.01)));

        assertThat(runsPerProduct(solve(line, 0))).startsWith(20, 7);
    }

    @Test
    void splitsARunThatWouldOutlastAnotherProductsShelfLife() {
        Line line = new Line(List.of(
                product("Fresh", 0, NONE, 5),
                product("Rare", 20_000, NONE, NONE).withRate(10_000),
                Product.of("Bulk", 500, 1000, 0.2, 5000, 1e-6)));

        assertThat(runsPerProduct(solve(line, 0)).get(2)).isGreaterThan(20);
    }

    @Test
    void buildsStockWhereALargestLotCannotOutlastAnotherSetup() {
        Line line = new Line(List.of(
                product("Small", 0, 200, NONE), product("Slow", 0, NONE, NONE).withSetup(new Setup(4, 500))));

        assertThat(solve(line, 20_000).cost().products().get(0).peakStock()).isGreaterThan(400);
    }

    @Test
    void namesTheLimitsThatItCouldNotMeet() {
        Line line = new Line(List.of(product("Fresh", 0, NONE, 5), product("Rare", 3000, NONE, NONE)));
        SolveOptions fewRuns = new SolveOptions(NONE, 4, 0);

        assertThatThrownBy(() -> Solver.solve(line, TIME_VARYING, fewRuns, Budget.ofSteps(10_000)))
                .isInstanceOf(PlanningException.class)
                .hasMessageContainingAll("No wheel within the limits", "longest interval of product Fresh");
    }

    @Test
    void oneProductMeetsTheBoundAndIsCalledOptimal() {
        Solution plan = solve(new Line(List.of(product("A", 0, NONE, NONE))), 1000);

        assertThat(plan.gap()).isLessThan(1e-9);
        assertThat(plan.optimal()).isTrue();
    }

    @Test
    void aSeedWithAStepBudgetGivesTheSamePlanOnAnyNumberOfCores() {
        Line line = ChangeoverLines.families(12, 0.9, 1);
        List<Solution> plans = List.of(1, 7).stream()
                .map(cores -> Budget.ofSteps(60_000).withSeed(5).withThreads(cores))
                .map(budget -> Solver.solve(line, TIME_VARYING, SolveOptions.NONE, budget))
                .toList();

        assertThat(plans.get(0)).isEqualTo(plans.get(1));
    }

    @Test
    void cancellingEndsEveryThreadWithTheBestPlanSoFar() {
        AtomicBoolean cancelled = new AtomicBoolean();
        List<Progress> reports = new CopyOnWriteArrayList<>();
        Budget anHour = Budget.ofTime(Duration.ofHours(1))
                .withThreads(3)
                .withCancelSignal(cancelled::get)
                .withListener(progress -> {
                    reports.add(progress);
                    cancelled.compareAndSet(false, progress.stage().startsWith("Searching"));
                });

        Solution plan = Solver.solve(Lines.bomberger(), TIME_VARYING, SolveOptions.NONE, anHour);

        assertThat(plan.costPerDay()).isLessThan(32.072);
        assertThat(reports).extracting(Progress::stage).contains("Rounding frequencies", "Trying equal lots");
    }
}
