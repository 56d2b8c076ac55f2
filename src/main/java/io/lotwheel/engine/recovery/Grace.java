package io.lotwheel.engine.recovery;

import io.lotwheel.engine.search.Budget;

/** A little work that is allowed once a budget is spent: all that a small line needs, and no long wait on a large one. */
final class Grace {
    private final Budget budget;
    private long left;

    /** @param work in the unit that the caller passes to {@link #allows}, which should grow with the line */
    Grace(Budget budget, long work) {
        this.budget = budget;
        left = work;
    }

    /** The first request is always granted. */
    boolean allows(long work) {
        if (!budget.exhausted()) {
            return true;
        }
        boolean allowed = left > 0;
        left -= work;
        return allowed;
    }
}
