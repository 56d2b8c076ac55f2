package io.lotwheel.engine.recovery;

import io.lotwheel.engine.search.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over every order of runs, short ones first (Hanson §3.4 and §4.3). It assumes nothing about the order
 * in which products first appear. For a dated finish any order that meets it will do; otherwise it seeks the soonest.
 */
final class ExactSearch {
    /** An order must gain more than this share to count as better. */
    static final double PRECISION = 1e-6;

    private static final int DEEPEST = 1_000;

    private final Problem problem;
    private final Finishes finishes;
    private final Budget budget;
    private final SetupAllowance allowance;
    private final PrefixBound bound;
    private final Timing timing;
    private final boolean dated;
    private final int[] products;
    private final int[] order = new int[DEEPEST];
    private @Nullable Candidate best;
    private double soonestDoubt = Double.POSITIVE_INFINITY;
    private int depthLimit;
    private boolean cutShort;
    private boolean stopped;

    /**
     * @param best the order to beat, if there is one
     * @param proven that there is no better order; with no best, that there is none at all
     */
    record Outcome(@Nullable Candidate best, boolean proven) {
        boolean impossible() {
            return proven && best == null;
        }
    }

    private ExactSearch(Problem problem, Finishes finishes, @Nullable Candidate best, Budget budget) {
        this.problem = problem;
        this.finishes = finishes;
        this.best = best;
        this.budget = budget;
        allowance = new SetupAllowance(problem);
        bound = new PrefixBound(problem, allowance);
        timing = new Timing(problem);
        Finish first = finishes.get(0);
        dated = first.dated();
        products = Arrays.stream(problem.byRunOut())
                .filter(i -> !dated || problem.machine.hasDetours() || problem.runOut[i] < first.day())
                .toArray();
    }

    static Outcome run(Problem problem, Finishes finishes, @Nullable Candidate known, Budget budget) {
        return new ExactSearch(problem, finishes, known, budget).deepen();
    }

    private Outcome deepen() {
        if (dated && timing.of(order, 0, finishes.get(0)).feasible()) {
            return new Outcome(new Candidate(new int[0], 0, timing), true);
        }
        for (int depth = products.length + 2; ; depth += depth / 2) {
            int mostRuns = allowance.mostRuns(dated ? finishes.get(0).day() : toBeat());
            depthLimit = Math.min(Math.min(depth, mostRuns), DEEPEST);
            cutShort = false;
            visit(0, finishes.numbers());
            boolean exhaustive = !stopped && (!cutShort || depthLimit == mostRuns);
            if (exhaustive || stopped || depthLimit == DEEPEST) {
                return new Outcome(best, exhaustive && soonestDoubt >= toBeat() && finishes.complete());
            }
        }
    }

    private void visit(int length, int[] open) {
        if (!bound.begin(order, length)) {
            stopped |= length > 0 && !budget.spend(1);
            return;
        }
        int[] stillOpen = new int[open.length];
        int count = 0;
        for (int number : open) {
            if (bound.soonest(finishes.get(number)) < toBeat()) {
                stillOpen[count++] = number;
                tryFinish(length, number);
            }
        }
        stopped |= (length > 0 || count > 0) && !budget.spend(open.length);
        if (count > 0 && !stopped) {
            branch(length, Arrays.copyOf(stillOpen, count));
        }
    }

    private void branch(int length, int[] open) {
        if (length >= depthLimit) {
            cutShort = true;
        } else if (length == 0 && problem.startsFree()) {
            order[0] = problem.setUpFor;
            visit(1, open);
        } else {
            for (int i = 0; i < products.length && !stopped; i++) {
                order[length] = products[i];
                if (length == 0 || products[i] != order[length - 1] || problem.machine.mayRepeat(products[i])) {
                    visit(length + 1, open);
                }
            }
        }
    }

    private void tryFinish(int length, int number) {
        if (timing.of(order, length, finishes.get(number)).ruledOut() || timing.day() >= toBeat()) {
            return;
        }
        if (timing.feasible()) {
            best = new Candidate(Arrays.copyOf(order, length), number, timing);
            stopped |= dated;
        } else {
            soonestDoubt = Math.min(soonestDoubt, timing.day());
        }
    }

    private double toBeat() {
        return best == null || dated ? Double.POSITIVE_INFINITY : best.workEnds * (1 - PRECISION);
    }
}
