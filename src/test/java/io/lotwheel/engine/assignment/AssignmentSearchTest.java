package io.lotwheel.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.assignment.Assignment.Move;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class AssignmentSearchTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Function<Line, Solution> ROTATION = planner(StrategyName.ROTATION);

    private static Function<Line, Solution> planner(StrategyName strategy) {
        return line -> Solver.solve(line, strategy, SolveOptions.NONE, Budget.ofSteps(5_000));
    }

    private static Assignment search(PlantLine... plant) {
        return AssignmentSearch.run(List.of(plant), ROTATION, Budget.ofSteps(1_000_000));
    }

    private static PlantLine line(String name, Product... products) {
        return new PlantLine(name, new Line(List.of(products)), 240, false);
    }

    private static Product product(String code, double demand, double rate, double setupCost) {
        return Product.of(code, demand, rate, 0.1, setupCost, 0.01);
    }

    /** A random plant, described by the year, which builds the lines for any assignment without the search's code. */
    private static final class RandomPlant {
        final int[] today;
        final double[] days;
        final boolean[] mustKeepWork;
        final double[][] yearly;
        final Product[][] listed;
        final List<List<Changeover>> changeovers = new ArrayList<>();

        RandomPlant(int lines, int products, long seed) {
            var random = new SplittableRandom(seed);
            today = random.ints(products, 0, lines).toArray();
            days = random.ints(lines, 0, 3)
                    .mapToDouble(extra -> 240 + 48 * extra)
                    .toArray();
            mustKeepWork = new boolean[lines];
            yearly = new double[products][];
            listed = new Product[lines][products];
            double demand = random.nextDouble(0.4, 0.9) * lines * 240 * 1000 / products;
            for (int p = 0; p < products; p++) {
                double shelfLifeYears = random.nextInt(5) == 0 ? random.nextDouble(0.05, 0.2) : NONE;
                yearly[p] =
                        new double[] {demand * random.nextDouble(0.4, 1.6), random.nextInt(3) * 100, shelfLifeYears};
            }
            for (int l = 0; l < lines; l++) {
                mustKeepWork[l] = random.nextBoolean() && IntStream.of(today).anyMatch(Integer.valueOf(l)::equals);
                for (int p = 0; p < products; p++) {
                    if (today[p] == l || random.nextInt(4) > 0) {
                        listed[l][p] = Product.of(
                                        "P" + p,
                                        0,
                                        random.nextDouble(700, 1400),
                                        random.nextDouble(0.05, 0.4),
                                        random.nextDouble(20, 200),
                                        random.nextDouble(0.5, 1.5) / days[l])
                                .withFamily("F" + p % 3);
                    }
                }
                changeovers.add(
                        random.nextBoolean()
                                ? List.of()
                                : List.of(
                                        new Changeover("F0", "F1", new Setup(0.01, 2)),
                                        new Changeover("F1", "F2", new Setup(0.02, 5)),
                                        new Changeover("F2", "F1", new Setup(0.6, 400)),
                                        new Changeover("F0", "F2", Setup.FORBIDDEN)));
            }
        }

        Line line(int l, int[] where) {
            List<Product> rows = new ArrayList<>();
            for (int p = 0; p < where.length; p++) {
                if (where[p] == l) {
                    rows.add(listed[l][p]
                            .withDemand(yearly[p][0] / days[l])
                            .withLimits(new Limits(yearly[p][1], 0, NONE, yearly[p][2] * days[l])));
                } else if (listed[l][p] != null) {
                    rows.add(listed[l][p]);
                }
            }
            var names = Line.namesOf(rows);
            return new Line(
                    rows,
                    changeovers.get(l).stream()
                            .filter(c -> names.contains(c.from()) && names.contains(c.to()))
                            .toList());
        }

        List<PlantLine> plant() {
            return IntStream.range(0, days.length)
                    .mapToObj(l -> new PlantLine("L" + l, line(l, today), days[l], mustKeepWork[l]))
                    .toList();
        }

        double cost(int[] where, Function<Line, Solution> planner, Map<List<Object>, Double> known) {
            return IntStream.range(0, days.length)
                    .mapToDouble(l ->
                            known.computeIfAbsent(List.of(l, line(l, where)), key -> cost(l, line(l, where), planner)))
                    .sum();
        }

        private double cost(int l, Line line, Function<Line, Solution> planner) {
            try {
                return line.load() > 0 ? planner.apply(line).costPerDay() * days[l] : mustKeepWork[l] ? NONE : 0;
            } catch (PlanningException e) {
                return NONE;
            }
        }

        double cheapest(int[] where, int next, Function<Line, Solution> planner, Map<List<Object>, Double> known) {
            if (next == where.length) {
                return cost(where, planner, known);
            }
            double least = NONE;
            for (int l = 0; l < days.length; l++) {
                if (listed[l][next] != null) {
                    where[next] = l;
                    least = Math.min(least, cheapest(where, next + 1, planner, known));
                }
            }
            return least;
        }
    }

    @Property(tries = 60, seed = "11", shrinking = ShrinkingMode.OFF)
    void smallPlantsAgreeWithBruteForceOnRealWheels(@ForAll long seed) {
        boolean equalLots = seed % 4 == 0;
        RandomPlant plant = new RandomPlant(2 + Math.floorMod(seed, 3) % 2, equalLots ? 5 : 6, seed);
        Function<Line, Solution> planner = equalLots ? planner(StrategyName.POWER_OF_TWO) : ROTATION;
        double cheapest = plant.cheapest(plant.today.clone(), 0, planner, new HashMap<>());
        Budget budget = Budget.ofSteps(10_000_000);
        if (cheapest == NONE) {
            assertThatThrownBy(() -> AssignmentSearch.run(plant.plant(), planner, budget))
                    .hasMessageStartingWith("No assignment gives every line a wheel.");
            return;
        }
        Assignment found = AssignmentSearch.run(plant.plant(), planner, budget);
        assertThat(found.exhaustive()).isTrue();
        assertThat(found.costPerYear()).isCloseTo(cheapest, withinPercentage(1e-5));
    }

    @Property(tries = 6, seed = "12", shrinking = ShrinkingMode.OFF)
    void aLargePlantGetsWheelsNoDearerThanTodaysAndNoClaimOfProof(@ForAll long seed) {
        RandomPlant plant = new RandomPlant(3, 45, seed);
        plant.changeovers.replaceAll(entries -> List.of());
        for (double[] product : plant.yearly) {
            product[0] *= 0.8;
            product[2] = NONE;
        }
        Assignment found = AssignmentSearch.run(plant.plant(), ROTATION, Budget.ofSteps(8_000));

        int[] where = plant.today.clone();
        found.moves().forEach(move -> where[Integer.parseInt(move.product().substring(1))] = move.to());
        assertThat(found.costPerYear())
                .isCloseTo(plant.cost(where, ROTATION, new HashMap<>()), withinPercentage(1e-5))
                .isLessThan(plant.cost(plant.today, ROTATION, new HashMap<>()));
        assertThat(found.optimal()).isFalse();
    }

    @Test
    void demandSafetyStockAndShelfLifeGoWithTheProductByTheYear() {
        Product fresh = product("Fresh", 120, 1000, 900).withLimits(new Limits(50, 10, 9000, 20));
        Product spare = Product.of("Fresh", 0, 2000, 0.1, 5, 0.008).withLimits(new Limits(0, 30, 7000, NONE));
        List<PlantLine> plant = List.of(
                line("A", fresh, product("Own", 100, 1000, 50)),
                new PlantLine("B", new Line(List.of(spare)), 300, false));
        Assignment found = search(plant.toArray(PlantLine[]::new));
        List<Line> after = SharedProduct.moved(plant, found.moves());

        assertThat(found.moves()).containsExactly(new Move("Fresh", 0, 1, 28_800));
        assertThat(after.get(1).product("Fresh"))
                .isEqualTo(spare.withDemand(96).withLimits(new Limits(50, 30, 7000, 25)));
        assertThat(after.get(0).product("Fresh"))
                .isEqualTo(fresh.withDemand(0).withLimits(new Limits(0, 10, 9000, 20)));
        assertThat(found.optimal()).isTrue();
        assertThat(found.notes()).isEmpty();
    }

    @Test
    void aSplitProductStaysSplitWhereNoLineCanMakeItAlone() {
        assertThat(search(line("A", product("X", 600, 1000, 50)), line("B", product("X", 600, 1000, 50)))
                        .moves())
                .isEmpty();
    }

    @Test
    void aSplitProductIsGatheredOnOneLineWhereThatIsCheaper() {
        List<PlantLine> plant = List.of(line("A", product("X", 100, 1000, 50)), line("B", product("X", 200, 1000, 40)));
        List<Move> moves = search(plant.toArray(PlantLine[]::new)).moves();
        assertThat(SharedProduct.moved(plant, moves))
                .map(line -> line.product("X").demandPerDay())
                .containsExactly(0.0, 300.0);
    }

    @Test
    void aLineThatMustKeepWorkIsNotEmptied() {
        PlantLine dear = new PlantLine("A", new Line(List.of(product("X", 100, 1000, 500))), 240, true);
        assertThat(search(dear, line("B", product("X", 0, 1000, 5))).moves()).isEmpty();
    }

    @Test
    void anOverloadedLineIsRelievedEvenAtAHigherSetupCost() {
        Assignment found = search(
                line("A", product("X", 600, 1000, 5), product("Y", 600, 1000, 5)),
                line("B", product("Y", 0, 700, 900)));
        assertThat(found.moves()).map(Move::product).containsExactly("Y");
    }

    @Test
    void anOverloadThatNoMoveCuresIsRefusedByLine() {
        assertThatThrownBy(() -> search(
                        line("A", product("X", 1200, 1000, 5), product("Y", 100, 1000, 5)),
                        line("B", product("Y", 0, 700, 9))))
                .hasMessageContainingAll("No assignment gives every line a wheel", "A cannot be planned", "120.0%");
    }

    @Test
    void doubtfulRowsAndImpossibleMovesAreNoted() {
        Product perishable = product("Y", 100, 1000, 50).withLimits(new Limits(0, 0, NONE, 10));
        Assignment found = search(
                line("A", product("X", 100, 1000, 50), perishable),
                line(
                        "B",
                        Product.of("X", 0, 1000, 0.1, 50, 0.001),
                        product("Y", 0, 1000, 1).withLimits(new Limits(0, 5000, NONE, NONE))));
        assertThat(found.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("X for a year costs 2.4 on A, but 0.24 on B"),
                        note -> assertThat(note).contains("B cannot take over Y", "smallest lot"));
    }

    @Test
    void aChangeoverThatOnlyTheOldLineForbidsIsNoted() {
        Line careful = new Line(
                List.of(product("Nut", 100, 1000, 900), product("Fruit", 0, 1000, 900)),
                List.of(new Changeover("Nut", "Fruit", Setup.FORBIDDEN)));
        Assignment found = search(
                new PlantLine("A", careful, 240, false),
                line("B", product("Nut", 0, 1000, 5), product("Fruit", 100, 1000, 5)));
        assertThat(found.notes())
                .singleElement()
                .asString()
                .contains("from Nut to Fruit is forbidden on A, but allowed on B");
    }

    @Test
    void withNoBudgetTodaysAssignmentIsKeptAndNothingIsProven() {
        List<PlantLine> plant = List.of(line("A", product("X", 100, 1000, 500)), line("B", product("X", 0, 1000, 5)));
        Assignment found = AssignmentSearch.run(plant, ROTATION, Budget.ofSteps(0));
        assertThat(found.moves()).isEmpty();
        assertThat(found.exhaustive()).isFalse();
    }
}
