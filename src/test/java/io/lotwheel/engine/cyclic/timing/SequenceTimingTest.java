package io.lotwheel.engine.cyclic.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequenceTimingTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Product A = Product.of("A", 100, 1000, 0.1, 50, 0.01);
    private static final Product B = Product.of("B", 100, 1000, 3, 500, 0.01);
    private static final Product C = Product.of("C", 50, 1000, 0.5, 100, 0.02);

    private static List<String> numbered(String digits) {
        return digits.chars().mapToObj(digit -> "P" + (char) digit).toList();
    }

    private static List<String> lettered(String letters) {
        return List.of(letters.split(""));
    }

    private static void assertRefused(Line line, List<String> order, String... words) {
        assertThatThrownBy(() -> Solver.time(line, order))
                .isInstanceOf(PlanningException.class)
                .hasMessageContainingAll(words);
    }

    @ParameterizedTest
    @CsvSource({
        "fixed, 12345, 248934",
        "fixed, 3253214, 243798",
        "variable, 123453, 231055",
        "variable, 13423513235, 226424"
    })
    void moodieAndSwansonsSequencesCostWhatTheyShouldAYear(String setups, String order, double perYear) {
        Solution timed = Solver.time(Lines.example("pinto-mabert-" + setups), numbered(order));

        assertThat(435 * timed.costPerDay()).isCloseTo(perYear, within(1.0));
        assertThat(timed.optimal()).isTrue();
    }

    @Test
    void theWorkedExampleHasThePapersCycleAndUnequalLots() {
        Solution timed = Solver.time(Lines.example("pinto-mabert-variable"), numbered("123453"));
        List<Run> runs = timed.schedule().runs();

        assertThat(8 * timed.schedule().cycleDays()).isCloseTo(248.70, within(0.005));
        assertThat(runs.get(2).quantity()).isCloseTo(1158, withinPercentage(0.2));
        assertThat(runs.get(5).quantity()).isCloseTo(1415, withinPercentage(0.2));
    }

    @Test
    void idleTimeIsPlacedSoThatLotsAreEqualWhereTheyCanBe() {
        Solution timed = Solver.time(new Line(List.of(A, B, C)), lettered("ABAC"));
        double holding = A.holdingCoefficient() / 2 + B.holdingCoefficient() + C.holdingCoefficient();

        assertThat(timed.costPerDay()).isCloseTo(2 * Math.sqrt(700 * holding), withinPercentage(1e-6));
    }

    @Test
    void aLargestLotShorterThanAnotherSetupIsMetByBuildingStock() {
        Line line = new Line(List.of(A.withLimits(new Limits(0, 0, 200, NONE)), B));

        Solution timed = Solver.time(line, lettered("AAAAAB"));

        assertThat(timed.cost().products().get(0).largestLot()).isLessThanOrEqualTo(200);
        assertThat(timed.optimal()).isFalse();
        assertThat(timed.notes()).singleElement().asString().contains("start before");
    }

    @Test
    void aFixedBatchSizeIsMetExactly() {
        Line line = new Line(List.of(A.withLimits(new Limits(0, 800, 800, NONE)), B, C));

        Solution timed = Solver.time(line, lettered("ABAC"));

        assertThat(timed.schedule().runs())
                .filteredOn(run -> run.product().equals("A"))
                .extracting(Run::quantity)
                .containsExactly(800.0, 800.0);
    }

    @Test
    void theCapOnTheCycleShortensIt() {
        var proposal = SequenceTiming.propose(new Line(List.of(A, B, C)), lettered("ABAC"), new SolveOptions(9, 4, 0));

        assertThat(proposal.schedule().cycleDays()).isCloseTo(9, within(1e-6));
    }

    @Test
    void freeSetupsGiveAPlanThatIsNotCalledOptimal() {
        Line line = new Line(List.of(A.withSetup(Setup.NONE), B.withSetup(Setup.NONE), C.withSetup(Setup.NONE)));

        Solution timed = Solver.time(line, lettered("ABAC"));

        assertThat(timed.schedule().cycleDays()).isCloseTo(1, within(0.01));
        assertThat(timed.optimal()).isFalse();
    }

    @Test
    void aProductWithoutDemandIsLeftOut() {
        Line line = new Line(List.of(A, B, C.withDemand(0)));

        assertThat(Solver.time(line, lettered("AB")).schedule().openingStock()).containsEntry("C", 0.0);
        assertRefused(line, lettered("ABC"), "Run 3 names C", "no demand");
    }

    @Test
    void anOrderThatCannotBeRunIsRefusedByName() {
        Line line = new Line(List.of(A, B, C), List.of(new Changeover("C", "A", Setup.FORBIDDEN)));

        assertRefused(line, List.of(), "no runs");
        assertRefused(line, lettered("AXB"), "Run 2 names X");
        assertRefused(line, lettered("AB"), "never makes C");
        assertRefused(line, lettered("ABC"), "from C (run 3) to A (run 1 of the next cycle) is forbidden");
    }

    @Test
    void limitsThatThisOrderCannotMeetAreRefusedByName() {
        Line line = new Line(
                List.of(A.withLimits(new Limits(0, 0, NONE, 8)), B.withLimits(new Limits(0, 2000, NONE, NONE)), C));

        assertRefused(
                line, lettered("ABAC"), "cannot meet", "smallest lot of product B", "longest interval of product A");
        assertThat(Solver.time(line, lettered("ABAAC")).schedule().cycleDays()).isCloseTo(3 * 8, within(1e-6));
    }
}
