package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.cyclic.period.PeriodRange;
import java.util.stream.IntStream;

/**
 * The intervals and periods that a wheel within a cost can have. As in Hanson's bounds, no product may exceed its own
 * least cost by more than the whole gap; here setup time carries the capacity price, which keeps that gap small at
 * high load.
 */
final class Intervals {
    private final Lots lots;
    private final PeriodRange[] ranges;

    Intervals(Lots lots, double cost) {
        this.lots = lots;
        double[] least =
                IntStream.range(0, lots.size).mapToDouble(this::leastCost).toArray();
        double bound = -lots.price * lots.freeShare;
        for (double own : least) {
            bound += own;
        }
        double gap = Math.max(0, cost - bound) + 1e-7 * cost;
        ranges = IntStream.range(0, lots.size)
                .mapToObj(i -> cost == 0
                        ? limits(i)
                        : limits(i).costingAtMost(least[i] + gap, lots.pricedSetup(i), lots.holding[i]))
                .toArray(PeriodRange[]::new);
    }

    private PeriodRange limits(int product) {
        return new PeriodRange(lots.shortestCover[product], lots.longestCover[product], 0);
    }

    private double leastCost(int product) {
        PeriodRange limits = limits(product);
        double setup = lots.pricedSetup(product);
        return limits.isOpenEnded(setup, lots.holding[product]) ? 0 : limits.cost(setup, lots.holding[product]);
    }

    /** The period holds any one run, and no interval is shorter than it or longer than the highest multiple of it. */
    PeriodRange periods(int highestMultiplier) {
        PeriodRange periods = new PeriodRange(0, lots.options.maxCycleDays(), lots.options.periodStepDays());
        for (int product = 0; product < lots.size; product++) {
            double shortest = ranges[product].shortest();
            periods = periods.atLeast(lots.setupDays[product] + lots.load[product] * shortest)
                    .atLeast(shortest / highestMultiplier)
                    .atMost(ranges[product].longest());
        }
        return periods;
    }

    /** Whether the product can have this multiplier with some period from {@code shortest} to {@code longest}. */
    boolean allow(int product, int multiplier, double shortest, double longest) {
        double slack = 1 + PeriodRange.ROUNDING;
        return multiplier * longest * slack >= ranges[product].shortest()
                && multiplier * shortest <= ranges[product].longest() * slack
                && lots.runDays(product, multiplier, longest) <= longest * slack;
    }

    /** Whether no product can have a multiplier above this one. */
    boolean ruleOutAbove(int multiplier) {
        double period = periods(Integer.MAX_VALUE).first();
        return IntStream.range(0, lots.size)
                .allMatch(product -> (multiplier + 1) * lots.load[product] > 1
                        || (multiplier + 1) * period
                                > Math.min(ranges[product].longest(), lots.options.maxCycleDays()));
    }
}
