package io.lotwheel.engine.recovery;

import io.lotwheel.engine.search.Budget;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the most promising orders and tries their neighbours, round after round with a wider beam (after Hanson §3.7,
 * which only appends runs). An order that is a little late stays in the beam at a price, as a bridge to a shorter one.
 */
final class BeamSearch {
    private static final int CHILDREN = 16;
    private static final int SEEDS = 60;
    private static final int SEEDED_PRODUCTS_WITHOUT_BUDGET = 300;
    private static final int WIDEST = 16;
    /** Until some order is in time, a day of lateness weighs as much as this many days of recovery. */
    private static final double FINDING_PRICE = 300;

    private final Problem problem;
    private final Finishes finishes;
    private final Timing timing;
    private final SplittableRandom random;
    private final Seeds seeds;
    private final Moves moves;
    private final TreeMap<Float, Candidate> beam = new TreeMap<>();
    private @Nullable Candidate best;
    private @Nullable Candidate nearest;
    private int width;
    private double price;
    private int rounds;

    BeamSearch(Problem problem, Finishes finishes, long seed) {
        this.problem = problem;
        this.finishes = finishes;
        timing = new Timing(problem);
        random = new SplittableRandom(seed);
        seeds = new Seeds(problem, finishes, random);
        moves = new Moves(problem, finishes, random);
    }

    /** Starts from an order that served a similar problem. */
    BeamSearch from(int[] order, int finish) {
        note(new Candidate(order, finish, timing.of(order, finishes.get(finish))));
        return this;
    }

    /** The order whose work ends soonest among those in time. */
    @Nullable
    Candidate best() {
        return best;
    }

    /** The order that comes nearest to being in time. */
    @Nullable
    Candidate nearest() {
        return nearest;
    }

    /** Searches until some order is in time, for at most so many rounds. */
    @Nullable
    Candidate find(int mostRounds, Budget budget) {
        for (int i = 0; i < mostRounds && best == null && (i == 0 || !budget.exhausted()); i++) {
            round(FINDING_PRICE * StrictMath.pow(10, random.nextDouble(-1, 1)), Double.POSITIVE_INFINITY, budget);
        }
        return best;
    }

    /** Shortens the best order until it meets the bound, or so many rounds in a row gain nothing. */
    void shorten(double bound, int idleRounds, Budget budget) {
        double enough = bound * (1 + ExactSearch.PRECISION / 2);
        for (int idle = 0; idle < idleRounds && best != null && !done(enough) && !budget.exhausted(); idle++) {
            double before = best.workEnds;
            round(StrictMath.pow(10, random.nextDouble(0, 2.3)), enough, budget);
            if (best.workEnds < before * (1 - ExactSearch.PRECISION)) {
                idle = -1;
                budget.report("Shortening the recovery", best.workEnds);
            }
        }
    }

    private boolean done(double enough) {
        return best != null && best.workEnds <= enough;
    }

    private void round(double latenessPrice, double enough, Budget budget) {
        price = latenessPrice;
        width = Math.min(WIDEST, 1 + rounds / 4);
        beam.clear();
        Candidate known = best != null ? best : nearest;
        boolean afresh = known == null || rounds % 2 == 1 || rounds == 0;
        if (known != null && (!afresh || rounds == 0)) {
            keep(rounds == 0 ? known : shaken(known));
        }
        rounds++;
        Grace grace = new Grace(budget, SEEDED_PRODUCTS_WITHOUT_BUDGET);
        for (int i = 0; afresh && i < SEEDS && grace.allows(problem.machine.size); i++) {
            budget.spend(problem.machine.size);
            seed(random.nextInt(finishes.size()));
        }
        for (int stalled = 0; stalled < patience() && !done(enough); stalled += CHILDREN) {
            float before = beam.firstKey();
            for (Candidate parent : List.copyOf(beam.values())) {
                if (!budget.spend(CHILDREN)) {
                    return;
                }
                for (int i = 0; i < CHILDREN; i++) {
                    keep(neighbour(parent));
                }
            }
            stalled = beam.firstKey() < before * (1 - 1e-5) ? 0 : stalled;
        }
    }

    /** How many neighbours of each order may fail in a row before a round ends. */
    private int patience() {
        return 20 * (problem.machine.size + beam.firstEntry().getValue().order.length);
    }

    private Candidate shaken(Candidate known) {
        Candidate shaken = known;
        for (int i = random.nextInt(4); i > 0; i--) {
            shaken = neighbour(shaken);
        }
        return shaken;
    }

    private Candidate neighbour(Candidate parent) {
        Moves.Neighbour next = moves.vary(parent);
        return next.order.length > Seeds.mostRuns(problem) ? parent : time(next.order, next.finish);
    }

    private void seed(int finish) {
        Candidate drawn = time(seeds.draw(finish), finish);
        int[] lean = Orders.withoutEmptyRuns(drawn.order, timing);
        keep(drawn);
        keep(time(lean, finish));
    }

    private Candidate time(int[] order, int number) {
        Finish finish = finishes.get(number);
        int[] tidy = Orders.tidy(order, problem, finish);
        Candidate candidate = new Candidate(tidy, number, timing.of(tidy, finish));
        note(candidate);
        return candidate;
    }

    private void note(Candidate candidate) {
        if (candidate.feasible && (best == null || sooner(candidate, best))) {
            best = candidate;
        }
        if (nearest == null || score(candidate, FINDING_PRICE) < score(nearest, FINDING_PRICE)) {
            nearest = candidate;
        }
    }

    private static boolean sooner(Candidate one, Candidate other) {
        double gain = other.workEnds - one.workEnds;
        return Math.abs(gain) <= Problem.slack(one.workEnds) ? one.order.length < other.order.length : gain > 0;
    }

    /** Of orders with one score only the newest stays, so the beam holds different ones and drifts across level ground. */
    private void keep(Candidate candidate) {
        float score = (float) score(candidate, price);
        if (beam.size() < width || score <= beam.lastKey()) {
            beam.put(score, candidate);
            if (beam.size() > width) {
                beam.pollLastEntry();
            }
        }
    }

    private static double score(Candidate candidate, double latenessPrice) {
        return (candidate.workEnds + latenessPrice * candidate.miss) * (1 + 1e-6 * candidate.order.length);
    }
}
