package io.lotwheel.approval;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.SealedTable;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "plan_step")
class StepRow extends PanacheEntityBase {

    static final SealedTable SEAL = SealedTable.of(
            "plan_step",
            ("plan_id kind actor at comment content_hash state starts_at"
                            + " ends_at meaning agreed_start approvals_needed route against_plan_id follows_plan_id")
                    .split(" ", -1));

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long planId;

    @Enumerated(EnumType.STRING)
    Step.Kind kind = Step.Kind.COMMENTED;

    String actor = "";
    Instant at = Instant.EPOCH;

    @Nullable
    String comment;

    String contentHash = "";

    @Enumerated(EnumType.STRING)
    PlanState state = PlanState.DRAFT;

    @Nullable
    Instant startsAt;

    @Nullable
    Instant endsAt;

    @Nullable
    String meaning;

    @Nullable
    Instant agreedStart;

    @Nullable
    Integer approvalsNeeded;

    @Nullable
    String route;

    @Nullable
    Long againstPlanId;

    @Nullable
    Long followsPlanId;

    static StepRow of(Step.Kind kind, String actor, Instant at, @Nullable String comment) {
        StepRow row = new StepRow();
        row.kind = kind;
        row.actor = actor;
        row.at = at;
        row.comment = comment;
        return row;
    }

    static StepRow bySystem(Step.Kind kind, Instant at, @Nullable String comment) {
        return of(kind, AuditEntry.SYSTEM, at, comment);
    }

    /** Saves the step with the plan as it leaves it. */
    void save(PlanSummary plan) {
        planId = plan.id();
        contentHash = plan.contentHash();
        state = plan.state();
        startsAt = plan.startsAt();
        endsAt = plan.endsAt();
        persist();
    }

    Step toStep() {
        return new Step(id, kind, actor, at, comment, meaning, agreedStart, contentHash);
    }
}
