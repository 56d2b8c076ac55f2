package io.lotwheel.floor.internal;

import io.lotwheel.catalog.Revision;
import io.lotwheel.planning.PlanSummary;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of what a line is to run.
 *
 * @param plan the wheel or the recovery plan in force; for a run list, the wheel behind it
 * @param list the run list that these runs are of, if any
 * @param revision the master data that names the products and has the shifts
 * @param from the moment for which the runs were asked
 * @param working whether the line works at that moment
 * @param extraStock the units to keep beyond the plan's stock, since whole packs can delay a run a little
 * @param notes what the floor should know, in whole sentences
 */
public record FloorRuns(
        PlanSummary plan,
        @Nullable RunListSummary list,
        Revision revision,
        ZoneId zone,
        Instant dayZero,
        Instant from,
        boolean working,
        List<FloorRun> runs,
        Map<String, Double> extraStock,
        List<String> notes) {

    /** As in "Run list 4" or "Plan 2". */
    public String title() {
        return list == null ? plan.title() : list.title();
    }
}
