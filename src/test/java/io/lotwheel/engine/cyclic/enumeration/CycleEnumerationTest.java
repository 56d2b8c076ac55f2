package io.lotwheel.engine.cyclic.enumeration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.timevarying.ChangeoverLines;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleEnumerationTest {

    private static List<int[]> threeProductCycles(int length) {
        List<int[]> cycles = new ArrayList<>();
        new Cycles(3, length, (before, after) -> !before.equals(after), order -> cycles.add(order.clone()), () -> true)
                .visitAll();
        return cycles;
    }

    /** The same word for all cycles that differ only in their start and in which product is which. */
    private static String mode(int[] cycle) {
        return Stream.of("ABC", "ACB", "BAC", "BCA", "CAB", "CBA")
                .map(names -> Arrays.stream(cycle)
                        .mapToObj(product -> names.substring(product, product + 1))
                        .collect(Collectors.joining()))
                .flatMap(word -> IntStream.range(0, word.length())
                        .mapToObj(start -> word.substring(start) + word.substring(0, start)))
                .min(String::compareTo)
                .orElseThrow();
    }

    private static Solution solve(Line line, SolveOptions options, long steps) {
        return Solver.solve(line, StrategyName.CYCLE_ENUMERATION, options, Budget.ofSteps(steps));
    }

    /** Times every word that begins with this one, with no thought for symmetry or bounds. */
    private static double cheapest(Line line, List<String> begun, int longest) {
        double least = begun.stream().distinct().count() == line.size()
                ? Solver.time(line, begun).costPerDay()
                : Double.POSITIVE_INFINITY;
        for (int next = 0; next < line.size() && begun.size() < longest; next++) {
            List<String> longer = new ArrayList<>(begun);
            longer.add(line.product(next).code());
            least = Math.min(least, cheapest(line, longer, longest));
        }
        return least;
    }

    @Test
    void threeProductsHaveThePapersNumbersOfModesAndCycles() {
        List<List<int[]>> byLength = IntStream.rangeClosed(3, 14)
                .mapToObj(CycleEnumerationTest::threeProductCycles)
                .toList();

        assertThat(byLength).extracting(List::size).containsExactly(2, 3, 6, 9, 18, 30, 56, 99, 186, 335, 630, 1161);
        assertThat(byLength.stream().map(cycles -> (int) cycles.stream()
                        .map(CycleEnumerationTest::mode)
                        .distinct()
                        .count()))
                .containsExactly(1, 1, 1, 2, 3, 6, 10, 18, 31, 59, 105, 198);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.3, 8", "3, 0.5, 7", "3, 0.95, 7", "4, 0.85, 6"})
    void agreesWithBruteForceUnderChangeovers(int products, double load, int longest) {
        Line line = ChangeoverLines.matrix(products, load, longest);

        Solution plan = solve(line, new SolveOptions(Double.POSITIVE_INFINITY, longest, 0), 1_000_000);

        assertThat(plan.costPerDay()).isCloseTo(cheapest(line, List.of("P1"), longest), withinPercentage(1e-5));
        assertThat(plan.optimal()).isTrue();
        assertThat(plan.notes()).containsExactly("Every cycle of up to " + longest + " runs was tried.");
    }

    @Test
    void threeProductsAreCoveredToSixteenRuns() {
        Solution plan = solve(Lines.hanson(3, 0.9, 4), SolveOptions.NONE, 5_000_000);

        assertThat(plan.optimal()).isTrue();
        assertThat(plan.notes().get(0)).contains("up to 16 runs", "up to 10 where a product follows itself");
    }

    @Test
    void aFastMoverFollowsItselfAtLowLoad() {
        Line line = new Line(
                List.of(Product.of("Fast", 10, 1000, 0.1, 100, 0.25), Product.of("Slow", 10, 1000, 0.1, 100, 0.01)));

        Solution plan = solve(line, SolveOptions.NONE, 1_000_000);

        assertThat(plan.schedule().runs()).hasSize(6);
        assertThat(plan.gap()).isLessThan(1e-8);
    }

    @Test
    void aSearchCutShortIsNotCalledOptimalAndSaysHowFarItGot() {
        Solution plan = solve(Lines.example("pinto-mabert-variable"), SolveOptions.NONE, 60_000);

        assertThat(plan.optimal()).isFalse();
        assertThat(plan.notes().get(0)).matches("The search stopped early. Every cycle of up to \\d+ runs was tried.*");
    }

    @Test
    void aLargeLineGetsTheQuickerMethodsWheelAndSaysSo() {
        Solution plan = solve(Lines.hanson(20, 0.8, 1), SolveOptions.NONE, 50_000);

        assertThat(plan.optimal()).isFalse();
        assertThat(plan.notes().get(0)).contains("too many cycles of 20 products");
    }
}
