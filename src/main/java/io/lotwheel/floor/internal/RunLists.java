package io.lotwheel.floor.internal;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.Plans;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.stock.StockCounts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads run lists. {@link RunListDrafts} makes and edits them, and {@link Releases} hands them to the floor. */
@ApplicationScoped
@Transactional
public class RunLists {
    private static final int LATE_HOURS = 2;

    private final Catalog catalog;
    private final Revisions revisions;
    private final Plans plans;
    private final StockCounts counts;
    private final FloorPlans floorPlans;
    private final Projector projector;
    private final RuleSets rules;
    private final Clock clock;

    /**
     * A released list and the time for which the floor was to follow it.
     *
     * @param until its end, or the moment at which another list or a plan took over
     */
    public record InForce(RunListSummary list, Instant from, Instant until) {}

    RunLists(
            Catalog catalog,
            Revisions revisions,
            Plans plans,
            StockCounts counts,
            FloorPlans floorPlans,
            Projector projector,
            RuleSets rules,
            Clock clock) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.plans = plans;
        this.counts = counts;
        this.floorPlans = floorPlans;
        this.projector = projector;
        this.rules = rules;
        this.clock = clock;
    }

    public RunListSummary summary(Actor actor, long id) {
        return row(actor, id).summary();
    }

    /** The list is replayed on the data from which it was made. */
    public RunListDetail get(Actor actor, long id) {
        RunListCase list = open(actor, id);
        RunListDocument document = list.document();
        Line line = list.revision().line();
        LineClock time = list.time();
        List<Run> runs = document.toRuns();
        Optional<FloorPlan> before = floorPlans.at(actor, list.row().lineId, list.row().basedAt);
        return new RunListDetail(
                list.summary(),
                new FloorRuns(
                        list.plan().summary(),
                        list.summary(),
                        list.revision(),
                        time.zone(),
                        time.dayZero(),
                        time.dayZero(),
                        time.working().worksAt(time.dayZero()),
                        IntStream.range(0, runs.size())
                                .mapToObj(i ->
                                        FloorRun.of(runs, i, document.making().setUpFor(), line, time, false))
                                .toList(),
                        Map.of(),
                        document.making().notes()),
                DatedShortage.of(list.projection().shortages(), line, time),
                before.map(plan -> plan.followsListAt(time.dayZero())
                                ? plan.title()
                                : plan.plan().title())
                        .orElse(""),
                before.map(plan -> changes(list, plan)).orElse(List.of()),
                document.making().order(),
                document.making().frozenRuns(),
                document.edits(),
                list.route(actor, rules.inForce().book()),
                document.start(line),
                runs,
                document.days(),
                list.projection(),
                time,
                PromisedFill.of(list.plan().summary()).rate());
    }

    private List<RunChange> changes(RunListCase list, FloorPlan before) {
        Instant from = list.summary().startsAt();
        Instant until = list.summary().endsAt();
        RunListSummary released = before.followsListAt(from) ? before.list() : null;
        if (released != null && released.endsAt().isBefore(until)) {
            until = released.endsAt();
        }
        return RunChange.between(
                projector.runsBetween(list.revision(), before, from, until, true),
                list.document().toRuns(),
                list.time().dayAt(until),
                list.time());
    }

    /** A line's lists in every state, newest first. */
    public Page<RunListSummary> list(Actor actor, long lineId, Paging paging) {
        catalog.line(actor, lineId);
        return paging.read(RunListRow.getEntityManager()
                        .createQuery("from RunListRow l where l.lineId = :line order by l.id desc", RunListRow.class)
                        .setParameter("line", lineId))
                .map(RunListRow::summary);
    }

    /** The lists that await a manager and can still be released, oldest first. */
    public List<RunListSummary> awaitingManager(Actor actor) {
        actor.require("read run lists", Role.values());
        return RunListRow.<RunListRow>list("""
                        from RunListRow l where l.endsAt > ?1
                        and l.id in (select s.listId from RunListStepRow s where s.kind = ?2)
                        and not exists (select 1 from RunListStepRow s where s.listId = l.id and s.kind <> ?2)
                        order by l.id""", clock.instant(), RunListState.SUBMITTED).stream()
                .filter(row -> actor.sees(row.lineId)
                        && outdating(actor, row, clock.instant()).isEmpty())
                .map(RunListRow::summary)
                .toList();
    }

    /** The lists that the floor was to follow at some time in a period, by their release. Null is any line, or an open end. */
    public Page<InForce> releasedDuring(
            Actor actor, @Nullable Long lineId, @Nullable Instant from, @Nullable Instant to, Paging paging) {
        if (from != null && to != null && !to.isAfter(from)) {
            throw Refusal.badInput("The period must end after it starts.");
        }
        List<Long> lines = (lineId == null ? catalog.linesEver(actor) : List.of(catalog.line(actor, lineId)))
                .stream().map(LineSummary::id).toList();
        return paging.read(RunListRow.getEntityManager()
                        .createQuery("""
                                select s from RunListStepRow s join RunListRow l on l.id = s.listId
                                where s.kind = :released and s.lineId in :lines and s.at < :to and l.endsAt > :from
                                and not exists (select 1 from RunListStepRow n
                                    where n.kind = :released and n.lineId = s.lineId and n.id > s.id and n.at <= :from)
                                and not exists (select 1 from PlanRow p
                                    where p.lineId = s.lineId and p.startsAt > s.at and p.startsAt <= :from)
                                order by s.id""", RunListStepRow.class)
                        .setParameter("released", RunListState.RELEASED)
                        .setParameter("lines", lines)
                        .setParameter("from", from == null ? Instant.EPOCH : from)
                        .setParameter("to", to == null ? clock.instant().plus(Duration.ofDays(1)) : to))
                .map(step -> {
                    RunListSummary list = RunListRow.of(step.listId).summary();
                    return new InForce(
                            list,
                            step.at,
                            floorPlans
                                    .nextTakeover(actor, step.lineId, step.at)
                                    .filter(list.endsAt()::isAfter)
                                    .orElse(list.endsAt()));
                });
    }

    RunListCase open(Actor actor, long id) {
        RunListRow row = row(actor, id);
        RunListSummary summary = row.summary();
        RunListDocument document = row.document();
        Revision revision = revisions.stored(row.lineId, row.revision);
        Plan plan = plans.get(actor, row.planId);
        boolean decided = summary.state() == RunListState.RELEASED || summary.state() == RunListState.REJECTED;
        return new RunListCase(
                row,
                summary,
                document,
                revision,
                plan,
                document.replay(revision.line(), plan.requireSolution().schedule()),
                LineClock.of(revisions, revision, row.startsAt),
                decided
                        ? null
                        : outdating(actor, row, clock.instant())
                                .map(cause -> summary.title() + " is outdated: " + cause + ". Make a new list.")
                                .orElse(null));
    }

    private static RunListRow row(Actor actor, long id) {
        actor.require("read run lists", Role.values());
        RunListRow row = RunListRow.of(id);
        actor.requireLine(row.lineId);
        return row;
    }

    /** Why a list can no longer be released at a moment. */
    Optional<String> outdating(Actor actor, RunListRow row, Instant now) {
        if (!Objects.equals(counts.latestIds(List.of(row.lineId)).get(row.lineId), row.stockCountId)) {
            return Optional.of("there is a newer stock count");
        }
        if (catalog.line(actor, row.lineId).revision() != row.revision) {
            return Optional.of("the line's data has changed since it was made");
        }
        if (floorPlans
                .nextTakeover(actor, row.lineId, row.basedAt)
                .filter(moment -> !moment.isAfter(now))
                .isPresent()) {
            return Optional.of("another list or plan has gone to the floor since it was made");
        }
        LineClock time = LineClock.of(revisions, revisions.stored(row.lineId, row.revision), row.startsAt);
        if (!now.isBefore(row.endsAt) || time.dayAt(now) - time.dayAt(row.basedAt) > 1) {
            return Optional.of("the line has worked for more than a day since it was made");
        }
        // The floor has been making the frozen runs anyway, but knows nothing of the others.
        RunListDocument document = row.document();
        double lateFrom = time.dayAt(now) - LATE_HOURS / time.hoursPerDay();
        if (document.runs().stream()
                .skip(document.making().frozenRuns())
                .anyMatch(run -> run.setupStart() < lateFrom)) {
            return Optional.of("its first new run should have begun more than " + LATE_HOURS + " working hours ago");
        }
        return Optional.empty();
    }
}
