package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.cyclic.frequency.Ideals;
import io.lotwheel.engine.cyclic.timevarying.Annealing.Recipe;
import io.lotwheel.engine.cyclic.timing.Shortlist;
import io.lotwheel.engine.cyclic.timing.TimedWheel;
import io.lotwheel.engine.cyclic.timing.Wheel;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Draws the start and the settings of each pass. No one heat or penalty suits every line, so they are drawn from wide
 * ranges. Passes grow longer, and their starts narrow to the best wheels, as the search goes on.
 */
final class Recipes {
    private static final double LEAST_HEAT = 0.4;
    private static final double MOST_HEAT = 15;

    /** With changeovers the bound is loose, so the gap to it overstates what there is to gain. */
    private static final double HEAT_WITH_CHANGEOVERS = 0.2;

    private static final double MOST_PENALTY = 30;
    private static final double FIRST_MOVES_PER_RUN = 100;
    private static final double MOST_MOVES_PER_RUN = 4000;
    private static final double GROWTH = 1.4;
    private static final double SHARE_FOR_SIMPLER_WHEELS = 0.2;
    private static final double SHARE_FROM_SHORTER_WHEELS = 0.35;
    private static final double SHARE_DOUBLED = 0.3;

    private final Ideals ideals;
    private final Shortlist shortlist;
    private final SplittableRandom random;
    private double movesPerRun = FIRST_MOVES_PER_RUN;

    Recipes(Ideals ideals, Shortlist shortlist, SplittableRandom random) {
        this.ideals = ideals;
        this.shortlist = shortlist;
        this.random = random;
    }

    /** The next pass, given the share of the budget that is used. */
    Recipe next(double progress) {
        List<TimedWheel> ranked = usableStarts();
        boolean simpler = random.nextDouble() < SHARE_FOR_SIMPLER_WHEELS * 2 * (1 - progress);
        TimedWheel from = simpler ? simplerThanBest(ranked) : amongBest(ranked, progress);
        Wheel start = from.wheel();
        if (!simpler && 2 * start.size() <= ideals.mostRuns() && random.nextDouble() < SHARE_DOUBLED) {
            start.repeat();
        }
        long moves = (long) (movesPerRun * start.size());
        movesPerRun = Math.min(MOST_MOVES_PER_RUN, movesPerRun * GROWTH);
        return new Recipe(
                start,
                simpler ? moves / 4 : moves,
                between(LEAST_HEAT, MOST_HEAT) * (ideals.table().hasChangeovers() ? HEAT_WITH_CHANGEOVERS : 1),
                between(1.0 / ideals.table().size(), MOST_PENALTY),
                (simpler && from.withinLimits()) ? Math.min(start.size(), ideals.mostRuns()) : ideals.mostRuns());
    }

    /** Another method's very long wheel would take all the time. It serves only if there is no shorter one. */
    private List<TimedWheel> usableStarts() {
        List<TimedWheel> all = shortlist.ranked();
        List<TimedWheel> usable =
                all.stream().filter(wheel -> wheel.size() <= ideals.mostRuns()).toList();
        return usable.isEmpty() ? all : usable;
    }

    /** The best wheels are mostly variants of one another, so some passes go back to the best of a shorter kind. */
    private TimedWheel amongBest(List<TimedWheel> ranked, double progress) {
        if (random.nextDouble() < SHARE_FROM_SHORTER_WHEELS) {
            double runs = between(ideals.table().size(), ranked.get(0).size());
            return ranked.stream()
                    .filter(wheel -> wheel.size() <= runs)
                    .findFirst()
                    .orElse(ranked.get(0));
        }
        return ranked.get((int) (ranked.size() * StrictMath.pow(random.nextDouble(), 2 + 8 * progress)));
    }

    private TimedWheel simplerThanBest(List<TimedWheel> ranked) {
        List<TimedWheel> simpler = ranked.stream()
                .filter(wheel -> wheel.size() <= ranked.get(0).size())
                .toList();
        return simpler.get(random.nextInt(simpler.size()));
    }

    /** Every ratio in the range is as likely as any other. */
    private double between(double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }
}
