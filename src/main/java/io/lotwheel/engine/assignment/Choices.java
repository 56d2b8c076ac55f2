package io.lotwheel.engine.assignment;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where each shared product may go, and what an assignment costs. An assignment is an array that picks one option per
 * product; all zeros is today's.
 */
final class Choices {
    /** The target of the option that leaves a product as it is, on one line or on several. */
    static final int STAYS = -1;

    private final List<LineCosts> lines;
    private final List<SharedProduct> products;
    private final List<List<Option>> options = new ArrayList<>();
    private final List<BitSet> fixedRows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** The line that makes all of a product, and the number of the product's row on each line that lists it. */
    private record Option(int target, Map<Integer, Integer> rows) {}

    /** The products with the largest load come first, since their place decides the most. */
    Choices(List<PlantLine> plant, Function<Line, Solution> planner, Budget budget) {
        lines = plant.stream().map(line -> new LineCosts(line, planner, budget)).toList();
        products = SharedProduct.of(plant).stream()
                .sorted(Comparator.comparingDouble(product -> -product.makers().stream()
                        .mapToDouble(line -> product.today(line).load())
                        .sum()))
                .toList();
        products.forEach(product -> options.add(optionsFor(product)));
        Set<String> shared = products.stream().map(SharedProduct::code).collect(Collectors.toSet());
        for (int line = 0; line < plant.size(); line++) {
            BitSet rows = new BitSet();
            for (Product product : plant.get(line).line().products()) {
                if (!shared.contains(product.code())) {
                    rows.set(lines.get(line).number(product));
                }
            }
            fixedRows.add(rows);
        }
    }

    private List<Option> optionsFor(SharedProduct product) {
        List<Option> found = new ArrayList<>(List.of(option(product, STAYS, product::today)));
        for (int target : product.lines()) {
            try {
                if (!product.movesTo(target).isEmpty()) {
                    found.add(option(product, target, line -> product.after(line, target)));
                }
            } catch (PlanningException contradiction) {
                notes.add(product.name(target) + " cannot take over " + product.code() + ". "
                        + contradiction.getMessage());
            }
        }
        return found;
    }

    private Option option(SharedProduct product, int target, IntFunction<Product> rowOn) {
        Map<Integer, Integer> rows = new HashMap<>();
        product.lines().forEach(line -> rows.put(line, lines.get(line).number(rowOn.apply(line))));
        return new Option(target, rows);
    }

    int size() {
        return products.size();
    }

    SharedProduct product(int product) {
        return products.get(product);
    }

    int optionCount(int product) {
        return options.get(product).size();
    }

    int target(int product, int option) {
        return options.get(product).get(option).target();
    }

    /** The lines that make the product under this option. */
    List<Integer> makers(int product, int option) {
        return option == 0 ? product(product).makers() : List.of(target(product, option));
    }

    /** The moves that were left out, and why. */
    List<String> notes() {
        return notes;
    }

    /** The bound for the lines with only the first so many shared products placed. */
    Score bound(int[] picks, int placed) {
        List<BitSet> rows = rows(picks, placed);
        return sum(line -> lines.get(line).bound(rows.get(line)));
    }

    /** The least that a product adds to the bound, wherever it goes. */
    double leastAddedBy(int product) {
        return options.get(product).stream()
                .map(option -> option.rows().entrySet().stream()
                        .map(row -> lines.get(row.getKey()).leastAddedBy(row.getValue()))
                        .reduce(Score.ZERO, Score::plus))
                .min(Comparator.naturalOrder())
                .orElseThrow()
                .costPerYear();
    }

    /** What the wheels cost. */
    Score wheels(int[] picks) {
        List<BitSet> rows = rows(picks, size());
        return sum(line -> lines.get(line).wheel(rows.get(line)));
    }

    /** Whether the wheels beat the rival. It plans line by line, and stops once they cannot. */
    boolean wheelsBeat(int[] picks, Score rival) {
        List<BitSet> rows = rows(picks, size());
        for (int planned = 0;
                sum(line -> lines.get(line).atLeast(rows.get(line))).beats(rival);
                planned++) {
            if (planned == lines.size()) {
                return true;
            }
            lines.get(planned).wheel(rows.get(planned));
        }
        return false;
    }

    List<Line> lines(int[] picks) {
        List<BitSet> rows = rows(picks, size());
        return IntStream.range(0, lines.size())
                .mapToObj(line -> lines.get(line).line(rows.get(line)))
                .toList();
    }

    boolean allWheelsProven() {
        return lines.stream().allMatch(LineCosts::allProven);
    }

    private List<BitSet> rows(int[] picks, int placed) {
        List<BitSet> rows =
                fixedRows.stream().map(fixed -> (BitSet) fixed.clone()).toList();
        for (int product = 0; product < placed; product++) {
            options.get(product)
                    .get(picks[product])
                    .rows()
                    .forEach((line, row) -> rows.get(line).set(row));
        }
        return rows;
    }

    private Score sum(IntFunction<Score> ofLine) {
        return IntStream.range(0, lines.size()).mapToObj(ofLine).reduce(Score.ZERO, Score::plus);
    }
}
