package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.cyclic.basicperiod.Slice.Choice;
import io.lotwheel.engine.cyclic.period.PeriodRange;
import io.lotwheel.engine.search.Effort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Branch and bound over the multipliers of one slice, with a packing test for each partial choice. */
final class SliceSearch {
    private static final int PACKING_STEPS_PER_PRODUCT = 30;

    private final Lots lots;
    private final BestWheel best;
    private final Packer packer;
    private final Effort effort;
    private final long mostRuns;
    private final Slice slice;
    private final int[] multipliers;
    private final int[] products;
    private final double[][] bounds;

    /** By depth: the least setup time per period that the products from there on take. */
    private final double[] setupDaysToCome;

    /** Whether a choice was dropped for nothing but its number of runs. */
    boolean metRunCap;

    /** Whether a cheaper wheel fits that has more runs than the best wheel may. The search ends there. */
    boolean foundOversized;

    /** What the choices so far come to. */
    private record Partial(PeriodRange periods, long periodsPerCycle, double runsPerPeriod, double setupDays) {}

    SliceSearch(Slice slice, BestWheel best, Packer packer, long mostRuns, Effort effort) {
        this.slice = slice;
        this.best = best;
        this.packer = packer;
        this.mostRuns = mostRuns;
        this.effort = effort;
        lots = packer.lots;
        multipliers = packer.multipliers;
        slice.keepWithin(best.target(0));
        products = IntStream.range(0, lots.size)
                .boxed()
                .sorted(Comparator.comparingDouble(product -> -urgency(product)))
                .mapToInt(Integer::intValue)
                .toArray();
        bounds = new double[lots.size + 1][Slice.ENTRIES];
        bounds[0] = slice.root;
        setupDaysToCome = new double[lots.size + 1];
        for (int depth = lots.size - 1; depth >= 0; depth--) {
            int highest = Arrays.stream(slice.choices[products[depth]])
                    .mapToInt(choice -> choice.multiplier)
                    .max()
                    .orElse(1);
            setupDaysToCome[depth] = setupDaysToCome[depth + 1] + lots.setupDays[products[depth]] / highest;
        }
    }

    /** Products with no choice go first, then those with long runs, which decide whether a wheel fits. */
    private double urgency(int product) {
        Choice[] choices = slice.choices[product];
        return choices.length <= 1
                ? Double.POSITIVE_INFINITY
                : lots.runDays(product, choices[0].multiplier, slice.longest);
    }

    void run() {
        branch(0, new Partial(new PeriodRange(slice.shortest, slice.longest, lots.options.periodStepDays()), 1, 0, 0));
    }

    private void branch(int depth, Partial partial) {
        if (depth == lots.size) {
            complete(partial.periods());
            return;
        }
        int product = products[depth];
        double[] bound = bounds[depth + 1];
        for (Choice choice : slice.choices[product]) {
            if (!effort.spend(1) || foundOversized) {
                return;
            }
            for (int entry = 0; entry < bound.length; entry++) {
                bound[entry] = bounds[depth][entry] + choice.extra[entry];
            }
            double cost = Slice.value(bound);
            if (cost <= best.target(0)) {
                multipliers[product] = choice.multiplier;
                Partial next = extend(partial, depth);
                if (isPromising(next, depth + 1, cost)) {
                    branch(depth + 1, next);
                }
            }
        }
    }

    private Partial extend(Partial partial, int depth) {
        int product = products[depth];
        int multiplier = multipliers[product];
        long periodsPerCycle = Lots.lcm(partial.periodsPerCycle(), multiplier);
        double setupDays = partial.setupDays() + lots.setupDays[product] / multiplier;
        PeriodRange periods = partial.periods()
                .atLeast(lots.shortestCover[product] / multiplier)
                .atLeast((setupDays + setupDaysToCome[depth + 1]) / lots.freeShare)
                .atMost(lots.longestCover[product] / multiplier)
                .atMost(lots.options.maxCycleDays() / periodsPerCycle);
        return new Partial(periods, periodsPerCycle, partial.runsPerPeriod() + 1.0 / multiplier, setupDays);
    }

    private boolean isPromising(Partial partial, int chosen, double cost) {
        double fewestRuns = partial.periodsPerCycle() * partial.runsPerPeriod() + lots.size - chosen;
        if (partial.periods().isEmpty() || cost >= best.target(fewestRuns)) {
            return false;
        }
        if (fewestRuns > mostRuns + 0.5) {
            metRunCap = true;
            return false;
        }
        return chosen == lots.size
                || packer.mayFit(products, chosen, partial.periods().last(), (long) PACKING_STEPS_PER_PRODUCT * chosen);
    }

    /** A longer period only makes packing easier, so the test is at the longest one that would be an improvement. */
    private void complete(PeriodRange periods) {
        if (Lots.commonFactor(multipliers) > 1) {
            return;
        }
        double setupCost = Lots.perPeriod(lots.setupCost, multipliers);
        double holding = lots.holding(multipliers);
        long runs = Lots.runsPerCycle(multipliers);
        do {
            PeriodRange cheaper = periods.costingAtMost(best.target((double) runs), setupCost, holding);
            if (cheaper.isEmpty() || !packer.fits(products, cheaper.last())) {
                return;
            }
            foundOversized = runs > lots.mostRuns;
        } while (!foundOversized && best.offer(packer.layout()));
    }
}
