package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.internal.Shortage;
import io.lotwheel.engine.replay.internal.Projection;
import java.util.List;

/**
 * Runs that have passed the replay, with what comes of them.
 *
 * @param frozenRuns how many of the first runs are taken over from the last list
 * @param notes what else the scheduler should know, in whole sentences
 */
public record PlannedList(
        double days, List<Run> runs, int frozenRuns, Projection projection, List<String> notes, ListState state) {

    public List<Shortage> shortages() {
        return projection.shortages();
    }

    /** This list as the last one of a request that is made so many working days later. */
    public ListRequest.Previous after(double elapsedDays) {
        return new ListRequest.Previous(runs, state, elapsedDays);
    }
}
