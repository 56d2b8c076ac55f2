package io.lotwheel.assignment;

import com.github.kagkarlsson.scheduler.Scheduler;
import io.lotwheel.assignment.AssignmentRequest.Member;
import io.lotwheel.assignment.AssignmentStatus.State;
import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.assignment.Assignment;
import io.lotwheel.engine.assignment.SharedProduct;
import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Locks;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.Plans;
import io.lotwheel.signals.Signals;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Queues, reads and cancels searches for the cheapest assignment. A user must be allowed all of a search's lines. */
@ApplicationScoped
@Transactional
public class Assignments {
    /** The topic of the signal that a search has moved on. Its payload is the id. */
    public static final String CHANGED = "assignment";

    static final String CANCELLED = "assignment-cancelled";

    private static final int MAX_QUEUED = 10;
    private static final Instant AFTER_EVERY_START = Instant.parse("9999-01-01T00:00:00Z");

    private final Catalog catalog;
    private final Revisions revisions;
    private final Capabilities capabilities;
    private final Plans plans;
    private final Scheduler scheduler;
    private final AuditTrail trail;
    private final Signals signals;
    private final Clock clock;

    Assignments(
            Catalog catalog,
            Revisions revisions,
            Capabilities capabilities,
            Plans plans,
            Scheduler scheduler,
            AuditTrail trail,
            Signals signals,
            Clock clock) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.capabilities = capabilities;
        this.plans = plans;
        this.scheduler = scheduler;
        this.trail = trail;
        this.signals = signals;
        this.clock = clock;
    }

    public AssignmentStatus start(Actor actor, AssignmentOrder order) {
        actor.require("search for an assignment", Role.SCHEDULER);
        List<Long> ids = order.lineIds() != null ? order.lineIds() : Capabilities.linked(capabilities.list(actor));
        if (ids.stream().anyMatch(Objects::isNull)) {
            throw Refusal.badInput("The field lineIds may hold only the ids of lines.");
        }
        List<LineSummary> lines = ids.stream()
                .distinct()
                .sorted()
                .map(id -> catalog.line(actor, id))
                .toList();
        var request = new AssignmentRequest(
                lines.stream().map(line -> member(actor, line)).toList(), currency(lines), order.search());
        if (SharedProduct.of(request.plant(revisions)).isEmpty()) {
            throw Refusal.badInput(
                    "No product can move. Choose two or more lines, and list a product that one of them makes"
                            + " on another too: with the same code, its rate and setup there, and zero demand.");
        }
        Locks.take("assignment queue");
        if (AssignmentRow.count("state", State.QUEUED) >= MAX_QUEUED) {
            throw new Refusal(
                    Refusal.Kind.TOO_MANY,
                    MAX_QUEUED + " searches are already waiting. Try again in a minute, or cancel some.");
        }
        AssignmentRow row = new AssignmentRow(request, actor.name(), clock.instant());
        row.persist();
        AssignmentJob.TASK.queue(scheduler, row.id);
        return record(actor, row, "assignment.requested", "Asked for assignment " + row.id + " of products to lines");
    }

    private Member member(Actor actor, LineSummary line) {
        MasterData today = revisions.stored(line.id(), line.revision()).data();
        Double activeCost = plans.active(actor, line.id())
                .filter(plan -> plan.line().withDemandOnly().equals(today.line().withDemandOnly()))
                .map(plan -> plan.requireSolution().costPerDay()
                        * today.workingTime().daysPerYear())
                .orElse(null);
        return new Member(line.id(), line.name(), line.revision(), hasApprovedPlan(actor, line.id()), activeCost);
    }

    /** Whether a plan is active on the line, or will be. */
    boolean hasApprovedPlan(Actor actor, long lineId) {
        return plans.activeSummaryAt(actor, lineId, PlanKind.SCHEDULE, AFTER_EVERY_START)
                .isPresent();
    }

    /** A line without a label is taken to count in the others' money. */
    private static @Nullable String currency(List<LineSummary> lines) {
        List<LineSummary> labelled =
                lines.stream().filter(line -> line.currency() != null).toList();
        for (LineSummary line : labelled) {
            LineSummary first = labelled.get(0);
            if (!String.valueOf(line.currency()).equalsIgnoreCase(first.currency())) {
                throw Refusal.badInput(
                        first.name() + " counts in " + first.currency() + " and " + line.name() + " in "
                                + line.currency()
                                + ", and Lotwheel converts no money. Choose lines with one currency, or correct the label in the line's settings.");
            }
        }
        return labelled.isEmpty() ? null : labelled.get(0).currency();
    }

    public AssignmentStatus get(Actor actor, long id) {
        return row(actor, id, LockModeType.NONE).status();
    }

    /** Newest first. */
    public Page<AssignmentStatus> list(Actor actor, Paging paging) {
        actor.require("read assignments", Role.values());
        Set<Long> visible = actor.lineIds();
        PanacheQuery<AssignmentRow> rows = visible == null
                ? AssignmentRow.find("order by id desc")
                : AssignmentRow.find(
                        "array_includes(?1, lineIds) order by id desc", (Object) visible.toArray(Long[]::new));
        return Page.of(rows.range(paging.offset(), paging.lastIndex()).list(), paging)
                .map(AssignmentRow::status);
    }

    /** The replayed wheels of the lines that would change. */
    public List<ProposedWheel> wheels(Actor actor, long id) {
        AssignmentRow row = row(actor, id, LockModeType.NONE);
        return linesAfter(row.status()).entrySet().stream()
                .flatMap(line -> row.wheel(line.getKey(), line.getValue()).stream())
                .toList();
    }

    /** The lines that would change, by rising id. */
    Map<Long, Line> linesAfter(AssignmentStatus status) {
        Map<Long, Line> changed = new TreeMap<>();
        AssignmentProposal proposal = status.proposal();
        if (proposal != null) {
            List<Long> ids = status.request().lineIds();
            List<Line> lines = SharedProduct.moved(
                    status.request().plant(revisions),
                    proposal.moves().stream()
                            .map(move -> new Assignment.Move(
                                    move.product(),
                                    ids.indexOf(move.fromLineId()),
                                    ids.indexOf(move.toLineId()),
                                    move.unitsPerYear()))
                            .toList());
            proposal.lines().stream()
                    .filter(AssignmentProposal.LineChange::changed)
                    .forEach(line -> changed.put(line.lineId(), lines.get(ids.indexOf(line.lineId()))));
        }
        return changed;
    }

    public AssignmentStatus cancel(Actor actor, long id) {
        actor.require("cancel a search", Role.SCHEDULER);
        AssignmentRow row = row(actor, id, LockModeType.PESSIMISTIC_WRITE);
        if (!row.status().searching()) {
            throw Refusal.conflict("This search has already ended: it is " + row.state.id() + ".");
        }
        row.state = State.CANCELLED;
        signals.publish(CANCELLED, Long.toString(id));
        return record(actor, row, "assignment.cancelled", "Cancelled the search for assignment " + id);
    }

    AssignmentRow row(Actor actor, long id, LockModeType lock) {
        actor.require("read assignments", Role.values());
        AssignmentRow row = AssignmentRow.of(id, lock);
        Stream.of(row.lineIds).forEach(actor::requireLine);
        return row;
    }

    private AssignmentStatus record(Actor actor, AssignmentRow row, String action, String summary) {
        Stream.of(row.lineIds)
                .forEach(line -> trail.append(AuditEntry.of(actor.name(), action, summary)
                        .onLine(line)
                        .about(row.id)));
        signals.publish(CHANGED, Long.toString(row.id));
        return row.status();
    }
}
