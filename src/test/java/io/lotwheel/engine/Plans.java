package io.lotwheel.engine;

import io.lotwheel.engine.cyclic.EvenPattern.Slot;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.search.Budget;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Solving and enumerating, for the tests of the equal-lot strategies. */
public final class Plans {
    private static final long STEPS = 20_000_000;

    private Plans() {}

    public static Solution solve(Line line, StrategyName name) {
        return solve(line, name, SolveOptions.NONE);
    }

    public static Solution solve(Line line, StrategyName name, SolveOptions options) {
        return Solver.solve(line, name, options, Budget.ofSteps(STEPS));
    }

    public static Solution solve(Line line, StrategyName name, long steps) {
        return Solver.solve(line, name, SolveOptions.NONE, Budget.ofSteps(steps));
    }

    /** Empty if the request is refused. */
    public static Optional<Solution> attempt(Line line, StrategyName name, SolveOptions options, long steps) {
        try {
            return Optional.of(Solver.solve(line, name, options, Budget.ofSteps(steps)));
        } catch (PlanningException refused) {
            return Optional.empty();
        }
    }

    public static List<Integer> multipliers(Solution solution) {
        return solution.pattern().slots().stream().map(Slot::multiplier).toList();
    }

    /** Calls back with each arrangement of the items from this position on. */
    public static void permute(int[] items, int from, Consumer<int[]> visitor) {
        if (from >= items.length) {
            visitor.accept(items);
        }
        for (int at = from; at < items.length; at++) {
            int[] next = items.clone();
            next[from] = items[at];
            next[at] = items[from];
            permute(next, from + 1, visitor);
        }
    }

    /** The least daily cost of these multipliers at a period of at least this length, by none of the engine's code. */
    public static double leastCost(
            Line line, SolveOptions options, int[] multipliers, double setupCostPerPeriod, double shortestPeriod) {
        int periods = periods(multipliers);
        double low = shortestPeriod;
        double high = options.maxCycleDays() / periods;
        double holding = 0;
        long runs = 0;
        for (int i = 0; i < line.size(); i++) {
            Product product = line.product(i);
            holding += product.holdingCoefficient() * multipliers[i];
            low = Math.max(low, product.shortestCoverDays() / multipliers[i]);
            high = Math.min(high, product.longestCoverDays() / multipliers[i]);
            runs += periods / multipliers[i];
        }
        double ideal = Math.min(Math.max(Math.sqrt(setupCostPerPeriod / holding), low), high);
        double step = options.periodStepDays();
        double least = Double.POSITIVE_INFINITY;
        for (double period : step == 0
                ? new double[] {ideal}
                : new double[] {step * Math.floor(ideal / step), step * Math.ceil(ideal / step)}) {
            if (period > 0 && period >= low && period <= high && runs <= options.maxRuns()) {
                least = Math.min(least, setupCostPerPeriod / period + holding * period);
            }
        }
        return least + line.safetyStockCostPerDay();
    }

    public static int periods(int[] multipliers) {
        int periods = 1;
        for (int multiplier : multipliers) {
            int before = periods;
            while (periods % multiplier != 0) {
                periods += before;
            }
        }
        return periods;
    }
}
