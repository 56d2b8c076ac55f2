package io.lotwheel.api.floor.internal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.lotwheel.floor.internal.DatedShortage;
import io.lotwheel.floor.internal.FloorRun;
import io.lotwheel.floor.internal.ReleaseRoute;
import io.lotwheel.floor.internal.RunChange;
import io.lotwheel.floor.internal.RunListDetail;
import io.lotwheel.floor.internal.RunListSummary;
import java.util.List;

/** A list with its runs, in the form of a line's {@code /runs}. */
public record ListView(
        @JsonUnwrapped RunListSummary summary,
        String zone,
        String order,
        int frozenRuns,
        List<FloorRun> items,
        List<DatedShortage> shortages,
        String comparedWith,
        List<RunChange> changes,
        List<String> edits,
        List<String> notes,
        double setupCost,
        double holdingCost,
        ReleaseRoute route) {
    static ListView of(RunListDetail list) {
        return new ListView(
                list.summary(),
                list.runs().zone().getId(),
                list.order(),
                list.frozenRuns(),
                list.runs().runs(),
                list.shortages(),
                list.comparedWith(),
                list.changes(),
                list.edits(),
                list.runs().notes(),
                list.projection().setupCost(),
                list.projection().holdingCost(),
                list.route());
    }
}
