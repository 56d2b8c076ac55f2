package io.lotwheel.planning.solves;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.search.Progress;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.planning.solves.SolveStatus.State;
import io.lotwheel.signals.Signals;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "solve")
class SolveRow extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long lineId;

    int revision;

    @Enumerated(EnumType.STRING)
    SolveStatus.Kind kind = SolveStatus.Kind.PLAN;

    @Enumerated(EnumType.STRING)
    State state = State.QUEUED;

    String request = "";

    String requestedBy = "";

    Instant requestedAt = Instant.EPOCH;

    @Nullable
    Instant finishedAt;

    int attempts;

    @Nullable
    String stage;

    @Nullable
    Double bestCost;

    double progress;

    boolean finishEarly;

    @Nullable
    String message;

    @Nullable
    Long planId;

    static SolveRow queue(Revision revision, SolveStatus.Kind kind, SolveOrder order, String by, Instant at) {
        SolveRow row = new SolveRow();
        row.lineId = revision.lineId();
        row.revision = revision.number();
        row.kind = kind;
        row.request = Json.write(order);
        row.requestedBy = by;
        row.requestedAt = at;
        row.persist();
        return row;
    }

    static SolveRow of(long id, LockModeType lock) {
        return SolveRow.<SolveRow>findByIdOptional(id, lock).orElseThrow(() -> Refusal.notFound("solve", id));
    }

    void begin() {
        state = State.RUNNING;
        attempts++;
        stage = attempts == 1 ? "Starting" : "Starting again after an interruption";
        progress = 0;
    }

    /** Whether this attempt still owns the solve, which a cancel or a later attempt ends. */
    boolean runsAs(int attempt) {
        return state == State.RUNNING && attempts == attempt;
    }

    void report(@Nullable Progress latest, double fraction) {
        progress = fraction;
        if (latest != null) {
            stage = latest.stage();
            bestCost = Double.isFinite(latest.best()) ? Double.valueOf(latest.best()) : null;
        }
    }

    void askToFinish() {
        finishEarly = true;
    }

    void succeed(@Nullable Long madePlan, @Nullable Double cost, Instant at) {
        planId = madePlan;
        bestCost = cost;
        progress = 1;
        end(State.DONE, null, at);
    }

    void end(State outcome, @Nullable String why, Instant at) {
        state = outcome;
        message = why;
        stage = null;
        finishedAt = at;
    }

    /** A change of state matters to the solve's page and to those of its line. */
    void announce(Signals signals) {
        signals.publish(Solves.CHANGED, Long.toString(id));
        signals.publish(Catalog.CHANGED, Long.toString(lineId));
    }

    SolveStatus status() {
        return new SolveStatus(
                id,
                lineId,
                revision,
                kind,
                state,
                Json.read(request, SolveOrder.class),
                requestedBy,
                requestedAt,
                finishedAt,
                stage,
                bestCost,
                progress,
                message,
                planId);
    }
}
