package io.lotwheel.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.BatchStock;
import io.lotwheel.engine.model.Cleaning;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.LineSettings;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.recovery.Goal;
import io.lotwheel.engine.recovery.Recovery;
import io.lotwheel.engine.recovery.RecoveryPlan;
import io.lotwheel.engine.recovery.SearchMethod;
import io.lotwheel.engine.recovery.Verdict;
import io.lotwheel.engine.replay.Replay;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Wheels for lines with batches, cleanings, largest stocks and products that are made to order. */
class PlantWheelsTest {
    private static final long STEPS = 10_000;

    private static Line eight(UnaryOperator<Product> change) {
        return new Line(IntStream.range(0, 8)
                .mapToObj(i -> change.apply(
                        Product.of("P" + i, 40 + 17 * i, 1200 + 90 * i, 0.15, 90 + 20 * i, 0.01 + 0.004 * i)))
                .toList());
    }

    private static Solution solve(Line line, StrategyName strategy) {
        return Solver.solve(line, strategy, SolveOptions.NONE, Budget.ofSteps(STEPS));
    }

    /** Follows the wheel in whole batches, from its opening stock less the average surplus, and returns the cost a day. */
    private static double costOnTheFloor(Line line, Schedule wheel) {
        var batches = new BatchStock(line, wheel);
        Map<String, Double> ahead = new HashMap<>();
        List<Run> runs = new ArrayList<>();
        double free = 0;
        double cost = 0;
        int cycles = Math.max(3, 2000 / wheel.runs().size());
        for (int cycle = 0; cycle < cycles; cycle++) {
            for (Run planned : wheel.runs()) {
                Product product = line.product(planned.product());
                double owed = planned.quantity() - ahead.getOrDefault(product.code(), 0.0);
                double lot = product.batch() == 0 ? owed : product.batch() * Math.ceil(owed / product.batch() - 1e-6);
                ahead.put(product.code(), lot - owed);
                if (lot > 0) {
                    assertThat(lot).isBetween(product.smallestLot() * 0.999999, product.largestLot() * 1.000001);
                    double due = planned.setupStart() + cycle * wheel.cycleDays();
                    runs.add(Run.of(product, Math.max(free, due), product.ownSetup(), lot));
                    free = runs.get(runs.size() - 1).end();
                    cost += product.setupCost();
                }
            }
        }
        Map<String, Double> opening = new HashMap<>(wheel.openingStock());
        opening.replaceAll((code, stock) -> stock - batches.surplus(line.product(code)));
        double days = Math.max(free, cycles * wheel.cycleDays());
        for (var curve : StockCurve.of(line, opening, runs, days).entrySet()) {
            Product product = line.product(curve.getKey());
            assertThat(curve.getValue().lowest()).isGreaterThan(-1e-3 * product.demandPerDay());
            assertThat(curve.getValue().highest()).isLessThan(product.details().maxStock() * 1.0001);
            cost += curve.getValue().unitDaysHeld() * product.holdingCostPerDay();
        }
        return cost / days;
    }

    @ParameterizedTest
    @EnumSource(names = {"ROTATION", "POWER_OF_TWO", "TIME_VARYING"})
    void lotsOfOneSizeAreBatchesAndTheStatedCostCoversThem(StrategyName strategy) {
        Line line = eight(product -> product.withLimits(new Limits(0, 1000, 1000, Double.POSITIVE_INFINITY)));
        Solution plan = solve(line, strategy);
        if (plan.schedule().runs().stream().anyMatch(run -> run.quantity() < 999.9)) {
            assertThat(plan.notes()).anyMatch(note -> note.contains("whole batches"));
        }
        assertThat(costOnTheFloor(line, plan.schedule())).isBetween(0.8 * plan.costPerDay(), 1.01 * plan.costPerDay());
    }

    @Test
    void theReplayRefusesAWheelWithoutTheStockForItsBatches() {
        Schedule wheel = solve(eight(product -> product), StrategyName.ROTATION).schedule();
        Line batched = eight(product -> product.withDetails(ProductDetails.NONE.withBatchSize(300)));
        assertThatThrownBy(() -> Replay.of(batched, wheel)).hasMessageContaining("whole batches need");
    }

    @Test
    void cleaningsArePlannedAndCharged() {
        Line plain = eight(product -> product);
        Line line = plain.withSettings(LineSettings.NONE.withCleaning(new Cleaning(1, new Setup(0.25, 400))));
        Solution before = solve(plain, StrategyName.POWER_OF_TWO);
        Solution plan = solve(line, StrategyName.POWER_OF_TWO);
        double running = 0;
        for (Run run : plan.schedule().runs()) {
            running = (run.start() - run.setupStart() > 0.2499 ? 0 : running) + run.end() - run.start();
            assertThat(running).isLessThan(1.0001);
        }
        assertThat(plan.costPerDay()).isGreaterThan(before.costPerDay());
        assertThatThrownBy(() -> Replay.of(line, before.schedule())).hasMessageContaining("never cleans");
        assertThatThrownBy(() -> solve(
                        plain.withSettings(LineSettings.NONE.withCleaning(new Cleaning(1, new Setup(1, 0)))),
                        StrategyName.ROTATION))
                .hasMessageContaining("leaves none for setups");
    }

    @Test
    void whatIsMadeToOrderHasAPlaceButNoStockAndNeverRunsOut() {
        Line line = eight(product -> product.withDetails(
                ProductDetails.NONE.withMakeToOrder(product.code().equals("P3"))));
        Solution plan = solve(line, StrategyName.POWER_OF_TWO);
        assertThat(plan.schedule().openingStock()).containsEntry("P3", 0.0);
        assertThat(plan.cost().products().get(3).holdingCostPerDay()).isZero();
        assertThat(plan.cost().products().get(3).runs()).isPositive();
        RecoveryPlan recovery = Recovery.plan(
                new Situation(line, plan.schedule().openingStock(), "P0", 0).plus(Map.of("P0", 200.0, "P1", 300.0)),
                new Goal.Cycle(plan.schedule()),
                SearchMethod.BEAM,
                Budget.ofSteps(200_000));
        assertThat(recovery.verdict()).isIn(Verdict.ON_PLAN, Verdict.RECOVERABLE);
    }

    @Test
    void everyStrategyCountsTheHourlyCost() {
        Line hourly = eight(product -> product.withSetup(new Setup(0.15, 0)))
                .withSettings(LineSettings.NONE.withCostPerSetupDay(2000));
        Line stated = eight(product -> product.withSetup(new Setup(0.15, 300)));
        for (StrategyName strategy :
                List.of(StrategyName.TWO_GROUP, StrategyName.POWER_OF_TWO_ROUNDING, StrategyName.POWER_OF_PRIMES)) {
            assertThat(solve(hourly, strategy).costPerDay())
                    .isCloseTo(solve(stated, strategy).costPerDay(), within(1e-6));
        }
    }

    @Test
    void mixedLinesGetWheelsThatHoldOnTheFloorAndCanBeRecovered() {
        int planned = 0;
        for (int seed = 0; seed < 48; seed++) {
            var random = new SplittableRandom(seed);
            Line line = eight(product -> product.withDetails(ProductDetails.NONE
                    .withBatchSize(random.nextInt(3) == 0 ? random.nextInt(100, 900) : 0)
                    .withMaxStock(random.nextInt(3) == 0 ? random.nextInt(1500, 2500) : Double.POSITIVE_INFINITY)
                    .withMakeToOrder(random.nextInt(8) == 0)));
            if (seed % 2 == 1) {
                line = line.withSettings(
                        LineSettings.NONE.withCleaning(new Cleaning(random.nextDouble(1, 6), new Setup(0.3, 50))));
            }
            StrategyName strategy = List.of(StrategyName.ROTATION, StrategyName.POWER_OF_TWO, StrategyName.TIME_VARYING)
                    .get(seed % 3);
            Optional<Solution> plan = Plans.attempt(line, strategy, SolveOptions.NONE, STEPS);
            if (plan.isPresent()) {
                planned++;
                Schedule wheel = plan.get().schedule();
                assertThat(plan.get().lowerBound())
                        .isLessThanOrEqualTo(plan.get().costPerDay());
                if (seed % 2 == 0) {
                    assertThat(costOnTheFloor(line, wheel))
                            .isLessThan(1.02 * plan.get().costPerDay());
                }
                assertThat(Recovery.plan(
                                        new Situation(line, wheel.openingStock(), "P2", 0.3),
                                        new Goal.Cycle(wheel),
                                        SearchMethod.BEAM,
                                        Budget.ofSteps(5000))
                                .verdict())
                        .isNotNull();
            }
        }
        assertThat(planned).isGreaterThanOrEqualTo(46);
    }
}
