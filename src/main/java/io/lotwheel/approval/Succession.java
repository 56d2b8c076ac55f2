package io.lotwheel.approval;

import io.lotwheel.approval.Journal.Position;
import io.lotwheel.approval.internal.ListReleased;
import io.lotwheel.approval.internal.ScheduleStarted;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanRow;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a line's approved plans in one unbroken sequence: each ends as the next starts. The periods are fixed at
 * approval, so what was active at a moment never depends on when a job ran. The caller holds the line's lock.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Succession {
    private final Journal journal;
    private final Event<ScheduleStarted> starts;

    Succession(Journal journal, Event<ScheduleStarted> starts) {
        this.journal = journal;
        this.starts = starts;
    }

    /** Records every start and end that has fallen due. */
    void settle(long lineId, Instant now) {
        for (PlanRow row : live(lineId, PlanKind.SCHEDULE)) {
            settle(row, now);
        }
    }

    private void settle(PlanRow row, Instant now) {
        PlanSummary plan = row.recorded();
        Instant start = Objects.requireNonNull(plan.startsAt());
        if (plan.state() == PlanState.APPROVED && !start.isAfter(now)) {
            journal.record(
                    row,
                    StepRow.bySystem(Step.Kind.ACTIVATED, now, null),
                    new Position(PlanState.ACTIVE, start, plan.endsAt()));
            if (plan.kind() == PlanKind.SCHEDULE) {
                endRecoveriesBesides(plan, start, now);
                starts.fire(new ScheduleStarted(plan.id()));
            }
        }
        if (plan.endsAt() != null && !plan.endsAt().isAfter(now)) {
            endAt(row, plan.endsAt(), now, "Its successor has started.");
        }
    }

    /** A recovery that leads into another schedule than the new one no longer applies. */
    private void endRecoveriesBesides(PlanSummary schedule, Instant start, Instant now) {
        for (PlanRow row : live(schedule.lineId(), PlanKind.RECOVERY)) {
            if (!Objects.equals(row.recorded().rejoinsPlanId(), schedule.id())) {
                Instant end = latest(start, row.recorded().startsAt());
                endAt(row, end, latest(now, end), schedule.title() + " has started.");
            }
        }
    }

    /** One that awaits approval goes too: it would take the floor back to runs that the list has overtaken. */
    void endRecoveries(@Observes ListReleased list) {
        for (PlanRow row : live(list.lineId(), PlanKind.RECOVERY)) {
            Instant end = latest(list.at(), row.recorded().startsAt());
            endAt(row, end, end, list.title() + " was released.");
        }
        for (PlanRow row :
                PlanRow.<PlanRow>list("lineId = ?1 and kind = RECOVERY and state = SUBMITTED", list.lineId())) {
            journal.record(
                    row.reload(),
                    StepRow.bySystem(Step.Kind.WITHDRAWN, list.at(), list.title() + " was released in its place."),
                    Position.outOfForce(PlanState.WITHDRAWN));
        }
    }

    /** Records the last approval that a plan needs, and makes room for it from its start on. */
    void admit(PlanRow row, StepRow approval, Instant wantedStart, Instant now) {
        PlanSummary plan = row.recorded();
        List<PlanRow> others = live(plan.lineId(), plan.kind());
        // Another node's clock may be slightly ahead, and no plan may start before the active one did.
        Instant moment = others.stream()
                .map(PlanRow::recorded)
                .filter(other -> other.state() == PlanState.ACTIVE)
                .findFirst()
                .map(active -> latest(now, active.startsAt()))
                .orElse(now);
        Instant start = latest(moment, wantedStart);
        journal.record(row, approval, new Position(PlanState.APPROVED, start, null));
        for (PlanRow other : others) {
            PlanSummary rival = other.recorded();
            if (rival.state() == PlanState.APPROVED && !start.isAfter(Objects.requireNonNull(rival.startsAt()))) {
                journal.record(
                        other,
                        StepRow.bySystem(Step.Kind.SUPERSEDED, now, plan.title() + " replaced it before its start."),
                        Position.outOfForce(PlanState.SUPERSEDED));
            } else if (rival.endsAt() == null || rival.endsAt().isAfter(start)) {
                endAt(other, start, moment, plan.title() + " replaces it.");
            }
        }
        settle(row, moment);
    }

    /** Records the withdrawal of an approved plan before its start. The plan before it runs on in its place. */
    void release(PlanRow row, StepRow withdrawal, Instant now) {
        PlanSummary plan = row.recorded();
        journal.record(row, withdrawal, Position.outOfForce(PlanState.WITHDRAWN));
        for (PlanRow other : live(plan.lineId(), plan.kind())) {
            if (Objects.equals(other.recorded().endsAt(), plan.startsAt())) {
                endAt(other, plan.endsAt(), now, plan.title() + " was withdrawn before its start.");
            }
        }
    }

    private void endAt(PlanRow row, @Nullable Instant end, Instant now, String why) {
        PlanSummary plan = row.recorded();
        boolean over = end != null && !end.isAfter(now);
        journal.record(
                row,
                StepRow.bySystem(over ? Step.Kind.SUPERSEDED : Step.Kind.RESCHEDULED, now, why),
                new Position(over ? PlanState.SUPERSEDED : plan.state(), plan.startsAt(), end));
    }

    private static Instant latest(Instant one, @Nullable Instant other) {
        return other != null && other.isAfter(one) ? other : one;
    }

    private static List<PlanRow> live(long lineId, PlanKind kind) {
        return PlanRow.<PlanRow>list(
                        "lineId = ?1 and kind = ?2 and state in (APPROVED, ACTIVE) order by startsAt, id", lineId, kind)
                .stream()
                .map(PlanRow::reload)
                .toList();
    }
}
