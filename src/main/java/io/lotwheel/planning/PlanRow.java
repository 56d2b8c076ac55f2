package io.lotwheel.planning;

import io.lotwheel.audit.SealedTable;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.internal.PromiseFigures;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;

/** A plan's row. It is public only for the approval workflow, which alone changes its state and its period. */
@Entity
@DynamicUpdate
@Table(name = "plan")
public class PlanRow extends PanacheEntityBase {
    /** A view, which adds the content and whether the plan's state is the one that its sealed steps lead to. */
    static final SealedTable SEAL = SealedTable.of(
            "sealed_plan",
            ("line_id version kind revision rule_set engine_version seed"
                            + " strategy overridden cost_per_day gap cycle_days runs peak_stock optimal headline urgent stock_count_id"
                            + " rejoins_plan_id derived_from solve_id offer_id authors created_by created_at content_hash content follows_steps"
                            + " promised_fill_rate promised_cost_per_day")
                    .split(" ", -1));

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long lineId;

    int version;

    @Enumerated(EnumType.STRING)
    PlanKind kind = PlanKind.SCHEDULE;

    int revision;

    long ruleSet;

    String engineVersion = "";

    long seed;

    @Nullable
    String strategy;

    @Nullable
    String overridden;

    @Embedded
    @Nullable
    WheelFigures wheel;

    @Embedded
    @Nullable
    PromiseFigures promise;

    String headline = "";
    boolean urgent;

    @Nullable
    Long stockCountId;

    @Nullable
    Long rejoinsPlanId;

    @Nullable
    Long derivedFrom;

    @Nullable
    Long solveId;

    @Nullable
    Long offerId;

    String[] authors = {};

    String createdBy = "";

    Instant createdAt = Instant.EPOCH;

    String contentHash = "";

    @Enumerated(EnumType.STRING)
    PlanState state = PlanState.DRAFT;

    @Nullable
    Instant startsAt;

    @Nullable
    Instant endsAt;

    @Formula("(select l.name from production_line l where l.id = line_id)")
    String lineName = "";

    @Formula("(select l.currency from production_line l where l.id = line_id)")
    @Nullable
    String currency;

    @Formula("(select max(r.number) from line_revision r where r.line_id = line_id)")
    int currentRevision;

    public static PlanRow of(long id) {
        return PlanRow.<PlanRow>findByIdOptional(id).orElseThrow(() -> Refusal.notFound("plan", id));
    }

    /** Reads the row again, which a caller needs after taking the line's lock. */
    public PlanRow reload() {
        flush();
        getEntityManager().refresh(this);
        return this;
    }

    public void move(PlanState newState, @Nullable Instant from, @Nullable Instant until) {
        state = newState;
        startsAt = from;
        endsAt = until;
    }

    /** The plan with the state that its steps have recorded. */
    public PlanSummary recorded() {
        return summary(state);
    }

    /** The plan with the state that its period gives it, even if the job that records a later start is late. */
    public PlanSummary summaryAt(Instant now) {
        if (endsAt != null && !endsAt.isAfter(now)) {
            return summary(PlanState.SUPERSEDED);
        }
        return summary(
                state == PlanState.APPROVED && startsAt != null && !startsAt.isAfter(now) ? PlanState.ACTIVE : state);
    }

    private PlanSummary summary(PlanState shown) {
        return new PlanSummary(
                id,
                lineId,
                lineName,
                currency,
                version,
                kind,
                shown,
                revision,
                revision == currentRevision,
                Math.toIntExact(ruleSet),
                engineVersion,
                seed,
                strategy,
                overridden,
                wheel,
                headline,
                urgent,
                stockCountId,
                rejoinsPlanId,
                derivedFrom,
                solveId,
                List.of(authors),
                createdBy,
                createdAt,
                startsAt,
                endsAt,
                contentHash,
                promise);
    }
}
