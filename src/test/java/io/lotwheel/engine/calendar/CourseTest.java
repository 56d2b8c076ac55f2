package io.lotwheel.engine.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.OpeningStock;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.replay.ResumedCycle;
import io.lotwheel.engine.replay.RunListReplay;
import io.lotwheel.engine.search.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CourseTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final Product A = Product.of("A", 10, 25, 1, 1, 1);
    private static final Product B = Product.of("B", 10, 25, 1, 1, 1);
    private static final List<Run> NO_IDLE_TIME = List.of(new Run("A", 0, 1, 5, 100), new Run("B", 5, 6, 10, 100));

    @Test
    void roundsTheRunningTotalUpAndSaysWhatTheDelayNeeds() {
        Course course = course(A.withPackSize(30));
        RunList list = course.until(30, true);

        assertThat(list.runs())
                .filteredOn(run -> run.product().equals("A"))
                .extracting(Run::quantity)
                .startsWith(120.0, 90.0, 90.0, 120.0);
        assertThat(list.extraStock().get("B")).isCloseTo(12, within(1e-9));
        ResumedCycle planned = ResumedCycle.of(List.of(), 0, course.cycle(), 0, 3);
        assertThatThrownBy(() -> RunListReplay.check(course.start(), planned, list.runs(), Map.of()))
                .hasMessageContaining("runs short");
    }

    @Test
    void leavesAProductAloneWhereRoundingWouldBreakItsLimits() {
        RunList list = course(A.withPackSize(30).withLimits(new Limits(0, 0, 100, NO_LIMIT)))
                .until(30, true);

        assertThat(list.runs()).extracting(Run::quantity).containsOnly(100.0);
        assertThat(list.notes()).singleElement().asString().contains("Product A", "would leave its limits");
        assertThat(course(A.withPackSize(101)).until(30, true).notes())
                .singleElement()
                .asString()
                .contains("smaller than one pack");
        assertThat(course(A.withPackSize(30).withLimits(new Limits(0, 0, NO_LIMIT, 10)))
                        .until(30, true)
                        .notes())
                .singleElement()
                .asString()
                .contains("up to 1.2 days more");
    }

    @Property(seed = "11", tries = 40)
    void wholePacksNeitherDriftNorRunShort(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Line plain = Lines.hanson(random.nextInt(1, 8), random.nextDouble(0.6, 0.99), seed);
        Line line = plain.withProducts(plain.products().stream()
                .map(product -> product.withPackSize(random.nextInt(1, 200)))
                .toList());
        StrategyName strategy = random.nextBoolean() ? StrategyName.POWER_OF_TWO : StrategyName.FREQUENCY_ROUNDING;
        Schedule cycle = Solver.solve(line, strategy, SolveOptions.NONE, Budget.ofSteps(20_000))
                .schedule();
        Course course = Course.of(line, cycle);
        List<Run> planned = course.until(50 * cycle.cycleDays(), false).runs();
        RunList list = course.until(50 * cycle.cycleDays(), true);

        Map<String, Double> ahead = new HashMap<>();
        for (int i = 0; i < planned.size(); i++) {
            Run run = list.runs().get(i);
            double pack = line.product(run.product()).packSize();
            assertThat(run.quantity() % pack).isZero();
            assertThat(ahead.merge(
                            run.product(), run.quantity() - planned.get(i).quantity(), Double::sum))
                    .isBetween(-1e-5, pack);
            assertThat(run.start() - planned.get(i).start()).isBetween(0.0, list.longestDelayDays() + 1e-9);
        }
        double end = list.runs().get(planned.size() - 1).end();
        StockCurve.of(line, course.start().plus(list.extraStock()).stock(), list.runs(), end)
                .values()
                .forEach(curve -> assertThat(curve.lowest()).isGreaterThan(-1e-5));
    }

    private static Course course(Product first) {
        Line line = new Line(List.of(first, B));
        return Course.of(line, OpeningStock.leastFor(line, 10, NO_IDLE_TIME));
    }

    @Test
    void aProductThatIsMadeInBatchesGetsWholeOnes() {
        Line line = new Line(List.of(
                Product.of("Kettle", 10, 50, 0.5, 400, 1).withDetails(ProductDetails.NONE.withBatchSize(30)),
                Product.of("Loose", 10, 50, 0.5, 400, 1)));
        Schedule wheel = Solver.solve(line, StrategyName.ROTATION, SolveOptions.NONE, Budget.ofSteps(1000))
                .schedule();

        assertThat(Course.of(line, wheel).until(100, true).runs())
                .filteredOn(run -> run.product().equals("Kettle"))
                .isNotEmpty()
                .allMatch(run -> run.quantity() % 30 == 0);
    }

    @Test
    void aListWhoseLastRunEndsAfterItsDaysIsGivenAsItIs() {
        List<Run> runs = List.of(new Run("B", 0, 1, 10, 225));
        var start = new Situation(new Line(List.of(A, B)), Map.of("A", 200.0, "B", 50.0), "A", 0);

        assertThat(new Course(start, runs, 5, null, 0).until(5, false).runs()).isEqualTo(runs);
    }
}
