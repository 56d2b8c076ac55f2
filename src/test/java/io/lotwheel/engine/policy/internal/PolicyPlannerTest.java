package io.lotwheel.engine.policy.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.lists.internal.Counts;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.replay.Replay;
import io.lotwheel.engine.search.Budget;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PolicyPlannerTest {
    private static final Line LINE = RandomDemand.line(5, 0.75, 1);
    private static final DemandHistory ORDERS = RandomDemand.orders(LINE, 1500, 2);
    private static final DemandHistory PAST = ORDERS.first(500);
    private static final long STEPS = 8_000_000;

    @ParameterizedTest
    @EnumSource(RunOrder.class)
    void thePromiseIsKeptOnDaysThatThePlanNeverSaw(RunOrder order) {
        PolicyPlan plan = plan(LINE, PolicyRequest.of(PAST, 0.97), order, STEPS);
        Promise promise = plan.promise();

        Backtest lived = backtest(plan, PAST.days());

        assertThat(lived.replanned()).isFalse();
        assertThat(promise.fillRate()).isBetween(0.96, 0.97);
        assertThat(lived.plan().fillRate())
                .isGreaterThan(promise.fillRate() - 0.01)
                .isGreaterThan(lived.fixedLots().fillRate());
        assertThat(lived.plan().costPerDay()).isCloseTo(promise.costPerDay(), withinPercentage(7));
        var yardsticks = new Yardsticks(LINE, Counts.wheel(LINE, StrategyName.POWER_OF_TWO), PAST, 0.97);
        assertThat(lived.plan().costPerDay())
                .isLessThan(yardsticks.textbookCost(lived.plan().fillRate(), ORDERS.daysFrom(PAST.days(), LINE)));
        assertThat(Replay.of(LINE, plan.solution().schedule()).costPerDay())
                .isEqualTo(plan.solution().costPerDay());
        assertThat(promise.frontier())
                .hasSizeGreaterThan(2)
                .isSortedAccordingTo(Comparator.comparingDouble(Promise.Point::costPerDay));
    }

    @Test
    void aStepBudgetGivesTheSamePlanOnAnyNumberOfThreads() {
        var request = PolicyRequest.of(PAST, 0.95);
        List<Promise> promises = Stream.of(1, 3)
                .map(threads -> PolicyPlanner.plan(
                        LINE,
                        StrategyName.ROTATION,
                        SolveOptions.NONE,
                        request,
                        List.of(RunOrder.FREE),
                        Budget.ofSteps(500_000).withThreads(threads)))
                .map(plans -> plans.get(0).promise())
                .toList();

        assertThat(promises.get(0)).isEqualTo(promises.get(1));
    }

    @Test
    void aThinHistoryPromisesLessThanItsSimulation() {
        Promise promise = plan(LINE, PolicyRequest.of(ORDERS.first(40), 0.98), RunOrder.FREE, STEPS / 4)
                .promise();

        assertThat(promise.notes()).anyMatch(note -> note.contains("history is thin: 40 working days"));
        assertThat(promise.fillRate()).isLessThan(promise.fillRates().mean() - 0.005);
    }

    @Test
    void aTargetThatTheCapacityCannotReachIsNotPromised() {
        var request = PolicyRequest.of(PAST, 0.99).withBreakdowns(new PolicyRequest.Breakdowns(0.2, 2));

        Promise promise = plan(LINE, request, RunOrder.FREE, STEPS / 4).promise();

        assertThat(promise.fillRate()).isLessThan(0.95);
        assertThat(promise.notes()).anyMatch(note -> note.contains("was not reached") && note.contains("More hours"));
    }

    @Test
    void aProductsOwnTargetIsMetWithATypedVariability() {
        Line line = LINE.withProducts(LINE.products().stream()
                .map(product -> product.code().equals("P2")
                        ? product.withDetails(ProductDetails.NONE.withFillRate(0.99))
                        : product)
                .toList());

        Promise promise =
                plan(line, PolicyRequest.of(null, 0.9), RunOrder.FREE, STEPS).promise();

        assertThat(promise.products().get(1).fillRate()).isGreaterThan(0.98);
        assertThat(promise.products().get(0).fillRate()).isLessThan(0.97);
        assertThat(promise.notes()).anyMatch(note -> note.startsWith("There is no history"));
    }

    @Test
    void aBacktestOfDaysThatThePlanHasSeenMakesItsTargetsAgainWithoutThem() {
        PolicyPlan plan = plan(LINE, PolicyRequest.of(ORDERS, 0.97), RunOrder.FREE, 0);

        assertThat(backtest(plan, 1400).replanned()).isTrue();
        assertThatThrownBy(() -> backtest(plan, 1495)).hasMessageContaining("at least 20 working days");
    }

    @Test
    void theForecastFollowsALevelThatDriftsAndNotOneThatStays() {
        Map<String, double[]> drifting = new HashMap<>();
        LINE.products()
                .forEach(product -> drifting.put(
                        product.code(),
                        IntStream.range(0, 500)
                                .mapToDouble(day -> PAST.of(product.code())[day] * (1 + 0.6 * Math.sin(day / 50.0)))
                                .toArray()));

        assertThat(new DemandModel(LINE, PolicyRequest.of(PAST, 0.98)).halfLifeDays)
                .isZero();
        assertThat(new DemandModel(LINE, PolicyRequest.of(new DemandHistory(drifting, 1), 0.98)).halfLifeDays)
                .isPositive();
    }

    @Test
    void theLossFunctionsGiveTheirKnownValues() {
        var random = new SplittableRandom(1);
        double gammaLoss = DoubleStream.generate(() -> Math.max(0, 6 * Gamma.draw(Math.sqrt(0.5), random) - 4))
                .limit(400_000)
                .average()
                .orElseThrow();

        assertThat(Yardsticks.normalLoss(1.3)).isCloseTo(0.0455279621, within(1e-7));
        assertThat(3 * Yardsticks.normalLoss((18.6 - 15) / 3)).isCloseTo(0.1683073522, within(1e-7));
        assertThat(gammaLoss).isCloseTo(2.6359713812, within(0.02));
    }

    private static PolicyPlan plan(Line line, PolicyRequest request, RunOrder order, long steps) {
        return PolicyPlanner.plan(
                        line,
                        StrategyName.POWER_OF_TWO,
                        SolveOptions.NONE,
                        request,
                        List.of(order),
                        Budget.ofSteps(steps))
                .get(0);
    }

    private static Backtest backtest(PolicyPlan plan, int fromDay) {
        var entrant = new Backtest.Entrant(
                plan.solution().schedule(), plan.policy(), plan.promise().historyDays());
        return Backtest.of(
                LINE,
                PolicyRequest.of(ORDERS, plan.promise().targetFillRate()),
                fromDay,
                entrant,
                null,
                Budget.ofSteps(500_000));
    }
}
