package io.lotwheel.floor.internal;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.kernel.Actor;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Says for any line what happens if it keeps to its runs. Every status in the pages and the API comes from here. */
@ApplicationScoped
public class FloorStatuses {
    private static final Logger LOG = Logger.getLogger(FloorStatuses.class);
    /** A weekly count may come a day late, and a weekly list is not nagged about on the day of its release. */
    private static final Duration OLD_COUNT = Duration.ofDays(8);

    private static final Duration LIST_ENDING = Duration.ofDays(6);
    private static final Duration AHEAD = Duration.ofDays(FloorSchedule.DEFAULT_DAYS);
    /** With nothing new on a line, only the end of the four weeks moves. */
    private static final Duration KEPT = Duration.ofHours(6);

    private final Catalog catalog;
    private final Revisions revisions;
    private final StockCounts counts;
    private final FloorPlans floorPlans;
    private final Projector projector;
    private final ExpectedDemand demand;
    private final Clock clock;
    private final Map<Long, Known> known = new ConcurrentHashMap<>();

    /** A status that holds until the line's next audit event, or a moment. */
    private record Known(FloorStatus status, long lastEvent, Instant expires) {}

    FloorStatuses(
            Catalog catalog,
            Revisions revisions,
            StockCounts counts,
            FloorPlans floorPlans,
            Projector projector,
            ExpectedDemand demand,
            Clock clock) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.counts = counts;
        this.floorPlans = floorPlans;
        this.projector = projector;
        this.demand = demand;
        this.clock = clock;
    }

    /** The next four weeks, or up to the end of the released list or the start of another plan. */
    @Transactional
    public FloorStatus of(Actor actor, long lineId) {
        Instant now = clock.instant();
        return during(actor, lineId, now, now.plus(AHEAD), true);
    }

    /** For the runs that {@link FloorSchedule#during} gives for the same period. */
    @Transactional
    public FloorStatus during(Actor actor, long lineId, Instant from, Instant to, boolean wholePacks) {
        catalog.line(actor, lineId);
        return floorPlans
                .at(actor, lineId, from)
                .map(plan -> {
                    Instant end = earlier(
                            to, floorPlans.nextTakeover(actor, lineId, from).orElse(to));
                    RunListSummary list = plan.followsListAt(from) ? plan.list() : null;
                    return judge(actor, plan, list, list == null ? end : earlier(end, list.endsAt()), wholePacks);
                })
                .orElseGet(() -> without(lineId, FloorStatus.Kind.NO_PLAN, to));
    }

    /** Every line that the user may see, by its id. Only the lines on which something has happened are projected again. */
    public Map<Long, FloorStatus> all(Actor actor) {
        List<Long> ids = catalog.allLines(actor).stream().map(LineSummary::id).toList();
        Map<Long, Long> lastEvents = QuarkusTransaction.requiringNew().call(FloorStatuses::lastEvents);
        Instant now = clock.instant();
        Map<Long, FloorStatus> statuses = new LinkedHashMap<>();
        for (long id : ids) {
            long lastEvent = lastEvents.getOrDefault(id, 0L);
            Known kept = known.get(id);
            if (kept == null || kept.lastEvent() != lastEvent || !now.isBefore(kept.expires())) {
                FloorStatus status = orUnknown(actor, id, now);
                kept = new Known(
                        status,
                        lastEvent,
                        status.kind() == FloorStatus.Kind.UNKNOWN ? now : earlier(status.until(), now.plus(KEPT)));
                known.put(id, kept);
            }
            statuses.put(id, kept.status());
        }
        return statuses;
    }

    /** One line whose data is damaged must not take the home page from all the others. */
    private FloorStatus orUnknown(Actor actor, long lineId, Instant now) {
        try {
            return QuarkusTransaction.requiringNew().call(() -> of(actor, lineId));
        } catch (RuntimeException failure) {
            LOG.debugf(failure, "The floor of line %d cannot be projected", lineId);
            return without(lineId, FloorStatus.Kind.UNKNOWN, now);
        }
    }

    private static Map<Long, Long> lastEvents() {
        List<?> rows = Panache.getEntityManager()
                .createNativeQuery(
                        "select l.id, coalesce((select max(e.id) from audit_event e where e.line_id = l.id), 0) from production_line l")
                .getResultList();
        return rows.stream()
                .map(Object[].class::cast)
                .collect(Collectors.toMap(row -> ((Number) row[0]).longValue(), row -> ((Number) row[1]).longValue()));
    }

    /** @param list the plan's run list, while the floor follows it */
    FloorStatus judge(Actor actor, FloorPlan plan, @Nullable RunListSummary list, Instant until, boolean wholePacks) {
        long lineId = plan.plan().lineId();
        Revision current = revisions.current(actor, lineId);
        StockCount count = counts.latest(actor, lineId).orElse(null);
        List<DatedShortage> shortages = List.of();
        PromisedFill promise = demand.promise(actor, plan.plan().id());
        FloorStatus.Kind kind = count == null ? FloorStatus.Kind.NO_COUNT : FloorStatus.Kind.RECOUNT;
        if (count != null && count.misfit(current.line()).isEmpty()) {
            Projector.Followed followed = projector.follow(actor, current, count, plan, until, wholePacks);
            shortages = followed.shortages();
            boolean kept = shortages.isEmpty()
                    || promise.keptBy(
                            followed.start(),
                            followed.runs(),
                            followed.projection(),
                            followed.time().dayAt(until));
            kind = kept ? covered(count, list, shortages.isEmpty()) : FloorStatus.Kind.RUNS_OUT;
        }
        return new FloorStatus(
                lineId,
                kind,
                list == null ? plan.plan().title() : list.title(),
                list == null ? null : list.id(),
                count == null ? null : count.countedAt(),
                until,
                current.data().calendar() != null,
                shortages,
                promise.rate());
    }

    private FloorStatus.Kind covered(StockCount count, @Nullable RunListSummary list, boolean whole) {
        Instant now = clock.instant();
        if (count.countedAt().isBefore(now.minus(OLD_COUNT))) {
            return FloorStatus.Kind.OLD_COUNT;
        }
        return list != null && list.endsAt().isBefore(now.plus(LIST_ENDING))
                ? FloorStatus.Kind.LIST_ENDING
                : whole ? FloorStatus.Kind.COVERED : FloorStatus.Kind.WITHIN_PROMISE;
    }

    private static FloorStatus without(long lineId, FloorStatus.Kind kind, Instant until) {
        return new FloorStatus(lineId, kind, "", null, null, until, false, List.of(), 1);
    }

    private static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }
}
