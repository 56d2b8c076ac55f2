package io.lotwheel.engine.recovery;

/** The answer to a recovery question. */
public enum Verdict {
    /** The goal is met now. */
    ON_PLAN("on-plan"),
    /** The runs reach the goal with no stock-out. */
    RECOVERABLE("recoverable"),
    /** No runs of any kind avoid a stock-out, and that is proven. */
    STOCK_OUT("stock-out"),
    /** Neither was shown. */
    UNDECIDED("undecided");

    private final String id;

    Verdict(String id) {
        this.id = id;
    }

    /** The name in JSON and in the rules. */
    public String id() {
        return id;
    }

    public boolean reachesGoal() {
        return this == ON_PLAN || this == RECOVERABLE;
    }
}
