package io.lotwheel.planning.solves;

import static io.lotwheel.planning.solves.SearchTask.MAX_ATTEMPTS;

import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.search.Progress;
import io.lotwheel.planning.Drafts;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Planned;
import io.lotwheel.planning.Provenance;
import io.lotwheel.planning.ScheduleDraft;
import io.lotwheel.planning.internal.PlanPromise;
import io.lotwheel.planning.solves.SolveStatus.State;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.signals.Signals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The short transactions of a running solve. Between them the search holds no connection. */
@ApplicationScoped
@Transactional
class SolveLedger {

    private final Revisions revisions;
    private final RuleSets rules;
    private final Drafts drafts;
    private final Signals signals;
    private final Clock clock;

    /** One go at a solve. Only the latest may write, so a job that was revived elsewhere still makes one plan. */
    record Attempt(SolveStatus solve, int number, RuleSets.InForce rules) {}

    SolveLedger(Revisions revisions, RuleSets rules, Drafts drafts, Signals signals, Clock clock) {
        this.revisions = revisions;
        this.rules = rules;
        this.drafts = drafts;
        this.signals = signals;
        this.clock = clock;
    }

    /** Empty if there is nothing left to do. */
    Optional<Attempt> begin(long id) {
        SolveRow row = SolveRow.of(id, LockModeType.PESSIMISTIC_WRITE);
        if (row.status().finished()) {
            return Optional.empty();
        }
        row.announce(signals);
        if (row.attempts >= MAX_ATTEMPTS) {
            row.end(
                    State.FAILED,
                    "The solve was interrupted " + MAX_ATTEMPTS
                            + " times and has been given up. Start it again, or ask the operator.",
                    clock.instant());
            return Optional.empty();
        }
        row.begin();
        return Optional.of(new Attempt(row.status(), row.attempts, rules.inForce()));
    }

    Revision revision(Attempt attempt) {
        return revisions.stored(attempt.solve().lineId(), attempt.solve().revision());
    }

    /** Records progress, and says whether the search should go on. */
    boolean report(Attempt attempt, @Nullable Progress latest, double fraction) {
        Optional<SolveRow> row = owned(attempt);
        row.ifPresent(solve -> {
            solve.report(latest, fraction);
            signals.publish(Solves.CHANGED, Long.toString(solve.id));
        });
        return row.isPresent() && !row.get().finishEarly;
    }

    void fail(Attempt attempt, String message) {
        owned(attempt).ifPresent(row -> {
            row.end(State.FAILED, message, clock.instant());
            row.announce(signals);
        });
    }

    void finish(Attempt attempt, SolveResult result) {
        owned(attempt).ifPresent(row -> {
            row.announce(signals);
            Revision revision = revision(attempt);
            result.offers().forEach(side -> OfferRow.add(row.id, attempt.rules().version(), revision.line(), side));
            Planned plan = result.plan();
            if (plan == null) {
                row.succeed(null, null, clock.instant());
            } else {
                PlanPromise promise = result.promise();
                row.succeed(
                        draft(attempt, revision, plan, promise).id(),
                        promise == null
                                ? plan.solution().costPerDay()
                                : promise.expected().costPerDay(),
                        clock.instant());
            }
        });
    }

    private PlanSummary draft(Attempt attempt, Revision revision, Planned plan, @Nullable PlanPromise promise) {
        SolveStatus solve = attempt.solve();
        String overridden = plan.overridden() == null ? null : plan.overridden().id();
        return drafts.add(
                solve.requestedBy(),
                ScheduleDraft.of(revision, plan),
                new Provenance(
                        attempt.rules().version(), solve.request(), solve.requestedBy(), overridden, solve.id(), null),
                promise);
    }

    private Optional<SolveRow> owned(Attempt attempt) {
        SolveRow row = SolveRow.of(attempt.solve().id(), LockModeType.PESSIMISTIC_WRITE);

        return row.runsAs(attempt.number()) ? Optional.of(row) : Optional.empty();
    }
}
