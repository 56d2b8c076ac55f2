package io.lotwheel.whatif;

import io.lotwheel.planning.PlanSummary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario would do. The first three are null on a line without an active plan.
 *
 * @param active the active plan, on the data for which it was made
 * @param kept the active plan's wheel, kept through the change
 * @param replanned a new wheel without the change, which shows how much of a difference is the change's own
 * @param changed a new wheel with the change
 * @param ranking on the changed line; null if that has no wheel
 */
public record Outcome(
        @Nullable PlanSummary activePlan,
        @Nullable TriedWheel active,
        @Nullable TriedWheel kept,
        TriedWheel replanned,
        TriedWheel changed,
        @Nullable SetupRanking ranking,
        List<String> notes) {

    /** Whether the scenario changes anything. */
    public boolean differs() {
        return !changed.data().equals(replanned.data());
    }
}
