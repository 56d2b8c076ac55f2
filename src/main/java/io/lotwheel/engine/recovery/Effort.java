package io.lotwheel.engine.recovery;

import io.lotwheel.engine.search.Budget;

/** Small budgets for the many short searches within a long one. */
final class Effort {
    private Effort() {}

    /** At most so many steps, and none once the whole budget is spent. */
    static Budget steps(long count, Budget whole) {
        whole.spend(count / 4);
        return Budget.ofSteps(count).withSeed(whole.seed()).withCancelSignal(whole::exhausted);
    }
}
