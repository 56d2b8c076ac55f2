package io.lotwheel.engine.recovery;

import io.lotwheel.engine.search.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Asks of many similar problems whether the goal can be reached, trying first the orders that served the others. */
final class Probe {
    private static final int REMEMBERED = 24;
    private static final int MOST_PRODUCTS_PAID = 30;

    private final Finishes finishes;
    private final long stepsPerProduct;
    private final Budget budget;
    private final Deque<Candidate> served = new ArrayDeque<>();
    private final Grace grace;
    private long seed;

    /** @param stepsPerProduct what one question may cost */
    Probe(Finishes finishes, long stepsPerProduct, Budget budget) {
        this.finishes = finishes;
        this.stepsPerProduct = stepsPerProduct;
        this.budget = budget;
        grace = new Grace(budget, 300);
        seed = budget.seed();
    }

    void remember(Candidate candidate) {
        served.addFirst(candidate);
        if (served.size() > REMEMBERED) {
            served.removeLast();
        }
    }

    /** An order that reaches the goal. Null proves nothing. */
    @Nullable
    Candidate find(Problem problem) {
        BeamSearch beam = new BeamSearch(problem, finishes, seed++);
        for (Candidate known : served) {
            if (beam.from(known.order, known.finish).best() != null) {
                return beam.best();
            }
        }
        if (!grace.allows(problem.machine.size) || DrainBound.rulesOut(problem, finishes)) {
            return null;
        }
        Candidate found = beam.find(
                Integer.MAX_VALUE, budget.atMost(stepsPerProduct * Math.min(MOST_PRODUCTS_PAID, problem.machine.size)));
        if (found != null) {
            remember(found);
        }
        return found;
    }

    boolean reaches(Problem problem) {
        return find(problem) != null;
    }
}
