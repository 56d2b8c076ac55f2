package io.lotwheel.floor.internal;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.lists.internal.ListRequest;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.engine.replay.internal.Projection;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.SearchSlots;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.Plans;
import io.lotwheel.signals.Signals;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes run lists from the latest count, and new ones from old by an edit. A list never changes. */
@ApplicationScoped
public class RunListDrafts {
    /** The list maker sees this much further than its list, so that it builds ahead of a peak or a closure. */
    private static final Duration LOOK_AHEAD = Duration.ofDays(91);

    private final Catalog catalog;
    private final Revisions revisions;
    private final Plans plans;
    private final StockCounts counts;
    private final FloorPlans floorPlans;
    private final Projector projector;
    private final ExpectedDemand demand;
    private final RunLists lists;
    private final SearchSlots slots;
    private final AuditTrail trail;
    private final Signals signals;
    private final Clock clock;

    /** What a list would be, in short. */
    public record Preview(
            List<FloorRun> runs, List<DatedShortage> shortages, Instant endsAt, String order, List<String> notes) {}

    RunListDrafts(
            Catalog catalog,
            Revisions revisions,
            Plans plans,
            StockCounts counts,
            FloorPlans floorPlans,
            Projector projector,
            ExpectedDemand demand,
            RunLists lists,
            SearchSlots slots,
            AuditTrail trail,
            Signals signals,
            Clock clock) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.plans = plans;
        this.counts = counts;
        this.floorPlans = floorPlans;
        this.projector = projector;
        this.demand = demand;
        this.lists = lists;
        this.slots = slots;
        this.trail = trail;
        this.signals = signals;
        this.clock = clock;
    }

    public static void requireScheduler(Actor actor, long lineId) {
        actor.require("make a run list", Role.SCHEDULER);
        actor.requireLine(lineId);
    }

    /** The list in the plan's order, or in a free one where that misses less. It saves nothing, so every role may ask. */
    public Preview preview(Actor actor, long lineId) {
        ListQuestion question =
                QuarkusTransaction.joiningExisting().call(() -> question(actor, lineId, RunListOrder.DEFAULT));
        RunListDocument document = slots.run(() -> ListMaking.recommend(question, actor.name()));
        Line line = question.revision().line();
        List<Run> runs = document.toRuns();
        return new Preview(
                IntStream.range(0, runs.size())
                        .mapToObj(i -> FloorRun.of(runs, i, document.making().setUpFor(), line, question.time(), false))
                        .toList(),
                DatedShortage.of(document.replay(line, question.wheel()).shortages(), line, question.time()),
                question.time().endOf(document.days()),
                document.making().order(),
                document.making().notes());
    }

    /** The search runs between two transactions. What changes meanwhile leaves the list outdated. */
    public RunListSummary make(Actor actor, long lineId, RunListOrder order) {
        requireScheduler(actor, lineId);
        order.check();
        ListQuestion question = QuarkusTransaction.joiningExisting().call(() -> question(actor, lineId, order));
        RunListDocument document = slots.run(() -> ListMaking.make(question, actor.name()));
        RunListRow row = new RunListRow();
        row.lineId = lineId;
        row.revision = question.revision().number();
        row.planId = question.plan().id();
        row.stockCountId = question.count().id();
        row.basedAt = question.askedAt();
        Projection projection = document.replay(question.revision().line(), question.wheel());
        return QuarkusTransaction.joiningExisting()
                .call(() -> save(actor, row, document, projection, question.time(), null));
    }

    @Transactional
    public RunListSummary edit(Actor actor, long id, RunEdit edit) {
        actor.require("edit a run list", Role.SCHEDULER);
        RunListCase list = lists.open(actor, id);
        list.requireOpen("edited");
        Line line = list.revision().line();
        RunListDocument document = RunEditor.apply(list.document(), line, list.time(), edit, actor.name());
        RunListRow row = new RunListRow();
        row.lineId = list.row().lineId;
        row.revision = list.row().revision;
        row.planId = list.row().planId;
        row.stockCountId = list.row().stockCountId;
        row.basedAt = list.row().basedAt;
        row.derivedFrom = id;
        try {
            return save(
                    actor,
                    row,
                    document,
                    document.replay(line, list.wheel()),
                    list.time(),
                    document.edits().get(document.edits().size() - 1));
        } catch (InvalidScheduleException beyondLimits) {
            throw Refusal.badInput("That edit cannot be run. " + beyondLimits.getMessage());
        }
    }

    private ListQuestion question(Actor actor, long lineId, RunListOrder order) {
        Instant now = clock.instant();
        Revision revision = revisions.current(actor, lineId);
        Plan plan = plans.activeAt(actor, lineId, now)
                .orElseThrow(() ->
                        Refusal.conflict("A run list follows the line's approved wheel, and this line has none yet."));
        FloorSchedule.requireCalendar(revision);
        StockCount count = counts.latest(actor, lineId)
                .orElseThrow(() -> Refusal.conflict(
                        "A run list starts from the stock, and this line has no count yet. Enter one."));
        FloorPlan running = floorPlans.at(actor, lineId, now).orElseThrow(FloorSchedule::noPlan);
        StockEstimate stock = projector.estimate(actor, revision, count, () -> Optional.of(running), now);
        LineClock time = LineClock.of(revisions, revision, stock.at());
        Instant end = now.plus(Duration.ofDays(order.daysOrDefault()));
        double days = time.dayAt(end);
        if (days <= time.dayAt(now)) {
            throw Refusal.badInput(
                    "The line does not work in the next " + order.daysOrDefault() + " days. Ask for a longer list.");
        }
        RunListSummary released = running.followsListAt(now) ? running.list() : null;
        ListRequest.Previous previous = released == null
                ? null
                : RunListRow.of(released.id())
                        .document()
                        .after(LineClock.of(revisions, revision, running.dayZero(), running.hoursPerDay())
                                .dayAt(stock.at()));
        Policy policy = demand.policy(actor, revision, plan.id());
        return new ListQuestion(
                now,
                revision,
                plan,
                count,
                stock,
                time,
                days,
                order,
                policy,
                previous,
                demand.from(actor, revision, policy, time, time.dayAt(end.plus(LOOK_AHEAD))));
    }

    private RunListSummary save(
            Actor actor,
            RunListRow row,
            RunListDocument document,
            Projection projection,
            LineClock time,
            @Nullable String edit) {
        catalog.lock(row.lineId);
        row.lineName = catalog.line(actor, row.lineId).name();
        row.number = 1
                + RunListRow.getEntityManager()
                        .createQuery(
                                "select coalesce(max(l.number), 0) from RunListRow l where l.lineId = :line",
                                Integer.class)
                        .setParameter("line", row.lineId)
                        .getSingleResult();
        row.startsAt = time.dayZero();
        row.endsAt = time.endOf(document.days()).truncatedTo(ChronoUnit.MICROS);
        row.runs = document.runs().size();
        row.shortages = projection.shortages().size();
        row.content = Json.write(document);
        row.createdBy = actor.name();
        row.createdAt = clock.instant();
        row.persist();
        RunListSummary summary = row.summary();
        trail.append(AuditEntry.of(
                        actor.name(),
                        "run-list.created",
                        "Made " + summary.fullName() + (edit == null ? "" : " by an edit"))
                .onLine(row.lineId)
                .about(row.id)
                .because(edit)
                .changing(null, summary)
                .sealing(RunListRow.SEAL, row.id));
        signals.publish(Catalog.CHANGED, Long.toString(row.lineId));
        return summary;
    }
}
