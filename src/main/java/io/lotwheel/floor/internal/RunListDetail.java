package io.lotwheel.floor.internal;

import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.replay.internal.Projection;
import java.util.List;

/**
 * A run list with all that a scheduler or a manager judges it by.
 *
 * @param comparedWith what the floor was running when the list was made, as in "Run list 3"
 * @param frozenRuns how many runs at its head were taken over unchanged
 * @param edits what was changed by hand, in sentences
 * @param time turns the working days of the plain runs and the projection into dates
 */
public record RunListDetail(
        RunListSummary summary,
        FloorRuns runs,
        List<DatedShortage> shortages,
        String comparedWith,
        List<RunChange> changes,
        String order,
        int frozenRuns,
        List<String> edits,
        ReleaseRoute route,
        Situation start,
        List<Run> plainRuns,
        double days,
        Projection projection,
        LineClock time,
        double promisedFillRate) {

    /** What happens if the line keeps to this list, from the stock with which it was made. */
    public FloorStatus status() {
        boolean kept = new PromisedFill(promisedFillRate).keptBy(start, plainRuns, projection, days);
        return new FloorStatus(
                summary.lineId(),
                shortages.isEmpty()
                        ? FloorStatus.Kind.COVERED
                        : kept ? FloorStatus.Kind.WITHIN_PROMISE : FloorStatus.Kind.RUNS_OUT,
                summary.title(),
                summary.id(),
                null,
                summary.endsAt(),
                true,
                shortages,
                promisedFillRate);
    }
}
