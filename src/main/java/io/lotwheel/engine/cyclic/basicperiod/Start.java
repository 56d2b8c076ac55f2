package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.cyclic.period.PeriodRange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where a local search begins: a ladder, a period, and multipliers within the limits at that period. */
final class Start {
    /** Starts on one ladder differ in period by at least this factor. */
    private static final double APART = 1.2;

    final Ladder ladder;
    final double period;
    final int[] multipliers;

    /** Its cost if the runs packed as well as their sizes could allow. */
    final double optimisticCost;

    /** Empty, unless it is a wheel that has been packed already. */
    private final int[] offsets;

    Start(Ladder ladder, double period, int[] multipliers, double optimisticCost) {
        this(ladder, period, multipliers, new int[0], optimisticCost);
    }

    Start(Ladder ladder, double period, int[] multipliers, int[] offsets, double optimisticCost) {
        this.offsets = offsets;
        this.ladder = ladder;
        this.period = period;
        this.multipliers = multipliers;
        this.optimisticCost = optimisticCost;
    }

    /** The most promising starts on this ladder, from a scan over periods. */
    static List<Start> on(Ladder ladder, Lots lots, int most) {
        SoftCost costs = new SoftCost(lots);
        int[] rungs = ladder.multipliers();
        List<Start> scanned = PeriodGrid.over(ladder, lots, costs.typicalPeriod)
                .mapToObj(period -> round(lots, rungs, period)
                        .map(rounded -> new Start(
                                ladder, period, rounded, optimisticCost(ladder, lots, costs, rounded, period))))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(start -> start.optimisticCost))
                .toList();
        List<Start> chosen = new ArrayList<>();
        for (Start start : scanned) {
            if (chosen.size() < most
                    && chosen.stream()
                            .allMatch(other ->
                                    Math.max(other.period / start.period, start.period / other.period) >= APART)) {
                chosen.add(start);
            }
        }
        return chosen;
    }

    /** Each product's cheapest multiplier at the capacity price, with runs that fit the period if it has any. */
    private static Optional<int[]> round(Lots lots, int[] rungs, double period) {
        int[] multipliers = new int[lots.size];
        for (int product = 0; product < lots.size; product++) {
            double least = Double.POSITIVE_INFINITY;
            for (int rung : rungs) {
                double cost = lots.pricedSetup(product) / (rung * period) + lots.holding[product] * rung * period;
                if (cost < least
                        && lots.allows(product, rung, period, period)
                        && (multipliers[product] == 0 || lots.runDays(product, rung, period) <= period)) {
                    least = cost;
                    multipliers[product] = rung;
                }
            }
            if (multipliers[product] == 0) {
                return Optional.empty();
            }
        }
        return Optional.of(multipliers);
    }

    private static double optimisticCost(Ladder ladder, Lots lots, SoftCost costs, int[] multipliers, double period) {
        Windows windows = new Windows(ladder);
        double[] mean = new double[windows.count()];
        double[] longestRun = new double[windows.count()];
        for (int product = 0; product < lots.size; product++) {
            int window = windows.windowOf(multipliers[product]);
            double share = lots.runDays(product, multipliers[product], period) / period;
            mean[window] += share / multipliers[product];
            longestRun[window] = Math.max(longestRun[window], share);
        }
        double waste = 0;
        for (int window = 0; window < mean.length; window++) {
            waste += Math.max(0, longestRun[window] - mean[window]);
        }
        PeriodRange periods = lots.periodsFor(multipliers);
        double cost = costs.of(
                Lots.perPeriod(lots.setupCost, multipliers),
                Lots.perPeriod(lots.setupDays, multipliers),
                lots.holding(multipliers),
                waste,
                lots.options.snapped() ? period : periods.shortest(),
                lots.options.snapped() ? period : periods.longest());
        return cost + costs.forRuns((double) Lots.runsPerCycle(multipliers));
    }

    /** Offsets by the longest-run-first rule, one multiplier after the other. */
    int[] spread(Lots lots) {
        if (this.offsets.length > 0) {
            return this.offsets.clone();
        }
        Windows windows = new Windows(ladder);
        int[] offsets = new int[lots.size];
        IntStream.range(0, lots.size)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(product -> multipliers[product])
                        .thenComparingDouble(product -> -lots.runDays(product, multipliers[product], period)))
                .forEachOrdered(product -> {
                    int multiplier = multipliers[product];
                    offsets[product] = windows.emptiestOffset(multiplier);
                    windows.add(multiplier, offsets[product], lots.runDays(product, multiplier, period));
                });
        return offsets;
    }
}
