package io.lotwheel.floor.internal;

import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.lists.internal.ListRequest;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.planning.Plan;
import io.lotwheel.stock.StockCount;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * All that a run list is made from. Making it needs no database.
 *
 * @param time starts at the moment of the stock
 * @param days the working days that the list is to cover
 * @param policy the plan's own, with today's forecasts
 * @param previous the released list that the floor follows, if any
 */
record ListQuestion(
        Instant askedAt,
        Revision revision,
        Plan plan,
        StockCount count,
        StockEstimate stock,
        LineClock time,
        double days,
        RunListOrder order,
        Policy policy,
        ListRequest.@Nullable Previous previous,
        DemandBasis demand) {
    Schedule wheel() {
        return plan.requireSolution().schedule();
    }
}
