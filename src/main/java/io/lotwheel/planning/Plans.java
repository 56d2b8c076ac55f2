package io.lotwheel.planning;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.internal.PlanPromise;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads plans. {@link Drafts} makes them, and the approval workflow moves them on. */
@ApplicationScoped
@Transactional
public class Plans {
    private final Catalog catalog;
    private final Revisions revisions;
    private final Clock clock;

    Plans(Catalog catalog, Revisions revisions, Clock clock) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.clock = clock;
    }

    public PlanSummary summary(Actor actor, long id) {
        actor.require("read plans", Role.values());
        PlanSummary plan = PlanRow.of(id).summaryAt(clock.instant());
        actor.requireLine(plan.lineId());
        return plan;
    }

    /** Checks the content against its hash, and replays a schedule. */
    public Plan get(Actor actor, long id) {
        return load(summary(actor, id));
    }

    private Plan load(PlanSummary plan) {
        PlanDocument document = PlanContentRow.documentOf(plan);
        Revision revision = revisions.stored(plan.lineId(), plan.revision());
        if (!revision.contentHash().equals(document.revisionHash())) {
            throw Refusal.conflict("The product data of " + plan.fullName()
                    + " was changed outside Lotwheel. Verify the audit trail.");
        }
        StoredWheel wheel = document.schedule();
        return new Plan(
                plan,
                revision,
                document.reasons(),
                wheel == null ? null : wheel.replay(revision.line()),
                document.recovery(),
                document.promise());
    }

    /** As {@link Plan#policy}, without replaying the plan. */
    public Policy policy(Actor actor, long id) {
        PlanSummary plan = summary(actor, id);
        PlanPromise promise =
                plan.promise() == null ? null : PlanContentRow.documentOf(plan).promise();
        return promise == null ? Policy.certain(RunOrder.KEEP) : promise.policy();
    }

    /** What was asked of the solve behind the plan. */
    public SolveOrder request(Actor actor, long id) {
        return PlanContentRow.documentOf(summary(actor, id)).request();
    }

    /** Newest first. */
    public Page<PlanSummary> list(Actor actor, PlanFilter filter, Paging paging) {
        return query(actor, filter).page("p.id desc", paging);
    }

    /** The schedule that is in force now. */
    public Optional<Plan> active(Actor actor, long lineId) {
        return activeAt(actor, lineId, clock.instant());
    }

    public Optional<Plan> activeAt(Actor actor, long lineId, Instant moment) {
        return activeSummaryAt(actor, lineId, PlanKind.SCHEDULE, moment).map(this::load);
    }

    public Optional<PlanSummary> activeSummary(Actor actor, long lineId) {
        return activeSummaryAt(actor, lineId, PlanKind.SCHEDULE, clock.instant());
    }

    /** The plan that was in force at a past moment, or is approved to be at a later one. Null is now. */
    public Optional<PlanSummary> activeSummaryAt(Actor actor, long lineId, PlanKind kind, @Nullable Instant moment) {
        return query(actor, PlanFilter.ofLine(lineId).withKind(kind))
                .where(
                        "p.startsAt <= :moment and (p.endsAt is null or p.endsAt > :moment)",
                        "moment",
                        moment == null ? clock.instant() : moment)
                .list("p.id desc")
                .stream()
                .findFirst();
    }

    /** The active schedule of every line that the user may see, by line id. */
    public Map<Long, PlanSummary> activeSummaries(Actor actor) {
        return byLine(query(actor, new PlanFilter(null, PlanKind.SCHEDULE, PlanState.ACTIVE)));
    }

    /** The newest plan of every line that has one, by the line's id. */
    public Map<Long, PlanSummary> newestSummaries(Actor actor) {
        // Given the ids as a subquery, PostgreSQL reads the whole table of plans to join them.
        List<Long> ids = PlanRow.getEntityManager()
                .createQuery(
                        "select coalesce((select max(p.id) from PlanRow p where p.lineId = l.id), 0) from LineRow l",
                        Long.class)
                .getResultList();
        return byLine(query(actor, PlanFilter.ALL).where("p.id in :ids", "ids", ids));
    }

    private static Map<Long, PlanSummary> byLine(PlanQuery onePerLine) {
        return onePerLine.list("p.id").stream().collect(Collectors.toMap(PlanSummary::lineId, plan -> plan));
    }

    /** A query to narrow further, inside the caller's transaction. */
    @Transactional(Transactional.TxType.MANDATORY)
    public PlanQuery query(Actor actor, PlanFilter filter) {
        if (filter.lineId() != null) {
            catalog.line(actor, filter.lineId());
        }
        return new PlanQuery(actor, filter, clock.instant());
    }
}
