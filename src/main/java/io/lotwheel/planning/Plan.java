package io.lotwheel.planning;

import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.internal.PlanPromise;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A plan with its content, and the master data from which it was made.
 *
 * @param reasons the rules that fired, in words
 * @param solution replayed when it was loaded; null for a recovery plan
 * @param recovery what the recovery feature stored; null for a schedule
 * @param promise null for a plan that was made for steady demand
 */
public record Plan(
        PlanSummary summary,
        Revision revision,
        List<String> reasons,
        @Nullable Solution solution,
        @Nullable JsonNode recovery,
        @Nullable PlanPromise promise) {

    public Plan(
            PlanSummary summary,
            Revision revision,
            List<String> reasons,
            @Nullable Solution solution,
            @Nullable JsonNode recovery) {
        this(summary, revision, reasons, solution, recovery, null);
    }

    /** What the plan's run lists follow. */
    public Policy policy() {
        return promise == null ? Policy.certain(RunOrder.KEEP) : promise.policy();
    }

    public long id() {
        return summary.id();
    }

    public Line line() {
        return revision.line();
    }

    /** The schedule, for a caller that cannot work with a recovery plan. */
    public Solution requireSolution() {
        if (solution == null) {
            throw Refusal.conflict(summary.title() + " has no repeating schedule. Choose a plan that has one.");
        }
        return solution;
    }

    public ScheduleDocument scheduleDocument() {
        ScheduleDocument steady =
                ScheduleDocument.of(Objects.requireNonNullElse(summary.strategy(), ""), reasons, requireSolution());
        return promise == null ? steady : steady.promising(promise.expected(), promise.policy());
    }

    public <T> T recovery(Class<T> type) {
        if (recovery == null) {
            throw Refusal.conflict(summary.title() + " is no recovery plan.");
        }
        return Json.mapper().convertValue(recovery, type);
    }
}
