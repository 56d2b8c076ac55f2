package io.lotwheel.engine.recovery;

import static io.lotwheel.engine.recovery.Situations.stock;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.search.Budget;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class RecoveryTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** Hanson's §5: the rotation has three runs of 4 days, and opens a run with 0, 5 and 10 in stock. */
    private static final Line EVEN = new Line(List.of(even("P1"), even("P2"), even("P3")));

    private static Product even(String code) {
        return Product.of(code, 1, 3.75, 1, 0, 1);
    }

    private static Line changed(UnaryOperator<Product> change) {
        return EVEN.withProducts(EVEN.products().stream().map(change).toList());
    }

    private static RecoveryPlan plan(Situation situation, Goal goal) {
        return Recovery.plan(situation, goal, SearchMethod.EXACT, Budget.ofSteps(400_000));
    }

    private static RecoveryPlan toRotation(Line line, Map<String, Double> stock, String setUpFor, double downDays) {
        return plan(new Situation(line, stock, setUpFor, downDays), Goal.standard(line));
    }

    private static double lowest(Line line, Map<String, Double> stock, RecoveryPlan plan, String product) {
        return StockCurve.of(line, stock, plan.runs(), plan.days()).get(product).lowest();
    }

    @Test
    void theCyclesStockIsNotEnoughWithoutItsSetup() {
        assertThat(toRotation(EVEN, stock(0, 5, 10), "P1", 0).verdict()).isEqualTo(Verdict.ON_PLAN);

        RecoveryPlan wrongSetup = toRotation(EVEN, stock(0, 5, 10), "P2", 0);
        assertThat(wrongSetup.verdict()).isEqualTo(Verdict.STOCK_OUT);
        assertThat(wrongSetup.days()).isZero();
        assertThat(wrongSetup.shortage().products()).containsExactly("P1");
    }

    @Test
    void aProductAtZeroGetsAPurchaseAndAPlanToGoWithIt() {
        var remedies = toRotation(EVEN, stock(0, 30, 30), "P2", 0).shortage().remedies();

        assertThat(remedies.purchases()).singleElement().satisfies(purchase -> {
            assertThat(purchase.product()).isEqualTo("P1");
            assertThat(purchase.quantity()).isBetween(1.0, 1.03);
            assertThat(purchase.byDay()).isZero();
        });
        assertThat(remedies.withPurchases().verdict().reachesGoal()).isTrue();
        assertThat(remedies.extraCapacity()).isNull();
    }

    @Test
    void aNegativeCountIsAStockOutAlready() {
        RecoveryPlan plan = toRotation(EVEN, stock(-4, 30, 30), "P1", 0);

        assertThat(plan.verdict()).isEqualTo(Verdict.STOCK_OUT);
        assertThat(plan.notes()).contains("The count already shows a shortage of P1.");
        assertThat(plan.shortage().remedies().purchases().get(0).quantity()).isBetween(4.0, 4.1);
    }

    @Test
    void itRejoinsAtWhicheverRunIsSoonest() {
        Schedule cycle = ((Goal.Cycle) Goal.standard(EVEN)).schedule();

        RecoveryPlan plan = toRotation(EVEN, stock(10, 0, 5), "P2", 0);

        assertThat(plan.verdict()).isEqualTo(Verdict.ON_PLAN);
        assertThat(plan.rejoinAt()).isCloseTo(cycle.runs().get(1).start(), within(1e-6));
    }

    @Test
    void nothingHappensWhileTheMachineIsDown() {
        RecoveryPlan ample = toRotation(EVEN, stock(30, 30, 30), "P1", 2);
        assertThat(ample.verdict()).isEqualTo(Verdict.RECOVERABLE);
        assertThat(ample.days()).isEqualTo(2);
        assertThat(ample.runs()).isEmpty();
        assertThat(ample.notes()).singleElement().asString().contains("more stock than it needs");

        RecoveryPlan tooLong = toRotation(EVEN, stock(30, 3, 30), "P1", 5);
        assertThat(tooLong.verdict()).isEqualTo(Verdict.STOCK_OUT);
        assertThat(tooLong.days()).isCloseTo(3, within(1e-9));
        assertThat(tooLong.shortage().products()).containsExactly("P2");
    }

    @Test
    void productsWithAmpleStockOrNoDemandGetNoRun() {
        Line line = new Line(List.of(even("P1"), even("P2"), even("P3").withDemand(0)));

        RecoveryPlan plan = plan(new Situation(line, stock(2, 500, 0), "P3", 0), new Goal.Target(stock(12, 5)));

        assertThat(plan.runs()).extracting(Run::product).containsExactly("P1");
        assertThat(plan.days()).isCloseTo(5, within(1e-9));
        assertThat(plan.optimal()).isTrue();
    }

    @Test
    void aTargetForAProductWithoutDemandIsMade() {
        Line line = new Line(List.of(even("P1").withDemand(0)));

        assertThat(plan(new Situation(line, stock(0), "P1", 0), new Goal.Target(stock(7.5)))
                        .days())
                .isCloseTo(2, within(1e-9));
        assertThat(toRotation(line, stock(0), "P1", 0).verdict()).isEqualTo(Verdict.ON_PLAN);
    }

    @Test
    void aCountThatHoldsOutButCannotGainIsNoStockOut() {
        Line capped = changed(product -> product.withLimits(new Limits(0, 0, 15, NO_LIMIT)));

        RecoveryPlan plan = plan(new Situation(capped, stock(1, 6, 11), "P1", 0), new Goal.Target(stock(20, 20, 20)));

        assertThat(plan.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(plan.days()).isGreaterThan(30);
    }

    @Test
    void anOverloadedLineHoldsOutForAWhile() {
        Situation situation = new Situation(Lines.atLoad(EVEN, 1.2), stock(30, 45, 60), "P1", 0);

        assertThat(plan(situation, new Goal.HoldOut(60)).verdict()).isEqualTo(Verdict.RECOVERABLE);
        RecoveryPlan year = plan(situation, new Goal.HoldOut(365));
        assertThat(year.verdict()).isEqualTo(Verdict.STOCK_OUT);
        assertThat(year.shortage().remedies().purchases()).isNotEmpty();
        RecoveryPlan forEver = plan(situation, Goal.standard(situation.line()));
        assertThat(forEver.days()).isCloseTo(year.days(), within(1e-3));
        assertThat(forEver.shortage().remedies().extraCapacity()).isBetween(0.2, 0.35);
        assertThat(forEver.notes()).anyMatch(note -> note.contains("overloaded"));
    }

    @Test
    void aProductThatSellsFasterThanItIsMadeRunsOutDuringItsRun() {
        Line line = new Line(List.of(Product.of("P1", 10, 8, 1, 0, 1)));

        RecoveryPlan plan = toRotation(line, stock(20), "P1", 0);

        assertThat(plan.verdict()).isEqualTo(Verdict.STOCK_OUT);
        assertThat(plan.days()).isCloseTo(10, within(1e-6));
    }

    @Test
    void safetyStockIsKeptWherePossibleAndOtherwiseUsedWithANote() {
        Line line = changed(product -> product.withLimits(new Limits(4, 0, NO_LIMIT, NO_LIMIT)));

        RecoveryPlan kept = toRotation(line, stock(11, 10, 10), "P1", 0);
        assertThat(kept.verdict()).isEqualTo(Verdict.RECOVERABLE);
        assertThat(lowest(line, stock(11, 10, 10), kept, "P3")).isGreaterThan(4 - 1e-6);
        assertThat(kept.notes()).isEmpty();

        RecoveryPlan used = toRotation(line, stock(2, 9, 14), "P1", 1);
        assertThat(used.verdict()).isEqualTo(Verdict.RECOVERABLE);
        assertThat(used.notes())
                .contains("The count is below the safety stock of P1.")
                .anyMatch(note -> note.startsWith("These runs draw on the safety stock of P1"));
    }

    @Test
    void aBacklogThatTheCyclePlansForIsNoStockOut() {
        Line line = changed(product -> product.withServiceLevel(0.8));

        RecoveryPlan plan = toRotation(line, stock(-1, 9, 6), "P1", 0);

        assertThat(plan.verdict().reachesGoal()).isTrue();
        assertThat(plan.notes()).anyMatch(note -> note.contains("backlog of P1, P2 and P3 is planned"));
    }

    @Test
    void aForbiddenChangeoverIsGoneAround() {
        Line line = new Line(EVEN.products(), List.of(new Changeover("P1", "P3", Setup.FORBIDDEN)));
        Situation situation = new Situation(line, stock(50, 50, 4), "P1", 0);

        RecoveryPlan plan = plan(situation, new Goal.Target(stock(0, 0, 13)));

        assertThat(plan.runs()).extracting(Run::product).containsExactly("P2", "P3");
        assertThat(plan.notes()).singleElement().asString().contains("makes nothing");
        assertThatThrownBy(() -> GivenOrder.plan(situation, new Goal.HoldOut(9), List.of("P3")))
                .isInstanceOf(PlanningException.class)
                .hasMessage("Run 1: the changeover from P1 to P3 is forbidden.");
    }

    @Test
    void aLargestLotSplitsARun() {
        Line line = new Line(List.of(even("P1").withLimits(new Limits(0, 0, 15, NO_LIMIT))));

        RecoveryPlan plan = plan(new Situation(line, stock(0), "P1", 0), new Goal.Target(stock(20)));

        assertThat(plan.runs()).hasSize(2).allMatch(run -> run.quantity() <= 15 + 1e-9);
        assertThat(plan.optimal()).isTrue();
    }

    @Test
    void freeSetupsNeedNoBoundOnTheNumberOfRuns() {
        Line line = changed(product -> product.withSetup(Setup.NONE));

        RecoveryPlan plan = plan(new Situation(line, stock(1, 1, 1), "P1", 0), new Goal.Target(stock(9, 9, 9)));

        assertThat(plan.days()).isCloseTo(32, within(1e-6));
        assertThat(plan.optimal()).isTrue();
    }

    @Test
    void theSameStepsGiveTheSamePlanAndNoStepsStillGiveAnAnswer() {
        Line line = Lines.bomberger();
        Goal.Cycle goal = (Goal.Cycle) Goal.standard(line);
        Situation situation = Situations.breakdown(line, goal.schedule(), 20, 2, 2.5);

        RecoveryPlan first = Recovery.plan(situation, goal, SearchMethod.BEAM, Budget.ofSteps(50_000));

        assertThat(Recovery.plan(situation, goal, SearchMethod.BEAM, Budget.ofSteps(50_000)))
                .isEqualTo(first);
        assertThat(Recovery.plan(situation, goal, SearchMethod.BEAM, Budget.ofSteps(0))
                        .days())
                .isPositive();
    }

    @Test
    void theRegionKnowsInsideFromOutsideAndHowMuchBreakdownFits() {
        Situation slow = Situations.anderson("anderson-slow");
        assertThat(standing(slow).position()).isEqualTo(FeasibleRegion.Position.OUTSIDE);

        FeasibleRegion.Standing inside = standing(new Situation(EVEN, stock(3, 8, 13), "P1", 0));
        assertThat(inside.position()).isEqualTo(FeasibleRegion.Position.INSIDE);
        assertThat(inside.absorbsDays()).isCloseTo(3, within(0.01));
        assertThat(inside.firstOut()).isEqualTo("P1");
    }

    @Test
    void thePictureOfTheRegionAgreesWithTheSearch() {
        Goal goal = Goal.standard(EVEN);
        var slice = new FeasibleRegion(new Situation(EVEN, stock(0, 5, 10), "P1", 0), goal)
                .slice("P2", "P3", Budget.ofSteps(Long.MAX_VALUE));

        assertThat(slice.safeEdge())
                .hasSizeGreaterThan(10)
                .allSatisfy(safe -> assertThat(toRotation(EVEN, stock(0, safe.x(), safe.y()), "P1", 0)
                                .verdict()
                                .reachesGoal())
                        .isTrue());
        assertThat(slice.lostEdge())
                .hasSizeGreaterThan(10)
                .allSatisfy(lost -> assertThat(DelaySearch.provesStockOut(
                                new Question(new Situation(EVEN, stock(0, lost.x(), lost.y()), "P1", 0), goal).allStock,
                                Budget.ofSteps(100_000)))
                        .isTrue());
        assertThat(slice.safeEdge())
                .as("the tight rotation's stock lies at the edge")
                .anyMatch(safe -> Math.hypot(safe.x() - 5, safe.y() - 10) < 0.5);
    }

    private static FeasibleRegion.Standing standing(Situation situation) {
        return new FeasibleRegion(situation, Goal.standard(situation.line())).standing(Budget.ofSteps(2_000_000));
    }

    @Test
    void aCycleIsEnteredInTheIdleTimeAtItsEndWhateverTheRounding() {
        for (int setupCost = 1; setupCost <= 40; setupCost++) {
            Line line = new Line(List.of(
                    Product.of("P1", 1000, 2e8, 0.01, 1, 0.001), Product.of("P2", 100, 20_000, 0.001, setupCost, 10)));

            RecoveryPlan plan = toRotation(line, Map.of("P1", 12_000.0, "P2", 1700.0), "P1", 0);

            assertThat(plan.verdict()).isEqualTo(Verdict.ON_PLAN);
        }
    }
}
