package io.lotwheel.approval;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.planning.PlanRow;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.signals.Signals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The one way to move a plan: each move is a step, an audit event and a signal, in the caller's transaction. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Journal {
    private final AuditTrail trail;
    private final Signals signals;
    private final Mails mails;

    /** A plan's state and its period in force. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Position(
            PlanState state,
            @Nullable Instant startsAt,
            @Nullable Instant endsAt) {
        static Position of(PlanSummary plan) {
            return new Position(plan.state(), plan.startsAt(), plan.endsAt());
        }

        static Position outOfForce(PlanState state) {
            return new Position(state, null, null);
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Outcome(
            @JsonUnwrapped Position position,
            String contentHash,
            @Nullable String meaning,
            @Nullable Integer approvalsNeeded,
            @Nullable String route) {}

    Journal(AuditTrail trail, Signals signals, Mails mails) {
        this.trail = trail;
        this.signals = signals;
        this.mails = mails;
    }

    void record(PlanRow row, StepRow step, Position to) {
        Position from = Position.of(row.recorded());
        row.move(to.state(), to.startsAt(), to.endsAt());
        PlanSummary plan = row.recorded();
        step.save(plan);
        trail.append(AuditEntry.of(step.actor, "plan." + step.kind.id(), summary(step.kind, plan))
                .onLine(plan.lineId())
                .about(plan.id())
                .because(step.comment)
                .changing(from, new Outcome(to, plan.contentHash(), step.meaning, step.approvalsNeeded, step.route))
                .sealing(StepRow.SEAL, step.id));
        signals.publish(Catalog.CHANGED, Long.toString(plan.lineId()));
        mails.after(step);
    }

    static String summary(Step.Kind kind, PlanSummary plan) {
        String name = plan.fullName();
        return switch (kind) {
            case SUBMITTED -> "Submitted " + name;
            case APPROVED ->
                "Approved " + name + (plan.state() == PlanState.SUBMITTED ? ", which needs a further approval" : "");
            case REJECTED -> "Rejected " + name;
            case WITHDRAWN -> "Withdrew " + name;
            case ACTIVATED -> "Activated " + name;
            case SUPERSEDED -> "Superseded " + name;
            case RESCHEDULED -> "Changed the end of " + name;
            case COMMENTED -> "Commented on " + name;
        };
    }
}
