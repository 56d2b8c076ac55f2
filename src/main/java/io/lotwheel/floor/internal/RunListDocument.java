package io.lotwheel.floor.internal;

import io.lotwheel.engine.lists.internal.ListRequest;
import io.lotwheel.engine.lists.internal.ListState;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.replay.internal.ListReplay;
import io.lotwheel.engine.replay.internal.Projection;
import io.lotwheel.planning.ScheduleDocument.RunEntry;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The stored content of a run list. Times are working days from its start. Fields may be added, but never renamed.
 *
 * @param making how the list came about, which an edit carries over
 * @param reordered whether it may leave the wheel's order, although the plan keeps it
 * @param authors everyone who made or edited it
 * @param edits what was changed by hand, in sentences
 */
record RunListDocument(
        double days, List<RunEntry> runs, Making making, boolean reordered, List<String> authors, List<String> edits) {

    /**
     * What the list was made from, and what the list maker said.
     *
     * @param order keep or free
     * @param planKeepsOrder whether the plan was approved with the order kept
     * @param frozenRuns how many runs at the list's head were taken over unchanged
     * @param missed by product, the units that the list as made delivers late
     * @param state where the list as made stands in the wheel
     */
    record Making(
            String setUpFor,
            double downDays,
            Map<String, Double> openingStock,
            DemandBasis demand,
            String order,
            boolean planKeepsOrder,
            int frozenRuns,
            Map<String, Double> missed,
            List<String> notes,
            ListState state) {}

    Situation start(Line line) {
        return new Situation(line, making.openingStock(), making.setUpFor(), making.downDays());
    }

    List<Run> toRuns() {
        return runs.stream().map(RunEntry::toRun).toList();
    }

    /** @throws InvalidScheduleException if the machine cannot carry the runs out within the products' limits */
    Projection replay(Line line, Schedule wheel) {
        return new ListReplay(start(line), making.demand().on(line), wheel).check(toRuns(), days);
    }

    /** This list as the one that the floor has followed for so many working days. */
    ListRequest.Previous after(double elapsedDays) {
        return new ListRequest.Previous(toRuns(), edits.isEmpty() ? making.state() : null, elapsedDays);
    }

    /** The list is lengthened where the edit pushes a run's setup beyond its end. */
    RunListDocument edited(List<Run> others, boolean reorders, String author, String edit) {
        double end = others.stream()
                .filter(run -> run.setupStart() >= days)
                .mapToDouble(Run::end)
                .reduce(days, Math::max);
        return new RunListDocument(
                end,
                others.stream().map(RunEntry::of).toList(),
                making,
                reordered || (reorders && making.planKeepsOrder()),
                Stream.concat(authors.stream(), Stream.of(author)).distinct().toList(),
                Stream.concat(edits.stream(), Stream.of(edit)).toList());
    }
}
