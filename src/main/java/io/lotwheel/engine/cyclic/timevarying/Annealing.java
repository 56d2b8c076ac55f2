package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.cyclic.frequency.Ideals;
import io.lotwheel.engine.cyclic.timing.ExactTiming;
import io.lotwheel.engine.cyclic.timing.QuickTiming;
import io.lotwheel.engine.cyclic.timing.Shortlist;
import io.lotwheel.engine.cyclic.timing.TimedWheel;
import io.lotwheel.engine.cyclic.timing.Wheel;
import io.lotwheel.engine.search.Budget;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * One pass of simulated annealing over the order and the idle time together. Moves are judged by the quick timing; the
 * best wheel seen of each size then gets its exact timing and goes to the shortlist.
 *
 * <p>Metropolis's rule accepts a wheel whose cost is below the present cost × (1 − temperature·ln(random)), and the
 * temperature falls geometrically.
 */
final class Annealing {
    private static final int MOVES_PER_BATCH = 32;
    private static final double COOLING = 100;

    /** An exact timing seldom saves more than this over a well-annealed quick one. */
    private static final double WITHIN_REACH = 1.003;

    /** Exact timings of long wheels are slow: a pass earns one for each so many moves, times its size squared. */
    private static final double MOVES_PER_EXACT_TIMING = 0.3;

    /**
     * How to run one pass.
     *
     * @param heat the first temperature, as a multiple of each run's part of the gap to the lower bound
     * @param penalty for missed limits, as in {@link QuickTiming}
     */
    record Recipe(Wheel start, long moves, double heat, double penalty, int mostRuns) {}

    private record Seen(Wheel wheel, double score) {}

    private final Ideals ideals;
    private final Shortlist shortlist;
    private final Recipe recipe;
    private final SplittableRandom random;
    private final QuickTiming quick;
    private final Moves moves;
    private final Map<Integer, Seen> bestBySize = new TreeMap<>();
    private Wheel current;
    private Wheel candidate = new Wheel();
    private double score = Double.POSITIVE_INFINITY;

    Annealing(Ideals ideals, Shortlist shortlist, Recipe recipe, SplittableRandom random) {
        this.ideals = ideals;
        this.shortlist = shortlist;
        this.recipe = recipe;
        this.random = random;
        quick = new QuickTiming(ideals.table(), recipe.penalty());
        moves = new Moves(ideals, random);
        current = recipe.start();
    }

    /** Cools by the end of the recipe's moves or of the budget, whichever comes first. */
    void anneal(Budget budget) {
        candidate.become(current);
        consider(Double.POSITIVE_INFINITY);
        double hottest = recipe.heat() * Math.max(0, 1 - ideals.cost() / score) / current.size();
        for (long made = 0; made < recipe.moves() && budget.spend(MOVES_PER_BATCH); made += MOVES_PER_BATCH) {
            double progress = Math.max((double) made / recipe.moves(), budget.fractionUsed());
            double temperature = hottest / StrictMath.pow(COOLING, progress);
            for (int i = 0; i < MOVES_PER_BATCH; i++) {
                candidate.become(current);
                moves.change(candidate);
                if (candidate.size() <= Math.max(recipe.mostRuns(), current.size())) {
                    consider(score * (1 + temperature * random.nextExponential()));
                }
            }
        }
    }

    private void consider(double threshold) {
        double handicap = shortlist.handicap(candidate.size());
        double found = handicap * quick.score(candidate, threshold / handicap);
        if (found < threshold) {
            quick.settle(candidate);
            Wheel former = current;
            current = candidate;
            candidate = former;
            score = found;
            int size = Shortlist.sizeClass(current.size());
            Seen best = bestBySize.get(size);
            if (best == null || found < best.score()) {
                bestBySize.put(size, new Seen(current.copy(), found));
            }
        }
    }

    /** Offers the best wheels seen, the most promising with their exact timing. */
    void hand(Budget budget) {
        ExactTiming timing = new ExactTiming(ideals.table());
        List<Seen> seen = bestBySize.values().stream()
                .sorted(Comparator.comparingDouble(Seen::score))
                .toList();
        double allowance = recipe.moves();
        for (int i = 0; i < seen.size() && (i == 0 || !budget.cancelled()); i++) {
            Wheel wheel = seen.get(i).wheel();
            wheel.dropRepetitions();
            TimedWheel timed = timing.timeQuickly(wheel);
            boolean exact = allowance > 0 && timed.cost() < WITHIN_REACH * shortlist.costToBeat(wheel.size());
            if (exact) {
                allowance -= MOVES_PER_EXACT_TIMING * wheel.size() * wheel.size();
                timed = timing.time(wheel, budget).wheel();
            }
            shortlist.offer(timed, exact && !budget.exhausted());
        }
    }
}
