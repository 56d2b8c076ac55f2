package io.lotwheel.planning;

import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A plan with its content, and the master data from which it was made.
 *
 * @param reasons the rules that fired, in words
 * @param solution replayed when it was loaded; null for a recovery plan
 * @param recovery what the recovery feature stored; null for a schedule
 */
public record Plan(
        PlanSummary summary,
        Revision revision,
        List<String> reasons,
        @Nullable Solution solution,
        @Nullable JsonNode recovery) {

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
        return ScheduleDocument.of(Objects.requireNonNullElse(summary.strategy(), ""), reasons, requireSolution());
    }

    public <T> T recovery(Class<T> type) {
        if (recovery == null) {
            throw Refusal.conflict(summary.title() + " is no recovery plan.");
        }
        return Json.mapper().convertValue(recovery, type);
    }
}
