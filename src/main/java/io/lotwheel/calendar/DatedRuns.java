package io.lotwheel.calendar;

import io.lotwheel.floor.internal.FloorRuns;
import io.lotwheel.planning.PlanSummary;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/**
 * A stretch of what a line is to run.
 *
 * @param plan the active schedule, or the approved recovery that leads back into it
 * @param dayZero the moment from which that plan's working days count
 * @param from the moment for which the list was asked
 * @param working whether the line works at that moment
 * @param extraStock the units to keep beyond the plan's stock, since whole packs can delay a run a little
 * @param notes what the floor should know, in whole sentences
 */
public record DatedRuns(
        PlanSummary plan,
        ZoneId zone,
        Instant dayZero,
        Instant from,
        boolean working,
        List<DatedRun> runs,
        Map<String, Double> extraStock,
        List<String> notes) {

    /** Not offered: its parameter is internal. */
    public static DatedRuns of(FloorRuns floor) {
        return new DatedRuns(
                floor.plan(),
                floor.zone(),
                floor.dayZero(),
                floor.from(),
                floor.working(),
                floor.runs().stream()
                        .map(run -> new DatedRun(
                                run.number(),
                                run.product(),
                                run.setupStart(),
                                run.start(),
                                run.end(),
                                run.quantity(),
                                run.packs(),
                                run.recovery()))
                        .toList(),
                floor.extraStock(),
                floor.notes());
    }
}
