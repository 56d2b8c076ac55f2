package io.lotwheel.floor.internal;

import io.lotwheel.approval.internal.ScheduleStarted;
import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.stock.StockCounts;
import io.lotwheel.stock.Transitions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Starts a wheel from the stock that there is. The review and the floor get the point of entry from the same place. */
@ApplicationScoped
@Transactional
public class WheelStarts {
    private static final Actor SYSTEM = Actor.of(AuditEntry.SYSTEM, Role.AUDITOR);

    private final Plans plans;
    private final StockCounts counts;
    private final FloorPlans floorPlans;
    private final FloorStatuses statuses;
    private final AuditTrail trail;
    private final Clock clock;

    WheelStarts(
            Plans plans,
            StockCounts counts,
            FloorPlans floorPlans,
            FloorStatuses statuses,
            AuditTrail trail,
            Clock clock) {
        this.plans = plans;
        this.counts = counts;
        this.floorPlans = floorPlans;
        this.statuses = statuses;
        this.trail = trail;
        this.clock = clock;
    }

    public static boolean mayYetStart(PlanSummary plan) {
        return plan.state() == PlanState.DRAFT
                || plan.state() == PlanState.SUBMITTED
                || plan.state() == PlanState.APPROVED;
    }

    /** For a wheel or a recovery plan that is not in force yet. */
    public StartPreview preview(Actor actor, long planId) {
        Plan plan = plans.get(actor, planId);
        Instant now = clock.instant();
        Instant moment = Optional.ofNullable(plan.summary().startsAt())
                .filter(now::isBefore)
                .orElse(now);
        Optional<FloorPlans.Start> start =
                plan.solution() == null ? Optional.empty() : floorPlans.start(actor, plan, moment);
        FloorPlan floor = plan.solution() == null
                ? floorPlans.recovering(
                        actor, plan, plans.active(actor, plan.summary().lineId()))
                : FloorPlans.entering(plan, moment, start);
        return new StartPreview(
                floor.countId(),
                start.filter(found -> found.stock().carried()).isPresent(),
                start.filter(found -> found.entry().covered()).isPresent(),
                floor.course().rejoinAt(),
                floor.until(0, false).runs().stream()
                        .findFirst()
                        .map(run -> plan.line().label(run.product()))
                        .orElse(null),
                statuses.judge(actor, floor, null, moment.plus(Duration.ofDays(FloorSchedule.DEFAULT_DAYS)), true));
    }

    /** The preview of a wheel in the form that the review's route has. Empty for a recovery plan and without a count. */
    public Optional<Transitions.Check> check(Actor actor, long planId, StartPreview preview) {
        Plan plan = plans.get(actor, planId);
        return counts.latest(actor, plan.summary().lineId())
                .filter(count -> plan.solution() != null)
                .map(count -> new Transitions.Check(
                        preview.covered(),
                        count.misfit(plan.line())
                                .orElse(
                                        preview.covered()
                                                ? "The latest stock count allows the switch"
                                                        + (count.downDays() > 0 ? " once the machine is up" : "")
                                                        + ": the floor will start this plan at day "
                                                        + Figures.fixed(preview.entryDay()) + " of its cycle."
                                                : "The latest stock count does not allow a direct switch to this plan: it needs a transition plan or a run list. "
                                                        + preview.status().sentence()),
                        count.id()));
    }

    /** Refuses a signature that was given with one count in view, if the wheel would now start from another. */
    public void requireLatestCount(Actor actor, long planId, long countId) {
        actor.require("approve a plan", Role.MANAGER);
        long lineId = plans.summary(actor, planId).lineId();
        if (!Objects.equals(counts.latestIds(List.of(lineId)).get(lineId), countId)) {
            throw Refusal.conflict("A plan starts from the line's latest stock count, and count " + countId
                    + " is not that one. Review the plan again.");
        }
    }

    void record(@Observes ScheduleStarted started) {
        Plan plan = plans.get(SYSTEM, started.planId());
        PlanSummary summary = plan.summary();
        floorPlans
                .start(SYSTEM, plan, Objects.requireNonNull(summary.startsAt()))
                .ifPresent(start -> {
                    WheelStartRow.of(plan.id(), start.count().id(), start.entry())
                            .persist();
                    trail.append(AuditEntry.of(
                                    AuditEntry.SYSTEM,
                                    "plan.entered",
                                    "Entered " + summary.fullName() + " at day "
                                            + Figures.fixed(start.entry().day()) + " of its cycle, from stock count "
                                            + start.count().id())
                            .onLine(summary.lineId())
                            .about(plan.id())
                            .sealing(WheelStartRow.SEAL, plan.id()));
                });
    }
}
