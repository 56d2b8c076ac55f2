package io.lotwheel.engine.cyclic.frequency;

import io.lotwheel.engine.cyclic.timing.ExactTiming;
import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.cyclic.timing.Shortlist;
import io.lotwheel.engine.cyclic.timing.TimedWheel;
import io.lotwheel.engine.cyclic.timing.Wheel;
import io.lotwheel.engine.search.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Rounds, lays out and times wheels for a range of cycle lengths, coarsely at first, so that it can stop early. */
final class RoundedWheels {
    private static final double CYCLE_STEP = 1.05;
    private static final int MOST_CYCLES = 200;
    private static final int[] ROUNDS = {2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128};
    private static final int MOST_ROUNDS_PER_RUN = 3;
    private static final double[] MARGINS = {0, 0.03, 0.15};
    private static final double[] MARGINS_OF_LAST_RESORT = {0.5, 1.5};

    private static final int STEPS_PER_WHEEL = 20;

    /** Up to this many runs the layout matters so much that several are tried, each with its exact timing. */
    private static final int SHORT_WHEEL = 40;

    private static final int LAYOUTS_OF_SHORT_WHEEL = 8;

    /** With changeovers among more products than this, a layout that ignores the tour is hopeless. */
    private static final int MOST_PRODUCTS_OFF_TOUR = 200;

    private record Tried(int rounds, int frequenciesHash) {}

    private final Ideals ideals;
    private final LineTable table;
    private final Tour tour;
    private final Shortlist shortlist;
    private final ExactTiming timing;
    private final Bridges bridges;
    private final Set<Tried> tried = new HashSet<>();
    private final SplittableRandom random = new SplittableRandom(1);

    RoundedWheels(Ideals ideals, Tour tour, Shortlist shortlist) {
        this.ideals = ideals;
        this.tour = tour;
        this.shortlist = shortlist;
        table = ideals.table();
        timing = new ExactTiming(table);
        bridges = new Bridges(table);
    }

    void offerAll(Budget budget) {
        offer(tour.order(), budget);
        for (double cycle : cycles()) {
            for (int i = 0; i < (table.limitsLots() ? MARGINS.length : 1) && !budget.exhausted(); i++) {
                offerLayouts(cycle, MARGINS[i], budget);
            }
            for (int i = 0;
                    i < MARGINS_OF_LAST_RESORT.length
                            && !budget.exhausted()
                            && shortlist.choice().isEmpty();
                    i++) {
                offerLayouts(cycle, MARGINS_OF_LAST_RESORT[i], budget);
            }
            shortlist.report("Rounding frequencies", budget);
        }
    }

    private List<Double> cycles() {
        double[] intervals =
                IntStream.range(0, table.size()).mapToDouble(ideals::interval).toArray();
        double runsPerDay = Arrays.stream(intervals).map(days -> 1 / days).sum();
        double shortest = Math.max(ideals.shortestCycle(), table.size() / runsPerDay / 2);
        double reach = table.hasChangeovers() ? 3 : 1.2;
        double longest = Math.min(
                table.options().maxCycleDays(), reach * Math.max(2 * shortest, ideals.mostRuns() / runsPerDay));
        int count = (int)
                Math.min(MOST_CYCLES, Math.max(1, StrictMath.log(longest / shortest) / StrictMath.log(CYCLE_STEP)));
        return IntStream.rangeClosed(0, count)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -Integer.numberOfTrailingZeros(i)))
                .map(i -> shortest * StrictMath.pow(longest / shortest, (double) i / count))
                .map(cycle -> ideals.nextFittingCycle(cycle, ideals.mostRuns()))
                .distinct()
                .toList();
    }

    private void offerLayouts(double cycle, double margin, Budget budget) {
        if (!table.hasChangeovers() || table.size() <= MOST_PRODUCTS_OFF_TOUR) {
            offerLayout(cycle, new Frequencies(ideals, cycle, margin, 0).rounded(0), 0, budget);
        }
        double extraDays = tour.extraDays();
        for (int i = 0; i < ROUNDS.length && budget.spend(1); i++) {
            int rounds = ROUNDS[i];
            int[] frequencies = new Frequencies(ideals, cycle, margin, rounds).rounded(rounds * extraDays);
            int most = Arrays.stream(frequencies).max().orElseThrow();
            if (MOST_ROUNDS_PER_RUN * most < rounds) {
                return;
            }
            boolean needsEveryRound = Frequencies.commonDivisor(
                            Arrays.stream(frequencies).map(runs -> rounds % runs == 0 ? rounds / runs : 1))
                    == 1;
            if (needsEveryRound) {
                offerLayout(cycle, frequencies, rounds, budget);
            }
        }
    }

    /** Lays out in that many rounds, or evenly spaced if rounds is zero. */
    private void offerLayout(double cycle, int[] rounded, int rounds, Budget budget) {
        int common = Frequencies.commonDivisor(IntStream.concat(IntStream.of(rounds), Arrays.stream(rounded)));
        int[] frequencies = Arrays.stream(rounded).map(runs -> runs / common).toArray();
        long runs = Arrays.stream(frequencies).asLongStream().sum();
        if (runs > ideals.mostRuns() || !tried.add(new Tried(rounds / common, Arrays.hashCode(frequencies)))) {
            return;
        }
        if (rounds > 0) {
            offer(BalancedRounds.order(ideals, tour, frequencies, cycle / common, rounds / common), budget);
            return;
        }
        for (int i = 0; i < (runs <= SHORT_WHEEL ? LAYOUTS_OF_SHORT_WHEEL : 1); i++) {
            offer(EvenSpacing.order(tour, frequencies, cycle / common, random), budget);
        }
    }

    private void offer(int[] order, Budget budget) {
        Wheel wheel = new Wheel(bridges.mend(order));
        if (budget.spend(STEPS_PER_WHEEL) && wheel.size() <= SHORT_WHEEL) {
            shortlist.offer(timing.time(wheel, budget).wheel(), !budget.exhausted());
            return;
        }
        TimedWheel quick = timing.timeQuickly(wheel);
        shortlist.offer(quick, false);
        if (!quick.withinLimits()) {
            shortlist.offer(quick.withEqualLots(), false);
        }
    }
}
