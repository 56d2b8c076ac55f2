package io.lotwheel.engine.recovery;

import io.lotwheel.engine.search.Budget;
import io.lotwheel.engine.search.internal.Bisection;
import java.util.Arrays;

/**
 * The longest delay of a stock-out (Hanson §3.5 and §3.6). It asks again and again whether some order holds out beyond
 * the best day so far; a proven "no" shows both that the stock-out must come and that the day is the latest.
 */
final class DelaySearch {
    private static final int HALVINGS = 60;
    private static final long BEAM_PROOF_STEPS = 2_000_000;
    private static final double SMALLEST_STEP = 1e-3;

    private final Problem problem;
    private final Timing timing;
    private final double farthest;
    private int[] order = new int[0];
    private double day;
    private double latest;

    DelaySearch(Problem problem) {
        this.problem = problem;
        timing = new Timing(problem);
        latest = DrainBound.latestStockOut(problem);
        farthest = Double.isFinite(latest) ? latest : DrainBound.farAway(problem);
        day = Math.min(problem.firstRunOut(), farthest);
    }

    /** Whether it can be proven within the budget that a stock-out must come, with no search for the day. */
    static boolean provesStockOut(Problem problem, Budget budget) {
        return Double.isFinite(DrainBound.latestStockOut(problem))
                || ExactSearch.run(problem, Finishes.onDay(DrainBound.farAway(problem)), null, budget)
                        .impossible();
    }

    int[] order() {
        return order;
    }

    double day() {
        return day;
    }

    /** No order holds out beyond this day. Infinite without a proof. */
    double latest() {
        return Math.max(day, latest);
    }

    boolean optimal() {
        return latest <= justBeyond();
    }

    /** Whether the runs hold out for so long that the search has stopped looking. */
    boolean endless() {
        return !Double.isFinite(latest) && day >= farthest;
    }

    private double justBeyond() {
        return day * (1 + ExactSearch.PRECISION) + 1e-8;
    }

    /** Takes the beginning of the order that holds out longest. */
    DelaySearch follow(int[] products) {
        for (int length = 1; length <= products.length; length++) {
            consider(Arrays.copyOf(products, length));
        }
        return this;
    }

    /** Takes the order if it holds out for longer than the best so far, and says whether it does. */
    private boolean consider(int[] products) {
        if (!timing.of(products, Finish.STILL_IN_STOCK).feasible()) {
            return false;
        }
        double from = Math.max(day, timing.day());
        if (from > farthest || !timing.of(products, Finish.onDay(from)).feasible()) {
            return false;
        }
        double until = holds(products, farthest)
                ? farthest
                : Bisection.edge(from, farthest, HALVINGS, end -> holds(products, end));
        if (until <= day) {
            return false;
        }
        order = products;
        day = until;
        return true;
    }

    private boolean holds(int[] products, double until) {
        return timing.of(products, Finish.onDay(until)).miss() <= 1e-13 * until;
    }

    DelaySearch search(SearchMethod method, Budget budget) {
        extend(budget.share(method == SearchMethod.EXACT ? 0.3 : 0.6));
        Budget proof = budget.share(Double.isFinite(latest) ? 1 : 0.6);
        prove(method == SearchMethod.EXACT ? proof : proof.atMost(BEAM_PROOF_STEPS));
        for (double beyond : new double[] {1.1, 1.5, 3}) {
            double until = day * beyond;
            if (!Double.isFinite(latest)
                    && !endless()
                    && ExactSearch.run(problem, Finishes.onDay(until), null, budget.share(0.5))
                            .impossible()) {
                latest = until;
            }
        }
        return shortened(budget);
    }

    private void extend(Budget budget) {
        double step = Math.max(1, day);
        long seed = budget.seed();
        do {
            Finishes until = Finishes.onDay(Math.min(farthest, day + step));
            Candidate found =
                    new BeamSearch(problem, until, seed++).from(order, 0).find(3, budget);
            boolean longer = found != null && consider(found.order);
            budget.report("Putting the stock-out off", day);
            step = longer ? step * 1.5 : Math.min(step, farthest - day) / 3;
        } while (day < farthest && step > SMALLEST_STEP * day && step > 1e-6 && !budget.exhausted());
    }

    private void prove(Budget budget) {
        while (!optimal() && !endless()) {
            double until = justBeyond();
            ExactSearch.Outcome outcome = ExactSearch.run(problem, Finishes.onDay(until), null, budget);
            Candidate found = outcome.best();
            if (found == null) {
                latest = outcome.proven() ? day : latest;
                return;
            }
            if (!consider(found.order)) {
                return;
            }
        }
    }

    /** The same day with as few setups as can be found. */
    private DelaySearch shortened(Budget budget) {
        if (order.length > 0) {
            BeamSearch beam = new BeamSearch(problem, Finishes.onDay(day), budget.seed()).from(order, 0);
            beam.shorten(0, 1, budget.atMost(20_000));
            Candidate best = beam.best();
            order = best == null ? order : best.order;
        }
        return this;
    }
}
