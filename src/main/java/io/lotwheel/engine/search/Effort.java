package io.lotwheel.engine.search;

/** One thread's phase of a search: it ends with the budget or after its own steps, and is cheap to ask on each. */
public final class Effort {
    private static final int BATCH = 512;

    private final Budget budget;
    private long left;
    private long unreported;
    private boolean over;

    public Effort(Budget budget, long mostSteps) {
        this.budget = budget;
        this.left = mostSteps;
        this.over = budget.exhausted();
    }

    public Effort(Budget budget) {
        this(budget, Long.MAX_VALUE);
    }

    /** Counts work done, and says whether the phase may go on. */
    public boolean spend(long steps) {
        unreported += steps;
        if (unreported >= BATCH) {
            left -= unreported;
            over |= !budget.spend(unreported) || left <= 0;
            unreported = 0;
        }
        return !over;
    }

    public boolean exhausted() {
        return over;
    }
}
