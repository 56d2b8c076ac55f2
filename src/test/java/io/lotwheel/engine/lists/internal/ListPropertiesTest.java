package io.lotwheel.engine.lists.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.RandomLines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Cleaning;
import io.lotwheel.engine.model.CleaningClock;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.LineSettings;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.policy.internal.FixedLots;
import io.lotwheel.engine.recovery.Goal;
import io.lotwheel.engine.recovery.Recovery;
import io.lotwheel.engine.recovery.SearchMethod;
import io.lotwheel.engine.replay.Replay;
import io.lotwheel.engine.replay.internal.Downtime;
import io.lotwheel.engine.replay.internal.Simulator;
import io.lotwheel.engine.replay.internal.Tally;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Seeded random lines, with matrices, families, forbidden pairs and limits. */
class ListPropertiesTest {
    private record Case(long seed, Line line, Schedule wheel) {}

    @Test
    void followedUnderSteadyDemandTheListsFillEverythingAtTheWheelsCost() {
        for (Case each : cases(100, 8, line -> line)) {
            double cycle = each.wheel().cycleDays();
            double[][] demand = new double[(int) Math.round(cycle * Math.ceil(100 / cycle))][];
            Arrays.fill(demand, Demand.ratesOf(each.line()));
            var scheduler =
                    new ListScheduler(new ListMaker(each.line(), each.wheel()), day -> Policy.certain(RunOrder.KEEP));
            Situation opening = FixedLots.opening(each.line(), each.wheel());

            Tally tally = new Simulator(opening, Downtime.NONE).live(demand, 5, scheduler);

            assertThat(tally.fillRate()).as("seed %d", each.seed()).isGreaterThan(1 - 1e-6);
            assertThat(tally.costPerDay())
                    .as("seed %d", each.seed())
                    .isLessThan(1.02 * Replay.of(each.line(), each.wheel()).costPerDay());
        }
    }

    @Test
    void aFreeListHasNoStockOutWhereARecoveryFindsAWay() {
        int recoverable = 0;
        for (Case each : cases(200, 16, line -> line)) {
            Situation count = Counts.disturbed(each.line(), each.wheel(), 0.5, each.seed());
            if (Recovery.plan(count, new Goal.Cycle(each.wheel()), SearchMethod.EXACT, Budget.ofSteps(300_000))
                            .rejoinAt()
                    != null) {
                recoverable++;
                PlannedList list = new ListMaker(each.line(), each.wheel())
                        .make(ListRequest.of(count, Policy.certain(RunOrder.FREE)));

                assertThat(list.shortages()).as("seed %d", each.seed()).isEmpty();
            }
        }
        assertThat(recoverable).isGreaterThan(8);
    }

    @Test
    void asALastResortAListChangesOverByWayOfAProductThatItDoesNotMake() {
        Line line = new Line(
                List.of(
                        Product.of("A", 10, 100, 0.1, 50, 0.1),
                        Product.of("B", 10, 100, 0.1, 50, 0.1),
                        Product.of("C", 10, 100, 0.1, 50, 0.1)),
                List.of(new Changeover("A", "C", new Setup(2, 50))));
        Schedule wheel = Counts.wheel(line, StrategyName.ROTATION);
        var count = new Situation(line, Map.of("A", 500.0, "B", 5000.0, "C", 2.0), "A", 0);

        PlannedList list = new ListMaker(line, wheel).make(ListRequest.of(count, Policy.certain(RunOrder.FREE)));

        assertThat(list.shortages()).isEmpty();
        assertThat(list.runs().stream().map(Run::product)).startsWith("B", "C");
        assertThat(list.notes()).singleElement().asString().contains("by way of");
    }

    @Test
    void everyListKeepsPacksBatchesCleaningAndTheLargestStock() {
        for (Case each : cases(300, 10, ListPropertiesTest::asAPlantHasIt)) {
            Situation count = Counts.disturbed(each.line(), each.wheel(), 0.3, each.seed());
            RunOrder order = each.seed() % 2 == 0 ? RunOrder.KEEP : RunOrder.FREE;
            PlannedList list = new ListMaker(each.line(), each.wheel())
                    .make(ListRequest.of(count, Policy.certain(order)).withDays(30));

            var clock = new CleaningClock(each.line(), 0);
            Product last = each.line().product(count.setUpFor());
            assertThat(list.runs()).as("seed %d", each.seed()).isNotEmpty();
            for (Run run : list.runs()) {
                Product product = each.line().product(run.product());
                double step = Math.max(product.batch(), product.packSize());
                assertThat(clock.pass(each.line().setup(last, product), run))
                        .as("seed %d", each.seed())
                        .isTrue();
                assertThat(run.quantity() / step).isCloseTo(Math.rint(run.quantity() / step), within(1e-6));
                assertThat(list.projection().curves().get(run.product()).at(Math.min(30, run.end())))
                        .isLessThan(product.details().maxStock() * 1.00001);
                last = product;
            }
        }
    }

    private static Line asAPlantHasIt(Line line) {
        List<Product> products = IntStream.range(0, line.size())
                .mapToObj(i -> {
                    Product product = line.product(i).withLimits(Limits.NONE);
                    double demand = product.demandPerDay();
                    return i % 2 == 0
                            ? product.withPackSize(Math.ceil(demand / 10))
                            : product.withDetails(ProductDetails.NONE
                                    .withBatchSize(2 * demand)
                                    .withMaxStock(25 * demand));
                })
                .toList();
        return line.withProducts(products)
                .withSettings(LineSettings.NONE.withCleaning(new Cleaning(8, new Setup(0.2, 30))));
    }

    /** The first so many lines from a seed on that have a wheel. */
    private static List<Case> cases(long firstSeed, int count, UnaryOperator<Line> change) {
        List<Case> cases = new ArrayList<>();
        for (long seed = firstSeed; cases.size() < count; seed++) {
            var random = new RandomLines(seed);
            Line line = random.line(random.between(3, 8));
            line = line.withProducts(line.products().stream()
                    .map(product -> product.withServiceLevel(1))
                    .toList());
            line = seed % 4 == 1 ? random.withMatrix(line, 0.15) : seed % 4 == 2 ? random.withFamilies(line, 3) : line;
            line = change.apply(seed % 3 == 1 ? random.withLimits(line) : line);
            try {
                Schedule wheel =
                        Counts.wheel(line, seed % 2 == 0 ? StrategyName.POWER_OF_TWO : StrategyName.FREQUENCY_ROUNDING);
                if (wheel.runs().size() < 2 * wheel.cycleDays()) {
                    cases.add(new Case(seed, line, wheel));
                }
            } catch (PlanningException limitsAllowNoWheel) {
                assertThat(seed).isLessThan(firstSeed + 5L * count);
            }
        }
        return cases;
    }
}
