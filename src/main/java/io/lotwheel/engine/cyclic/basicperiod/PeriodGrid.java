package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.cyclic.period.PeriodRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The periods worth trying on a ladder. Lot limits can leave only narrow ranges, and each of those gets a point. */
final class PeriodGrid {
    private static final double SPACING = 1.07;

    private PeriodGrid() {}

    static DoubleStream over(Ladder ladder, Lots lots, double typicalPeriod) {
        int[] rungs = ladder.multipliers();
        List<PeriodRange> ranges = List.of(new PeriodRange(
                0, lots.options.maxCycleDays() / ladder.periodsPerCycle(), lots.options.periodStepDays()));
        for (int product = 0; product < lots.size; product++) {
            if (lots.line.product(product).limits().restrictsLots()) {
                ranges = intersect(ranges, suiting(lots, product, rungs));
            }
        }
        double wanted =
                Math.max(typicalPeriod, Arrays.stream(lots.shortestCover).max().orElseThrow());
        double highest = ranges.isEmpty()
                ? wanted
                : Math.min(wanted, ranges.get(ranges.size() - 1).longest());
        double lowest = highest / (1.5 * rungs[rungs.length - 1]);
        return ranges.stream()
                .filter(range -> !range.isEmpty())
                .flatMapToDouble(range -> DoubleStream.iterate(highest, days -> days >= lowest, days -> days / SPACING)
                        .map(days -> Math.min(range.atLeast(days).first(), range.last())))
                .distinct();
    }

    /** The periods at which some multiplier keeps the product within its limits, as separate rising ranges. */
    private static List<PeriodRange> suiting(Lots lots, int product, int[] rungs) {
        List<PeriodRange> ranges = new ArrayList<>();
        for (int at = rungs.length - 1; at >= 0; at--) {
            double shortest = lots.shortestCover[product] / rungs[at];
            if (!ranges.isEmpty() && ranges.get(ranges.size() - 1).longest() >= shortest) {
                shortest = ranges.remove(ranges.size() - 1).shortest();
            }
            ranges.add(new PeriodRange(shortest, lots.longestCover[product] / rungs[at], 0));
        }
        return ranges;
    }

    private static List<PeriodRange> intersect(List<PeriodRange> ranges, List<PeriodRange> others) {
        List<PeriodRange> common = new ArrayList<>();
        for (PeriodRange range : ranges) {
            for (PeriodRange other : others) {
                PeriodRange both = range.atLeast(other.shortest()).atMost(other.longest());
                if (!both.isEmpty()) {
                    common.add(both);
                }
            }
        }
        return common;
    }
}
