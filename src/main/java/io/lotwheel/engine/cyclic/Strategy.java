package io.lotwheel.engine.cyclic;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;

/** One way to make a cyclic schedule. */
@FunctionalInterface
public interface Strategy {

    /**
     * Returns the best schedule found, even when the budget is empty from the start. The line has a load below 1, and
     * each of its products has demand.
     *
     * @throws io.lotwheel.engine.model.PlanningException if no schedule within the limits was found
     */
    Proposal propose(Line line, SolveOptions options, Budget budget);
}
