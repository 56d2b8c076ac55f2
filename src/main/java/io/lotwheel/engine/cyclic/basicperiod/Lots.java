package io.lotwheel.engine.cyclic.basicperiod;

import static io.lotwheel.engine.cyclic.period.PeriodRange.ROUNDING;

import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.period.PeriodRange;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.internal.LineArrays;
import java.util.List;

/** A line's figures by product index, and what they mean for a lot that covers a whole number of periods. */
final class Lots {
    /** Up to this many products, every power-of-primes wheel is within the cap on runs. */
    private static final int SMALL_LINE = 12;

    private static final int MOST_RUNS_ON_A_SMALL_LINE = 25_000;
    private static final int MOST_RUNS_ON_A_LARGER_LINE = 2_000;
    private static final int MOST_RUNS_PER_PRODUCT = 10;
    private static final long BEYOND_ANY_CAP = 1L << 40;

    final Line line;
    final SolveOptions options;
    final int size;
    final double[] setupDays;
    final double[] setupCost;
    final double[] holding;
    final double[] load;
    final double[] shortestCover;
    final double[] longestCover;

    /** The share of the machine's time that production leaves for setups. */
    final double freeShare;

    /** λ of the capacitated bound. */
    final double price;

    /** The most runs per cycle that the user allows and that can still be shown and sent. */
    final int mostRuns;

    /** With changeovers, {@code setups} are typical ones, good only for a first guess. */
    Lots(Line line, SolveOptions options, List<Setup> setups, double price) {
        this.line = line;
        this.options = options;
        this.price = price;
        size = line.size();
        setupDays = setups.stream().mapToDouble(Setup::days).toArray();
        setupCost = setups.stream().mapToDouble(Setup::cost).toArray();
        LineArrays arrays = new LineArrays(line);
        holding = arrays.holding;
        load = arrays.load;
        shortestCover = arrays.shortestCover;
        longestCover = arrays.longestCover;
        freeShare = 1 - line.load();
        mostRuns = Math.min(
                options.maxRuns(),
                size <= SMALL_LINE
                        ? MOST_RUNS_ON_A_SMALL_LINE
                        : Math.max(MOST_RUNS_ON_A_LARGER_LINE, MOST_RUNS_PER_PRODUCT * size));
    }

    /** Setup and production of one lot. */
    double runDays(int product, int multiplier, double period) {
        return setupDays[product] + load[product] * multiplier * period;
    }

    /** The cost of a setup, with its time at the capacity price. */
    double pricedSetup(int product) {
        return setupCost[product] + price * setupDays[product];
    }

    /** Whether some period from {@code shortest} to {@code longest} keeps the lot within the product's limits. */
    boolean allows(int product, int multiplier, double shortest, double longest) {
        return multiplier * longest * (1 + ROUNDING) >= shortestCover[product]
                && multiplier * shortest <= longestCover[product] * (1 + ROUNDING);
    }

    /** The periods that the limits, the cap on the cycle and the step allow, capacity aside. */
    PeriodRange periodsFor(int[] multipliers) {
        double shortest = 0;
        double longest = options.maxCycleDays() / periodsPerCycle(multipliers);
        for (int product = 0; product < size; product++) {
            shortest = Math.max(shortest, shortestCover[product] / multipliers[product]);
            longest = Math.min(longest, longestCover[product] / multipliers[product]);
        }
        return new PeriodRange(shortest, longest, options.periodStepDays());
    }

    /** Holding costs this much a day for each day of the period. */
    double holding(int[] multipliers) {
        double sum = 0;
        for (int product = 0; product < size; product++) {
            sum += holding[product] * multipliers[product];
        }
        return sum;
    }

    /** The mean per period of something that each run incurs once. */
    static double perPeriod(double[] perRun, int[] multipliers) {
        double sum = 0;
        for (int product = 0; product < perRun.length; product++) {
            sum += perRun[product] / multipliers[product];
        }
        return sum;
    }

    static long periodsPerCycle(int[] multipliers) {
        long periods = 1;
        for (int multiplier : multipliers) {
            periods = lcm(periods, multiplier);
        }
        return periods;
    }

    static long runsPerCycle(int[] multipliers) {
        long periods = periodsPerCycle(multipliers);
        long runs = 0;
        for (int multiplier : multipliers) {
            runs += periods / multiplier;
        }
        return runs;
    }

    /** Above 1 if the same wheel can be written with a longer period. */
    static int commonFactor(int[] multipliers) {
        int factor = 0;
        for (int multiplier : multipliers) {
            factor = gcd(factor, multiplier);
        }
        return factor;
    }

    static long lcm(long periods, int multiplier) {
        int rest = (int) (periods % multiplier);
        return rest == 0 ? periods : Math.min(BEYOND_ANY_CAP, periods * (multiplier / gcd(multiplier, rest)));
    }

    static int gcd(int one, int other) {
        return other == 0 ? one : gcd(other, one % other);
    }
}
