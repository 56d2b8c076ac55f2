package io.lotwheel.approval;

import io.lotwheel.kernel.Actor;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.Plans;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** What a manager needs in order to decide on a plan. */
@ApplicationScoped
@Transactional
public class Reviews {
    private final Plans plans;
    private final Workflow workflow;
    private final History history;

    /**
     * A plan's standing, and what approving it would change.
     *
     * @param againstActive null for a recovery plan, for the active plan itself, and where none is active
     */
    public record Review(Standing standing, @Nullable PlanComparison againstActive) {}

    Reviews(Plans plans, Workflow workflow, History history) {
        this.plans = plans;
        this.workflow = workflow;
        this.history = history;
    }

    public Review of(Actor actor, long planId) {
        Standing standing = workflow.standing(actor, planId);
        PlanComparison againstActive = plans.activeSummary(
                        actor, standing.plan().lineId())
                .filter(active -> active.id() != planId && standing.plan().kind() == PlanKind.SCHEDULE)
                .map(active -> history.compare(actor, active.id(), planId))
                .orElse(null);
        return new Review(standing, againstActive);
    }
}
