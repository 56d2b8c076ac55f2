package io.lotwheel.approval;

import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.WheelFigures;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a plan depends on besides its own data, as it is now.
 *
 * @param live the line's plans that are active or approved for later
 * @param rejoined the schedule into which a recovery plan leads
 */
record Surroundings(
        List<PlanSummary> live,
        @Nullable Long latestCountId,
        @Nullable PlanSummary rejoined) {

    Optional<PlanSummary> activeSchedule() {
        return live.stream()
                .filter(plan -> plan.kind() == PlanKind.SCHEDULE && plan.state() == PlanState.ACTIVE)
                .findFirst();
    }

    @Nullable
    Double activeCostPerDay() {
        return activeSchedule()
                .map(PlanSummary::wheel)
                .map(WheelFigures::costPerDay)
                .orElse(null);
    }

    /** The plan of this kind that was approved last, whether or not it has started. */
    Optional<PlanSummary> lastApproved(PlanKind kind) {
        return live.stream()
                .filter(plan -> plan.kind() == kind && plan.endsAt() == null)
                .findFirst();
    }

    /** Why a plan can no longer be submitted or approved. */
    Optional<String> outdating(PlanSummary plan, @Nullable StepRow submission) {
        if (!plan.currentData()) {
            return Optional.of(
                    "the line's data has changed since revision " + plan.revision() + ", from which it was made");
        }
        if (plan.kind() == PlanKind.RECOVERY && latestCountId != null && !latestCountId.equals(plan.stockCountId())) {
            return Optional.of("there is a newer stock count");
        }
        if (rejoined != null
                && Set.of(PlanState.SUPERSEDED, PlanState.REJECTED, PlanState.WITHDRAWN)
                        .contains(rejoined.state())) {
            return Optional.of("it leads into plan " + rejoined.version() + ", which is "
                    + rejoined.state().id());
        }
        return startedSince(plan).or(() -> submission == null ? Optional.empty() : overtaking(plan, submission));
    }

    /** A recovery governs the floor, so one that knows nothing of the active schedule would keep it from being run. */
    private Optional<String> startedSince(PlanSummary plan) {
        return activeSchedule()
                .filter(active -> plan.kind() == PlanKind.RECOVERY
                        && plan.rejoinsPlanId() == null
                        && plan.createdAt().isBefore(Objects.requireNonNull(active.startsAt())))
                .map(active -> "plan " + active.version() + " has become active since it was made");
    }

    private Optional<String> overtaking(PlanSummary plan, StepRow submission) {
        Long activeId = activeSchedule().map(PlanSummary::id).orElse(null);
        boolean leadsIntoActive = activeId != null && activeId.equals(plan.rejoinsPlanId());
        if (!Objects.equals(activeId, submission.againstPlanId) && !leadsIntoActive) {
            return activeSchedule()
                    .map(active -> "plan " + active.version() + " has become active since it was submitted");
        }
        return lastApproved(plan.kind())
                .filter(last -> !Objects.equals(last.id(), submission.followsPlanId))
                .map(last -> "the approved plans have changed since it was submitted, and the last is now plan "
                        + last.version());
    }
}
