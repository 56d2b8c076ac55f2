package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.Checks;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.model.internal.Outlook;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run list is made from, beside the line and its wheel. Day 0 is the count.
 *
 * @param days the working days that the list covers
 * @param previous the last list, if the floor has been following one
 */
public record ListRequest(
        Situation start,
        Policy policy,
        Outlook outlook,
        double days,
        @Nullable Previous previous) {
    public static final double USUAL_DAYS = 20;
    public static final double MOST_DAYS = 750;

    /**
     * The list that has been followed, on its own days.
     *
     * @param state null if it was not made by the list maker, or has been edited
     * @param elapsedDays the working days from its count to the new one
     */
    public record Previous(List<Run> runs, @Nullable ListState state, double elapsedDays) {
        public Previous {
            Checks.figure("The time since the last list", elapsedDays);
        }
    }

    public ListRequest {
        if (!(days > 0 && days <= MOST_DAYS)) {
            throw new PlanningException("A run list covers more than 0 and at most " + Figures.plain(MOST_DAYS)
                    + " working days, but " + Figures.plain(days) + " were asked for.");
        }
    }

    public static ListRequest of(Situation start, Policy policy) {
        return new ListRequest(start, policy, Outlook.NONE, USUAL_DAYS, null);
    }

    public ListRequest withOutlook(Outlook other) {
        return new ListRequest(start, policy, other, days, previous);
    }

    public ListRequest withDays(double other) {
        return new ListRequest(start, policy, outlook, other, previous);
    }

    public ListRequest withPolicy(Policy other) {
        return new ListRequest(start, other, outlook, days, previous);
    }

    public ListRequest after(@Nullable Previous last) {
        return new ListRequest(start, policy, outlook, days, last);
    }

    /** The policy's forecasts, with the outlook. */
    public Demand demand() {
        return Demand.of(start.line(), policy.rates(start.line()), outlook);
    }
}
