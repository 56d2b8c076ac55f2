package io.lotwheel.engine.recovery;

import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.search.internal.LineArrays;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A line as arrays by product index, with every quantity as the days that the machine takes to make it. */
final class Machine {
    final Line line;
    final int size;
    final double[] load;
    final double[] daysPerUnit;
    final double[] shortestRun;
    final double[] longestRun;
    final double[] longestInterval;
    final double[] leastSetup;
    final boolean hasSmallestLots;
    final boolean hasIntervals;
    private final LineArrays arrays;
    private final SetupTable setups;

    Machine(Line line) {
        this.line = line;
        size = line.size();
        arrays = new LineArrays(line);
        load = arrays.load;
        daysPerUnit = each(product -> 1 / product.ratePerDay());
        shortestRun = each(product -> product.limits().minLot() / product.ratePerDay());
        longestRun = each(product -> product.limits().maxLot() / product.ratePerDay());
        longestInterval = each(product -> product.limits().maxIntervalDays());
        setups = new SetupTable(line);
        leastSetup =
                IntStream.range(0, size).mapToDouble(setups::shortestDaysInto).toArray();
        hasSmallestLots = Arrays.stream(shortestRun).anyMatch(days -> days > 0);
        hasIntervals = Arrays.stream(longestInterval).anyMatch(Double::isFinite);
    }

    double[] each(ToDoubleFunction<Product> figure) {
        return arrays.of(figure);
    }

    /** Infinite for a forbidden changeover. */
    double setupDays(int before, int after) {
        return setups.between(before, after).days();
    }

    /** Whether two lots of the product in a row can do what one cannot. */
    boolean mayRepeat(int product) {
        return Double.isFinite(longestRun[product]) || Double.isFinite(longestInterval[product]);
    }

    /** Whether a setup for a product that needs no run can be a short cut between two others. */
    boolean hasDetours() {
        return line.setupsDependOnOrder();
    }
}
