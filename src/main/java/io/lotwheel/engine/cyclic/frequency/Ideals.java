package io.lotwheel.engine.cyclic.frequency;

import io.lotwheel.engine.bound.LowerBound;
import io.lotwheel.engine.cyclic.period.PeriodRange;
import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.model.Setup;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** What the lower bound says about a good wheel: each product's interval, the price of time, and how long it may get. */
public final class Ideals {
    private static final int RUNS_PER_PRODUCT = 8;
    private static final int RUNS_PER_PRODUCT_OF_LARGE_LINE = 4;
    private static final int RUNS_ALWAYS_ALLOWED = 100;
    private static final int RUNS_FOR_UNLIKE_PRODUCTS = 400;
    private static final int MANY_RUNS = 6000;
    private static final int RUNS_FOR_LIMITS = 50_000;

    /** On a larger line with changeovers, the better bound takes longer than it is worth to a search. */
    private static final int MOST_PRODUCTS_FOR_GROUPS = 100;

    private final LineTable table;
    private final double cost;
    private final double priceOfTime;
    private final double[] intervals;
    private final Setup[] cheapestSetups;
    private final int freshest;
    private final double shortestCycle;
    private final int mostRuns;

    public Ideals(LineTable table) {
        this.table = table;
        LowerBound bound = LowerBound.of(table.line());
        cost = (table.size() <= MOST_PRODUCTS_FOR_GROUPS ? bound.costPerDay() : bound.capacitatedCostPerDay())
                - table.line().safetyStockCostPerDay();
        priceOfTime = bound.capacityPrice();
        intervals = new double[table.size()];
        Arrays.setAll(
                intervals,
                product -> Math.min(
                        bound.idealIntervalDays(product), table.options().maxCycleDays()));
        cheapestSetups = new Setup[table.size()];
        Arrays.setAll(
                cheapestSetups,
                product -> table.setups().efficientInto(product).stream()
                        .min(Comparator.comparingDouble(this::priced))
                        .orElseThrow());
        freshest = IntStream.range(0, table.size())
                .boxed()
                .min(Comparator.comparingDouble(this::longestBreak))
                .orElseThrow();
        double smallestLot = IntStream.range(0, table.size())
                .mapToDouble(table::shortestCover)
                .max()
                .orElseThrow();
        shortestCycle = nextFittingCycle(smallestLot, RUNS_FOR_LIMITS);
        mostRuns = (int) Math.min(table.options().maxRuns(), Math.max(runsForCost(), runsForLimits()));
    }

    private double runsForCost() {
        double size = table.size();
        double usual = Math.min(RUNS_PER_PRODUCT * size, Math.max(RUNS_PER_PRODUCT_OF_LARGE_LINE * size, MANY_RUNS));
        double longest = Arrays.stream(intervals).max().orElseThrow();
        double ideal = Arrays.stream(intervals).map(days -> longest / days).sum();
        return Math.max(Math.max(usual, RUNS_ALWAYS_ALLOWED), Math.min(2 * ideal, RUNS_FOR_UNLIKE_PRODUCTS));
    }

    private double runsForLimits() {
        double forced = IntStream.range(0, table.size())
                .mapToDouble(product -> table.fewestRuns(product, shortestCycle))
                .sum();
        return Math.min(RUNS_PER_PRODUCT_OF_LARGE_LINE * forced, RUNS_FOR_LIMITS);
    }

    /** No shorter cycle meets the limits, even with the cheapest changeovers. */
    double shortestCycle() {
        return shortestCycle;
    }

    /**
     * The first cycle length from this one on that holds a whole number of every product's lots, and their setups.
     * Fixed batch sizes allow only common multiples. If that takes too many runs, the length is returned unchanged.
     */
    double nextFittingCycle(double from, int runsAllowed) {
        for (double cycle = from; ; ) {
            double needed = 0;
            double setupDays = 0;
            double allRuns = 0;
            for (int product = 0; product < table.size(); product++) {
                double runs = table.fewestRuns(product, cycle);
                needed = Math.max(needed, runs * table.shortestCover(product));
                setupDays += runs * cheapestSetups[product].days();
                allRuns += runs;
            }
            needed = Math.max(needed, setupDays / table.freeShare());
            if (allRuns > runsAllowed || needed <= cycle * (1 + PeriodRange.ROUNDING)) {
                return allRuns > runsAllowed ? from : cycle;
            }
            cycle = needed;
        }
    }

    /** The days that the product's longest interval leaves for other products, after a run that covers it. */
    private double longestBreak(int product) {
        double interval = table.line().product(product).limits().maxIntervalDays();
        return interval * (1 - table.load(product)) - cheapestSetups[product].days();
    }

    /** A longer run of this product would not fit between two runs of the one with the tightest shelf life. */
    double longestRunDays(int product) {
        double days = longestBreak(freshest) - cheapestSetups[product].days();
        return (product == freshest || days <= 0) ? Double.POSITIVE_INFINITY : days;
    }

    public LineTable table() {
        return table;
    }

    /** The lower bound on the cost per day, without safety stock. */
    public double cost() {
        return cost;
    }

    /** λ of the capacitated bound. */
    public double priceOfTime() {
        return priceOfTime;
    }

    /** The most runs that a search should try: enough to come close to the bound and to meet the limits. */
    public int mostRuns() {
        return mostRuns;
    }

    /** A setup's cost with its time valued at the price of capacity. Infinite if it is forbidden. */
    public double priced(Setup setup) {
        return setup.forbidden() ? Double.POSITIVE_INFINITY : setup.cost() + priceOfTime * setup.days();
    }

    double interval(int product) {
        return intervals[product];
    }

    Setup cheapestSetup(int product) {
        return cheapestSetups[product];
    }
}
