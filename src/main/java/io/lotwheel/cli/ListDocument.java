package io.lotwheel.cli;

import io.lotwheel.engine.lists.internal.ListState;
import io.lotwheel.engine.lists.internal.PlannedList;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.model.internal.Shortage;
import io.lotwheel.planning.ScheduleDocument;
import java.util.List;

/**
 * A run list as the command line prints it. Other programs rely on these names. Costs are totals over its days.
 *
 * @param frozenRuns how many of the first runs are taken over from the last list
 * @param state what the next list goes on from; its form is not promised
 */
record ListDocument(
        double days,
        String order,
        List<ScheduleDocument.RunEntry> runs,
        List<Shortage> shortages,
        int frozenRuns,
        double setupCost,
        double holdingCost,
        List<String> notes,
        ListState state) {

    static ListDocument of(PlannedList list, RunOrder order) {
        return new ListDocument(
                list.days(),
                order.id(),
                list.runs().stream().map(ScheduleDocument.RunEntry::of).toList(),
                list.shortages(),
                list.frozenRuns(),
                list.projection().setupCost(),
                list.projection().holdingCost(),
                list.notes(),
                list.state());
    }
}
