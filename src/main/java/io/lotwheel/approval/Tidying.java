package io.lotwheel.approval;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.Texts;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanRow;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts away what nobody will decide on. Nothing is deleted: such a plan is withdrawn, and can be brought back. */
@ApplicationScoped
@Transactional
public class Tidying {
    private final Catalog catalog;
    private final Plans plans;
    private final PlanCases cases;
    private final Journal journal;
    private final Clock clock;

    Tidying(Catalog catalog, Plans plans, PlanCases cases, Journal journal, Clock clock) {
        this.catalog = catalog;
        this.plans = plans;
        this.cases = cases;
        this.journal = journal;
        this.clock = clock;
    }

    public PlanSummary discard(Actor actor, long planId, @Nullable String comment) {
        actor.require("discard a draft", Role.SCHEDULER);
        String why = Texts.optional("The comment", comment, Texts.MAX_REMARK);
        PlanRow row = locked(plans.summary(actor, planId));
        PlanSummary plan = row.summaryAt(clock.instant());
        if (plan.state() != PlanState.DRAFT) {
            throw Refusal.conflict(plan.title() + " is " + plan.state().id() + ". Only a draft can be discarded.");
        }
        return withdraw(actor, row, "Discarded as a draft." + (why == null ? "" : " " + why));
    }

    /** Withdraws every submission of the user's lines that can no longer be approved, each with its cause. */
    public List<PlanSummary> clearOutdated(Actor actor) {
        actor.require("clear outdated submissions", Role.SCHEDULER, Role.MANAGER);
        List<PlanSummary> submitted = plans.query(actor, PlanFilter.ALL.withState(PlanState.SUBMITTED))
                .list("p.lineId, p.id");
        Set<Long> outdated = cases.outdated(submitted);
        List<PlanSummary> cleared = new ArrayList<>();
        for (PlanSummary plan : submitted) {
            if (outdated.contains(plan.id())) {
                PlanRow row = locked(plan);
                cases.of(row.recorded(), clock.instant())
                        .outdated()
                        .ifPresent(why -> cleared.add(withdraw(actor, row, why)));
            }
        }
        return cleared;
    }

    /** Refuses a line on which a plan still waits, since nobody could decide on that any more. */
    public LineSummary archive(Actor actor, long lineId, @Nullable String reason) {
        LineSummary line = catalog.setArchived(actor, lineId, true, reason);
        for (PlanSummary plan : plans.query(actor, PlanFilter.ofLine(lineId))
                .where("p.state in (SUBMITTED, APPROVED)")
                .list("p.id")) {
            if (plan.state() != PlanState.ACTIVE) {
                throw Refusal.conflict(plan.title() + " is " + plan.state().id()
                        + " and still waits. Have it withdrawn, then archive the line.");
            }
        }
        return line;
    }

    private PlanRow locked(PlanSummary plan) {
        catalog.lock(plan.lineId());
        return PlanRow.of(plan.id()).reload();
    }

    private PlanSummary withdraw(Actor actor, PlanRow row, String why) {
        journal.record(
                row,
                StepRow.of(Step.Kind.WITHDRAWN, actor.name(), clock.instant(), why),
                Journal.Position.outOfForce(PlanState.WITHDRAWN));
        return row.recorded();
    }
}
