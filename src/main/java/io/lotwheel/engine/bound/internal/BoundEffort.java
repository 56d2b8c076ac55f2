package io.lotwheel.engine.bound.internal;

import io.lotwheel.engine.bound.LowerBound;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;

/** Which lower bound a solution comes with. The two differ only on a line with changeovers. */
public enum BoundEffort {
    /** The capacitated bound, which takes no time: for a search that solves many lines and shows no gap. */
    QUICK,

    /** The flow bound, for a plan whose gap somebody will read. */
    TIGHT;

    /** No schedule of the line costs less a day. */
    public double bound(Line line, Budget budget) {
        return this == TIGHT
                ? FlowBound.costPerDay(line, budget)
                : LowerBound.of(line).capacitatedCostPerDay();
    }
}
