package io.lotwheel.planning;

import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A solution to save as a draft.
 *
 * @param revision the master data for which it was made
 * @param strategy a strategy's id, or {@link Wheels#GIVEN_ORDER}
 * @param reasons how it came about, in whole sentences
 * @param derivedFrom the plan that was edited to make it, whose authors then count as its authors too
 */
public record ScheduleDraft(
        long lineId,
        int revision,
        String strategy,
        List<String> reasons,
        Solution solution,
        @Nullable Long derivedFrom) {

    public static ScheduleDraft of(Revision revision, Planned planned) {
        return new ScheduleDraft(
                revision.lineId(),
                revision.number(),
                planned.strategy().id(),
                planned.reasons(),
                planned.solution(),
                null);
    }
}
