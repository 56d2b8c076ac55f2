package io.lotwheel.assignment.internal;

import io.lotwheel.approval.Standing;
import io.lotwheel.approval.Workflow;
import io.lotwheel.assignment.Assignments;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Moves an accepted assignment's plans through approval together, so that no product is made on two lines or on none. */
@ApplicationScoped
public class JointApproval {
    private final Assignments assignments;
    private final Plans plans;
    private final Workflow workflow;

    JointApproval(Assignments assignments, Plans plans, Workflow workflow) {
        this.assignments = assignments;
        this.plans = plans;
        this.workflow = workflow;
    }

    @Transactional
    public List<Standing> standings(Actor actor, long id) {
        return plansOf(actor, id).stream()
                .map(plan -> workflow.standing(actor, plan.id()))
                .toList();
    }

    /** Submits those that are still drafts. */
    @Transactional
    public List<Standing> submit(Actor actor, long id, @Nullable String comment) {
        actor.require("submit a plan", Role.SCHEDULER);
        List<PlanSummary> drafts = open(actor, id).stream()
                .filter(plan -> plan.state() == PlanState.DRAFT)
                .toList();
        if (drafts.isEmpty()) {
            throw Refusal.conflict("The plans of assignment " + id + " are submitted already.");
        }
        drafts.forEach(plan -> workflow.submit(actor, plan.id(), comment));
        return standings(actor, id);
    }

    public List<Standing> approve(
            Actor actor, long id, @Nullable String comment, @Nullable String password, @Nullable Instant startsAt) {
        actor.require("approve a plan", Role.MANAGER);
        workflow.approveTogether(
                actor, open(actor, id).stream().map(PlanSummary::id).toList(), comment, password, startsAt);
        return standings(actor, id);
    }

    /** The assignment that made a plan along with others. */
    @Transactional
    public Optional<Long> assignmentOf(Actor actor, long planId) {
        plans.summary(actor, planId);
        List<?> ids = Panache.getEntityManager()
                .createNativeQuery("select id from assignment where ?1 = any (plan_ids) and cardinality(plan_ids) > 1")
                .setParameter(1, planId)
                .getResultList();
        return ids.stream().findFirst().map(id -> ((Number) id).longValue());
    }

    /** Those that were not approved singly, in the order in which their lines are locked. */
    private List<PlanSummary> open(Actor actor, long id) {
        List<PlanSummary> open = plansOf(actor, id).stream()
                .filter(plan -> plan.startsAt() == null)
                .toList();
        if (open.isEmpty()) {
            throw Refusal.conflict("Assignment " + id + " has no plans that await approval.");
        }
        for (PlanSummary plan : open) {
            if (plan.state() != PlanState.DRAFT && plan.state() != PlanState.SUBMITTED) {
                throw Refusal.conflict("The assignment's " + plan.fullName() + " is "
                        + plan.state().id() + ", so the rest cannot go ahead with it. Search again.");
            }
        }
        return open;
    }

    private List<PlanSummary> plansOf(Actor actor, long id) {
        return assignments.get(actor, id).planIds().stream()
                .map(planId -> plans.summary(actor, planId))
                .sorted(Comparator.comparingLong(PlanSummary::lineId))
                .toList();
    }
}
