package io.lotwheel.planning.solves;

import com.github.kagkarlsson.scheduler.Scheduler;
import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.policy.internal.PolicyPlanner;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Locks;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.Drafts;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.planning.internal.PromiseSolves;
import io.lotwheel.planning.solves.SolveStatus.State;
import io.lotwheel.signals.Signals;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Queues, watches and stops solves. All of it goes through the database, so any node can run the job. */
@ApplicationScoped
@Transactional
public class Solves {
    /** The topic of the signal that a solve has moved on. Its payload is the solve's id. */
    public static final String CHANGED = "solve";

    private final Catalog catalog;
    private final Revisions revisions;
    private final Plans plans;
    private final PromiseSolves promises;
    private final Scheduler scheduler;
    private final AuditTrail trail;
    private final Signals signals;
    private final Clock clock;
    private final int maxQueued;

    Solves(
            Catalog catalog,
            Revisions revisions,
            Plans plans,
            PromiseSolves promises,
            Scheduler scheduler,
            AuditTrail trail,
            Signals signals,
            Clock clock,
            @ConfigProperty(name = "lotwheel.solves.max-queued", defaultValue = "100") int maxQueued) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.plans = plans;
        this.promises = promises;
        this.scheduler = scheduler;
        this.trail = trail;
        this.signals = signals;
        this.clock = clock;
        this.maxQueued = maxQueued;
    }

    /** Queues a solve of the current revision. A line that is empty, overloaded or otherwise hopeless is refused at once. */
    public SolveStatus start(Actor actor, long lineId, SolveOrder order) {
        return queue(actor, lineId, SolveStatus.Kind.PLAN, order);
    }

    /** Queues a run of every strategy, which share the time limit. {@link Offers#ofSolve} has the results. */
    public SolveStatus compare(Actor actor, long lineId, SolveOrder order) {
        return queue(actor, lineId, SolveStatus.Kind.COMPARISON, order);
    }

    /** Repeats the request behind a schedule, on current data. */
    public SolveStatus solveAgain(Actor actor, long planId) {
        actor.require("make a plan", Role.SCHEDULER);
        PlanSummary plan = plans.summary(actor, planId);
        if (plan.kind() == PlanKind.RECOVERY) {
            throw Refusal.conflict(
                    "A recovery plan is made from a stock count. Make a new one from the line's latest count.");
        }
        return start(actor, plan.lineId(), plans.request(actor, planId));
    }

    private SolveStatus queue(Actor actor, long lineId, SolveStatus.Kind kind, SolveOrder given) {
        Drafts.requireScheduler(actor, lineId);
        catalog.lock(lineId);
        String lineName = catalog.line(actor, lineId).name();
        Revision revision = revisions.current(actor, lineId);
        SolveOrder order = (given.promise() == null || given.timeLimitSeconds() != null
                        ? given
                        : given.withTimeLimit((double)
                                PolicyPlanner.usualTime(revision.line()).toSeconds()))
                .checked();
        if (kind == SolveStatus.Kind.COMPARISON && order.promise() != null) {
            throw Refusal.badInput("Strategies are compared at steady demand. Leave the promise out.");
        }
        if (kind == SolveStatus.Kind.COMPARISON && order.strategy() != null) {
            throw Refusal.badInput("A comparison runs every strategy. Leave the strategy out.");
        }
        Solver.check(
                revision.line(), order.request().strategy(), order.request().options());
        if (order.promise() != null) {
            var unused = promises.prepare(revision, order.promise()).request();
        }
        requireRoom();
        SolveRow row = SolveRow.queue(revision, kind, order, actor.name(), clock.instant());
        SolveJob.TASK.queue(scheduler, row.id);
        String what = kind == SolveStatus.Kind.PLAN ? "Asked for a plan for " : "Asked to compare the strategies on ";
        trail.append(AuditEntry.of(actor.name(), "solve.requested", what + lineName)
                .onLine(lineId)
                .about(row.id)
                .changing(null, order));
        row.announce(signals);
        return row.status();
    }

    private void requireRoom() {
        Locks.take("solve queue");
        if (SolveRow.count("state", State.QUEUED) >= maxQueued) {
            throw new Refusal(
                    Refusal.Kind.TOO_MANY,
                    maxQueued + " solves are already waiting. Try again in a minute, or cancel some.");
        }
    }

    public SolveStatus get(Actor actor, long id) {
        actor.require("read solves", Role.values());
        SolveStatus solve = SolveRow.of(id, LockModeType.NONE).status();
        actor.requireLine(solve.lineId());
        return solve;
    }

    /** Newest first. */
    public Page<SolveStatus> list(Actor actor, long lineId, Paging paging) {
        catalog.line(actor, lineId);
        List<SolveRow> rows = SolveRow.find("lineId", Sort.descending("id"), lineId)
                .range(paging.offset(), paging.lastIndex())
                .list();
        return Page.of(rows, paging).map(SolveRow::status);
    }

    /** The queued and running solves of the lines that the user may see, oldest first. */
    public List<SolveStatus> unfinished(Actor actor) {
        actor.require("read solves", Role.values());
        return SolveRow.<SolveRow>list("state in (QUEUED, RUNNING) order by id").stream()
                .map(SolveRow::status)
                .filter(solve -> actor.sees(solve.lineId()))
                .toList();
    }

    /** Ends the solve with no plan. */
    public SolveStatus cancel(Actor actor, long id) {
        SolveRow row = lockUnfinished(actor, id);
        row.end(State.CANCELLED, null, clock.instant());
        trail.append(AuditEntry.of(
                        actor.name(),
                        "solve.cancelled",
                        "Cancelled a solve of "
                                + catalog.line(actor, row.lineId).name())
                .onLine(row.lineId)
                .about(id));
        row.announce(signals);
        return row.status();
    }

    /** Stops the search early, and keeps the best plan that it has found. */
    public SolveStatus finishNow(Actor actor, long id) {
        SolveRow row = lockUnfinished(actor, id);
        row.askToFinish();
        return row.status();
    }

    private static SolveRow lockUnfinished(Actor actor, long id) {
        actor.require("stop a solve", Role.SCHEDULER);
        SolveRow row = SolveRow.of(id, LockModeType.PESSIMISTIC_WRITE);
        actor.requireLine(row.lineId);
        if (row.status().finished()) {
            throw Refusal.conflict("This solve has already ended: it is " + row.state.id() + ".");
        }
        return row;
    }
}
