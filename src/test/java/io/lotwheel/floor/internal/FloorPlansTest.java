package io.lotwheel.floor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.planning.PlanState;
import io.lotwheel.recovery.RecoveryOrder;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What governs the floor, and what is said of it. */
@QuarkusTest
class FloorPlansTest extends FloorTestBase {
    private static final Schedule WHEEL = CHEAP.solution().schedule();

    @Inject
    WheelStarts starts;

    private static Situation onPlanAt(double day) {
        Line line = Lines.bomberger();
        Map<String, Double> stock = new HashMap<>();
        StockCurve.of(line, WHEEL.openingStock(), WHEEL.runs(), WHEEL.cycleDays())
                .forEach((code, curve) -> stock.put(code, curve.at(day) + 1));
        String last = WHEEL.runs().stream()
                .filter(run -> run.start() <= day)
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .product();
        return new Situation(line, stock, last, 0);
    }

    @Test
    void theFloorEntersAWheelWhereTheReviewSaid() {
        long line = open(Lines.bomberger());
        Run eighth = WHEEL.runs().get(7);
        Situation stock = onPlanAt(eighth.setupStart());
        long count = count(line, stock.stock(), stock.setUpFor());
        long plan = submitted(line, CHEAP);

        StartPreview told = starts.preview(MANAGER, plan);
        as(MANAGER)
                .get("/plans/{id}/review", plan)
                .then()
                .body(
                        "stock.allowed",
                        is(true),
                        "stock.sentence",
                        containsString("at day " + Figures.fixed(told.entryDay())));
        as(MANAGER)
                .body(Map.of("password", PASSWORD, "stockCountId", count - 1))
                .post("/plans/{id}/approve", plan)
                .then()
                .statusCode(409);
        as(MANAGER)
                .body(Map.of("password", PASSWORD))
                .post("/plans/{id}/approve", plan)
                .then()
                .statusCode(200);

        assertThat(told.entryDay()).isCloseTo(eighth.setupStart(), within(0.05));
        assertThat(runs(line, 60).stream()
                        .map(FloorRun::product)
                        .dropWhile(stock.setUpFor()::equals)
                        .limit(3))
                .containsExactlyElementsOf(
                        WHEEL.runs().subList(7, 10).stream().map(Run::product).toList());
        assertThat(statuses.of(AUDITOR, line).kind()).isEqualTo(FloorStatus.Kind.COVERED);
        assertThat(actions(line)).endsWith("plan.activated", "plan.entered");

        List<FloorRun> before = runs(line, 60);
        count(line, WHEEL.openingStock(), "P1");
        assertThat(runs(line, 60)).as("a later count moves no run").containsAll(before.subList(1, before.size()));
    }

    @Test
    void aWheelThatTheStockDoesNotCoverBeginsWithWhatIsShortest() {
        long line = open(FOUR);
        long plan = submitted(line, rotationOf(line));
        List<String> order = plans.get(AUDITOR, plan).requireSolution().schedule().runs().stream()
                .map(Run::product)
                .toList();
        count(
                line,
                Map.of(order.get(0), 350.0, order.get(1), 500.0, order.get(2), 5.0, order.get(3), 200.0),
                order.get(0));

        StartPreview told = starts.preview(MANAGER, plan);
        approve(MANAGER, plan, null);

        assertThat(told.covered()).isFalse();
        assertThat(runs(line, 7).get(0).product()).isEqualTo(order.get(2)).isEqualTo(told.firstRun());
        DatedShortage first = statuses.of(AUDITOR, line).shortages().get(0);
        assertThat(first.product())
                .isEqualTo(order.get(2))
                .isEqualTo(told.status().shortages().get(0).product());
        assertThat(first.day()).as("five units last a twentieth of a day").isCloseTo(0.05, within(1e-6));
    }

    @Test
    void aWheelThatStartsLaterTakesTheStockThatTheOldOneLeaves() {
        long line = open(Lines.bomberger());
        active(line, DEAR);
        Schedule old = DEAR.solution().schedule();
        Map<String, Double> plenty = new HashMap<>(old.openingStock());
        plenty.replaceAll(
                (code, units) -> units + 200 * Lines.bomberger().product(code).demandPerDay());
        count(line, plenty, old.runs().get(old.runs().size() - 1).product());
        Instant start = Instant.now().plus(Duration.ofDays(5)).truncatedTo(ChronoUnit.SECONDS);
        long next = approve(MANAGER, submitted(line, CHEAP), start).plan().id();

        FloorRun running = floor.during(AUDITOR, line, null, 5, true).runs().stream()
                .reduce((earlier, later) -> later)
                .orElseThrow();

        assertThat(starts.preview(MANAGER, next).carried()).isTrue();
        assertThat(floor.during(AUDITOR, line, start, 28, true).runs().get(0).after())
                .isEqualTo(running.product());
    }

    @Test
    void aProductWithoutDemandDoesNotCostTheLineItsWheel() {
        long line = open(Lines.bomberger());
        long plan = active(line, CHEAP);
        change(
                line,
                data -> data.withProducts(Stream.concat(
                                data.line().products().stream(), Stream.of(Product.of("New", 0, 100, 0.1, 10, 0.01)))
                        .toList()));

        assertLeadsBackIntoTheWheel(line);
        assertThat(floor.during(AUDITOR, line, null, 7, true).plan().rejoinsPlanId())
                .isEqualTo(plan);
    }

    @Test
    void norDoesAChangeOfDemand() {
        long line = open(Lines.bomberger());
        active(line, CHEAP);
        editProduct(line, "P1", product -> product.withDemand(product.demandPerDay() / 2));

        assertLeadsBackIntoTheWheel(line);
    }

    private void assertLeadsBackIntoTheWheel(long line) {
        Situation stock = onPlanAt(WHEEL.runs().get(7).setupStart());
        Map<String, Double> low = new HashMap<>(stock.stock());
        low.replaceAll((code, units) ->
                0.9 * units + 4 * Lines.bomberger().product(code).demandPerDay());
        approvedRecovery(count(line, low, stock.setUpFor()), RecoveryOrder.DEFAULT);

        List<String> resumed = runs(line, 400).stream()
                .filter(run -> !run.recovery())
                .map(FloorRun::product)
                .toList();
        assertThat(Collections.indexOfSubList(resumed, order(line))).isNotNegative();
    }

    @Test
    void anyOtherCycleIsANewSchedule() {
        long line = running();
        change(
                line,
                data -> data.withProducts(Stream.concat(
                                data.line().products().stream(), Stream.of(Product.of("E", 20, 640, 0.1, 170, 0.05)))
                        .toList()));
        assertThat(statuses.of(AUDITOR, line).kind()).isEqualTo(FloorStatus.Kind.NO_COUNT);
        long count = count(line, Map.of("A", 300.0, "B", 300.0, "C", 300.0, "D", 300.0, "E", 100.0), "A");

        assertThatThrownBy(() -> approvedRecovery(count, RecoveryOrder.DEFAULT))
                .hasMessageContaining("That is a new schedule");
        assertThat(statuses.of(AUDITOR, line).shortages())
                .extracting(DatedShortage::product)
                .contains("E");
        long list = listDrafts.make(SCHEDULER, line, RunListOrder.DEFAULT).id();
        assertThat(releases.release(SCHEDULER, list, null).state()).isEqualTo(RunListState.SUBMITTED);
    }

    @Test
    void aRotationThatNobodyApprovedIsNotRun() {
        long line = open(FOUR);
        approvedRecovery(
                count(line, Map.of("A", 300.0, "B", 300.0, "C", 300.0, "D", 300.0), "A"), RecoveryOrder.DEFAULT);

        assertThat(runs(line, 90)).isNotEmpty().allMatch(FloorRun::recovery);
        assertThat(statuses.of(AUDITOR, line).shortages()).hasSize(4);
    }

    @Test
    void theWheelComesBackAfterAHoldOutAndAListEndsTheRecovery() {
        long line = running();
        long recovery = approvedRecovery(lowCount(line), RecoveryOrder.holdOut(5));

        List<FloorRun> runs = runs(line, 28);
        assertThat(runs.get(0).recovery()).isTrue();
        assertThat(Collections.indexOfSubList(
                        runs.stream()
                                .filter(run -> !run.recovery())
                                .map(FloorRun::product)
                                .toList(),
                        order(line)))
                .isNotNegative();
        assertThat(floor.during(AUDITOR, line, Instant.now().plus(Duration.ofDays(60)), 7, true)
                        .runs())
                .isNotEmpty();

        long waiting = recoveries
                .save(SCHEDULER, recoveries.search(SCHEDULER, lowCount(line), RecoveryOrder.holdOut(5)))
                .id();
        workflow.submit(SCHEDULER, waiting, null);
        releases.release(
                SCHEDULER,
                listDrafts.make(SCHEDULER, line, RunListOrder.DEFAULT).id(),
                null);
        assertThat(Stream.of(recovery, waiting).map(this::state))
                .containsExactly(PlanState.SUPERSEDED, PlanState.WITHDRAWN);
        assertThat(statuses.of(AUDITOR, line).kind()).isEqualTo(FloorStatus.Kind.COVERED);
    }

    @Test
    void theStatusIsOfTheListAndNotOfWhatReplanningCouldDo() {
        long line = running();
        assertThat(statuses.all(AUDITOR).get(line).kind()).isEqualTo(FloorStatus.Kind.NO_COUNT);
        as(AUDITOR).get("/lines/{id}/runs", line).then().body("countedAt", nullValue());
        long count = lowCount(line);
        Run last = plans.active(AUDITOR, line)
                .orElseThrow()
                .requireSolution()
                .schedule()
                .runs()
                .get(3);

        FloorStatus status = statuses.all(AUDITOR).get(line);

        as(AUDITOR).get("/stock-counts/{id}/standing", count).then().body("sentence", containsString("can absorb"));
        assertThat(status.kind()).isEqualTo(FloorStatus.Kind.RUNS_OUT);
        DatedShortage shortage = status.shortages().get(0);
        assertThat(shortage.product()).isEqualTo(last.product());
        assertThat(Duration.between(status.countedAt(), shortage.at()))
                .isCloseTo(Duration.ofHours(8), Duration.ofSeconds(2));
        FloorStatus firstTurn =
                statuses.during(AUDITOR, line, Instant.now(), Instant.now().plus(Duration.ofDays(3)), true);
        assertThat(firstTurn.shortages().get(0).quantity()).isCloseTo(100 * (last.start() - 1), within(1.0));
        as(AUDITOR).get("/lines/{id}/runs", line).then().body("shortages[0].product", is(last.product()));
        as(AUDITOR)
                .get("/lines/{id}/floor-status", line)
                .then()
                .body(
                        "kind",
                        is("runs-out"),
                        "sentence",
                        containsString("If the line keeps to plan 1, 1 product runs out"));
    }

    @Test
    void aLineWithoutACalendarHasAStatusToo() {
        long line = newLine(FOUR);
        active(line, rotationOf(line));
        lowCount(line);

        assertThat(statuses.of(AUDITOR, line).sentence()).contains(order(line).get(3) + " on working day 1,");
        assertThatThrownBy(() -> listDrafts.make(SCHEDULER, line, RunListOrder.DEFAULT))
                .hasMessageContaining("no calendar");
    }
}
