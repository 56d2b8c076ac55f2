package io.lotwheel.api.plans;

import io.lotwheel.approval.Workflow;
import io.lotwheel.engine.Solution;
import io.lotwheel.kernel.Actor;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.solves.Offers;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** Puts together the answer of every route that returns a plan. */
@ApplicationScoped
@Transactional
public class PlanViews {
    private final Plans plans;
    private final Offers offers;
    private final Workflow workflow;

    PlanViews(Plans plans, Offers offers, Workflow workflow) {
        this.plans = plans;
        this.offers = offers;
        this.workflow = workflow;
    }

    public PlanView of(Actor actor, long planId) {
        Plan plan = plans.get(actor, planId);
        Solution solution = plan.solution();
        return new PlanView(
                plan.summary(),
                plan.reasons(),
                solution == null ? null : plan.scheduleDocument(),
                plan.recovery(),
                solution == null ? List.of() : solution.alternatives(),
                offers.ofPlan(actor, planId),
                workflow.standing(actor, planId),
                plan.promise());
    }
}
