package io.lotwheel.calendar;

import io.lotwheel.engine.calendar.Course;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.recovery.Recoveries;
import io.lotwheel.recovery.RecoveryAnswer;
import io.lotwheel.recovery.RecoveryDocument;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds which approved plan governs the floor at a moment: a recovery if one is in force, and else the schedule. */
@ApplicationScoped
class Orders {
    private final Plans plans;
    private final Recoveries recoveries;

    /**
     * An approved course and its place in time.
     *
     * @param endsAt when another plan takes over, if one is approved
     */
    record InForce(
            Plan plan,
            Course course,
            Instant dayZero,
            @Nullable Instant endsAt,
            List<String> notes) {}

    Orders(Plans plans, Recoveries recoveries) {
        this.plans = plans;
        this.recoveries = recoveries;
    }

    InForce at(Actor actor, long lineId, Instant moment) {
        Optional<PlanSummary> schedule = plans.activeSummaryAt(actor, lineId, PlanKind.SCHEDULE, moment);
        Optional<PlanSummary> recovery = plans.activeSummaryAt(actor, lineId, PlanKind.RECOVERY, moment);
        if (recovery.isPresent()) {
            return recovering(actor, plans.get(actor, recovery.get().id()), schedule);
        }
        PlanSummary summary = schedule.orElseThrow(() ->
                Refusal.conflict("This line has no active plan at that time. A plan is active once it is approved."));
        Plan plan = plans.get(actor, summary.id());
        return new InForce(
                plan,
                Course.of(plan.line(), plan.requireSolution().schedule()),
                Objects.requireNonNull(summary.startsAt()),
                summary.endsAt(),
                List.of());
    }

    private InForce recovering(Actor actor, Plan plan, Optional<PlanSummary> schedule) {
        RecoveryAnswer answer = recoveries.saved(actor, plan);
        RecoveryDocument document = answer.document();
        Schedule cycle = document.rejoinAt() == null ? null : answer.cycle();

        List<String> notes = new ArrayList<>();
        if (cycle == null) {
            notes.add(
                    "No approved cycle follows these runs. Before they end, count the stock and have a new plan approved.");
        }
        document.boughtIn()
                .forEach(purchase -> notes.add("These runs rely on " + Figures.plain(purchase.quantity()) + " units of "
                        + purchase.product() + " being bought in by working day " + Figures.fixed(purchase.byDay())
                        + " after the count."));
        Instant scheduleEnds = schedule.map(PlanSummary::endsAt).orElse(null);
        var start = new Situation(plan.line(), document.openingStock(), document.setUpFor(), document.downDays());
        return new InForce(
                plan,
                new Course(
                        start,
                        document.toRuns(),
                        document.days(),
                        cycle,
                        Objects.requireNonNullElse(document.rejoinAt(), 0.0)),
                answer.count().countedAt(),
                Stream.of(plan.summary().endsAt(), scheduleEnds)
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                notes);
    }
}
