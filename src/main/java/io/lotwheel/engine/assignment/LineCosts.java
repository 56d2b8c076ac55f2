package io.lotwheel.engine.assignment;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.bound.LineCheck;
import io.lotwheel.engine.bound.LowerBound;
import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * What one line costs a year for a selection of rows, by the lower bound or by a real wheel. A row is one form that a
 * product may take on the line: as today, with all of its demand, or with none.
 */
final class LineCosts {
    private static final int STEPS_PER_WHEEL = 100;
    private static final int BOUNDS_KEPT = 50_000;

    private final PlantLine home;
    private final Function<Line, Solution> planner;
    private final Budget budget;
    private final SetupTable setups;
    private final List<Product> rows = new ArrayList<>();
    private final List<Product> easedRows = new ArrayList<>();
    private final Map<Product, Integer> numbers = new HashMap<>();
    private final Map<BitSet, Score> bounds = new HashMap<>();
    private final Map<BitSet, Score> wheels = new HashMap<>();
    private boolean allProven = true;

    LineCosts(PlantLine home, Function<Line, Solution> planner, Budget budget) {
        this.home = home;
        this.planner = planner;
        this.budget = budget;
        setups = new SetupTable(home.line());
    }

    /** The number by which selections name this row. */
    int number(Product row) {
        return numbers.computeIfAbsent(row, added -> {
            rows.add(added);
            easedRows.add(eased(added));
            return rows.size() - 1;
        });
    }

    /**
     * The row with the shortest and the cheapest setup that any listed product leaves it. A real changeover can get
     * cheaper when a product joins the line; with these setups the bound can only rise.
     */
    private Product eased(Product row) {
        List<Setup> into = setups.into(home.line().indexOf(row.code()));
        return row.withSetup(new Setup(
                into.stream().mapToDouble(Setup::days).min().orElse(0),
                into.stream().mapToDouble(Setup::cost).min().orElse(0)));
    }

    /** The line with these rows, in today's order. */
    Line line(BitSet selection) {
        return home.line()
                .withProducts(selection.stream()
                        .mapToObj(rows::get)
                        .sorted(Comparator.comparingInt(row -> home.line().indexOf(row.code())))
                        .toList());
    }

    /** No wheel for these rows costs less, whatever other rows join them. */
    Score bound(BitSet selection) {
        if (bounds.size() > BOUNDS_KEPT) {
            bounds.clear();
        }
        return bounds.computeIfAbsent(selection, key -> {
            Line eased = new Line(key.stream().mapToObj(easedRows::get).toList());
            return score(eased, line -> LowerBound.of(line).costPerDay());
        });
    }

    /** The least that this row adds to the bound of any selection. */
    Score leastAddedBy(int row) {
        return score(
                new Line(List.of(easedRows.get(row))),
                line -> LowerBound.of(line).independentCostPerDay());
    }

    /** What the wheel for a whole line's rows costs. */
    Score wheel(BitSet selection) {
        if (!bound(selection).plannable()) {
            return bound(selection);
        }
        return wheels.computeIfAbsent(selection, key -> {
            Line line = line(key);
            return line.load() == 0 && home.mustKeepWork() && home.line().load() > 0
                    ? Score.unplannable(1)
                    : score(line, this::plan);
        });
    }

    /** The wheel's cost if it has been planned before, and otherwise the bound. */
    Score atLeast(BitSet selection) {
        Score known = wheels.get(selection);
        return known != null ? known : bound(selection);
    }

    /** Whether each wheel so far was proven the best of its class, and each refusal was proven too. */
    boolean allProven() {
        return allProven;
    }

    private double plan(Line line) {
        budget.spend(STEPS_PER_WHEEL);
        LineCheck.requirePlannable(line);
        boolean provenSoFar = allProven;
        allProven = false;
        Solution wheel = planner.apply(line);
        allProven = provenSoFar && wheel.optimal();
        return wheel.costPerDay();
    }

    private Score score(Line line, ToDoubleFunction<Line> costPerDay) {
        if (line.load() == 0) {
            return Score.ofCost(line.safetyStockCostPerDay() * home.daysPerYear());
        }
        try {
            return LineCheck.overloaded(line)
                    ? Score.unplannable(line.load())
                    : Score.ofCost(costPerDay.applyAsDouble(line) * home.daysPerYear());
        } catch (PlanningException noWheelFits) {
            return Score.unplannable(line.load());
        }
    }
}
