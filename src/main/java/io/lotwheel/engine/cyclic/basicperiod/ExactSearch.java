package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.cyclic.period.PeriodRange;
import io.lotwheel.engine.search.Effort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Hanson's exact method: cuts the range of periods into slices and searches each, the most promising first. */
final class ExactSearch {
    /** The search recurses once or twice per product, and no proof is near at such sizes. */
    static final int MOST_PRODUCTS = 200;

    static final int HIGHEST_MULTIPLIER = 256;

    /** The bound's error grows with the square of a slice's width and with the number of products. */
    private static final double SLICE_WIDTH_FOR_ONE_PRODUCT = 0.1;

    enum Outcome {
        PROVEN,
        /** The wheel is the best that can be shown and sent, but longer ones may cost less. */
        BEST_OF_USABLE_SIZE,
        UNFINISHED
    }

    private record Range(double shortest, double longest, double bound) {}

    private final Lots lots;
    private final BestWheel best;
    private final Effort effort;
    private final int[] allowed;
    private final Packer packer;
    private boolean metRunCap;
    private boolean foundOversized;

    private ExactSearch(BestWheel best, int[] allowed, Packer packer, Effort effort) {
        this.lots = packer.lots;
        this.best = best;
        this.allowed = allowed;
        this.packer = packer;
        this.effort = effort;
    }

    static Outcome over(Ladder ladder, Lots lots, BestWheel best, Effort effort) {
        if (lots.size > MOST_PRODUCTS) {
            return Outcome.UNFINISHED;
        }
        Packer packer = new LadderPacker(lots, ladder, new int[lots.size], effort);
        return new ExactSearch(best, ladder.multipliers(), packer, effort).run();
    }

    static Outcome overAnyMultipliers(Lots lots, BestWheel best, Effort effort) {
        if (lots.size > SpacingPacker.MOST_PRODUCTS) {
            return Outcome.UNFINISHED;
        }
        Packer packer = new SpacingPacker(lots, new int[lots.size], HIGHEST_MULTIPLIER, effort);
        int[] all = IntStream.rangeClosed(1, HIGHEST_MULTIPLIER).toArray();
        Outcome outcome = new ExactSearch(best, all, packer, effort).run();
        return outcome == Outcome.PROVEN && !new Intervals(lots, best.cost()).ruleOutAbove(HIGHEST_MULTIPLIER)
                ? Outcome.BEST_OF_USABLE_SIZE
                : outcome;
    }

    /** If our own cap on runs cut the search, a second one without it tells whether the cap cost anything. */
    private Outcome run() {
        if (!searchSlices(lots.mostRuns)) {
            return Outcome.UNFINISHED;
        }
        if (metRunCap && lots.mostRuns < lots.options.maxRuns()) {
            int usersCap = lots.options.maxRuns();
            boolean finished = searchSlices(usersCap == Integer.MAX_VALUE ? Long.MAX_VALUE : usersCap);
            return finished && !foundOversized ? Outcome.PROVEN : Outcome.BEST_OF_USABLE_SIZE;
        }
        return Outcome.PROVEN;
    }

    /** Returns whether it came to an end. */
    private boolean searchSlices(long mostRuns) {
        Intervals intervals = new Intervals(lots, best.cost());
        PeriodRange periods = intervals.periods(allowed[allowed.length - 1]);
        if (periods.first() == 0 || periods.longest() == Double.POSITIVE_INFINITY) {
            return false;
        }
        for (Range range : ranges(intervals, periods)) {
            if (range.bound() > best.target(0) || foundOversized || effort.exhausted()) {
                break;
            }
            Slice slice = new Slice(lots, intervals, allowed, range.shortest(), range.longest());
            SliceSearch search = new SliceSearch(slice, best, packer, mostRuns, effort);
            search.run();
            metRunCap |= search.metRunCap;
            foundOversized |= search.foundOversized;
        }
        return !effort.exhausted();
    }

    private List<Range> ranges(Intervals intervals, PeriodRange periods) {
        double width = 1 + SLICE_WIDTH_FOR_ONE_PRODUCT / Math.sqrt(lots.size);
        List<Range> ranges = new ArrayList<>();
        PeriodRange rest = periods;
        while (!rest.isEmpty() && effort.spend(10L * lots.size)) {
            double shortest = rest.first();
            double longest = rest.atMost(shortest * width).last();
            double bound = Slice.value(new Slice(lots, intervals, allowed, shortest, longest).root);
            if (bound < Double.POSITIVE_INFINITY) {
                ranges.add(new Range(shortest, longest, bound));
            }
            rest = rest.atLeast(shortest * width);
        }
        ranges.sort(Comparator.comparingDouble(Range::bound));
        return ranges;
    }
}
