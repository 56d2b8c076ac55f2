package io.lotwheel.approval;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanRow;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.solves.SolveStatus;
import io.lotwheel.planning.solves.Solves;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Answers "what needs me today?" in a number of queries that grows with neither the lines nor their history. */
@ApplicationScoped
@Transactional
public class Home {
    /** Stands for the last event of a line whose approved plan can start at any moment, without one. */
    private static final long ANY_MOMENT = -1;

    private final Catalog catalog;
    private final Plans plans;
    private final Solves solves;
    private final Inbox inbox;
    private final PlanCases cases;
    private final Map<Long, Remembered> remembered = new ConcurrentHashMap<>();

    /** An overview that holds for as long as this is the last audit event of its line. */
    private record Remembered(LineOverview overview, long lastEvent) {}

    /**
     * What is going on in the lines that a user may see.
     *
     * @param toApprove what this user can approve now, urgent recoveries first
     * @param lines by name
     * @param startingLater approved plans, by their start
     * @param solves those that are queued or running
     */
    public record Today(
            List<Standing> toApprove,
            List<LineOverview> lines,
            List<PlanSummary> startingLater,
            List<SolveStatus> solves) {}

    Home(Catalog catalog, Plans plans, Solves solves, Inbox inbox, PlanCases cases) {
        this.catalog = catalog;
        this.plans = plans;
        this.solves = solves;
        this.inbox = inbox;
        this.cases = cases;
    }

    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public Today today(Actor actor) {
        return new Today(
                inbox.toApprove(actor),
                overviews(actor),
                plans.query(actor, PlanFilter.ALL.withState(PlanState.APPROVED)).list("p.startsAt"),
                solves.unfinished(actor));
    }

    public LineOverview line(Actor actor, long lineId) {
        List<PlanSummary> newest =
                plans.list(actor, PlanFilter.ofLine(lineId), new Paging(0, 1)).items();
        return LineOverview.of(
                catalog.line(actor, lineId),
                plans.activeSummary(actor, lineId).orElse(null),
                newest.stream().findFirst().orElse(null),
                !cases.outdated(newest).isEmpty());
    }

    /** Only the lines on which something has happened are read again. What is remembered must have been committed. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public List<LineOverview> lines(Actor actor) {
        return overviews(actor);
    }

    private List<LineOverview> overviews(Actor actor) {
        actor.require("read the lines", Role.values());
        Map<Long, Long> lastEvents = lastEvents(actor);
        Map<Long, LineOverview> overviews = new HashMap<>();
        Set<Long> stale = new HashSet<>();
        lastEvents.forEach((id, event) -> Optional.ofNullable(remembered.get(id))
                .filter(known -> known.lastEvent() == event && event != ANY_MOMENT)
                .ifPresentOrElse(known -> overviews.put(id, known.overview()), () -> stale.add(id)));
        if (!stale.isEmpty()) {
            for (LineOverview overview : read(new Actor(actor.name(), actor.roles(), stale))) {
                long id = overview.line().id();
                overviews.put(id, overview);
                remembered.put(id, new Remembered(overview, lastEvents.getOrDefault(id, ANY_MOMENT)));
            }
        }
        return lastEvents.keySet().stream()
                .flatMap(id -> Stream.ofNullable(overviews.get(id)))
                .toList();
    }

    /** By the ids of the user's lines, in the order of their names. */
    private static Map<Long, Long> lastEvents(Actor actor) {
        List<?> rows = PlanRow.getEntityManager()
                .createNativeQuery("""
    select l.id, case when l.id in (select line_id from plan where state = 'APPROVED') then ?1
        else coalesce((select max(e.id) from audit_event e where e.line_id = l.id), ?1) end
    from production_line l where not l.archived order by lower(l.name)""")
                .setParameter(1, ANY_MOMENT)
                .getResultList();
        Map<Long, Long> events = new LinkedHashMap<>();
        rows.stream()
                .map(Object[].class::cast)
                .forEach(row -> events.put(((Number) row[0]).longValue(), ((Number) row[1]).longValue()));
        events.keySet().removeIf(id -> !actor.sees(id));
        return events;
    }

    private List<LineOverview> read(Actor actor) {
        Map<Long, PlanSummary> active = plans.activeSummaries(actor);
        Map<Long, PlanSummary> newest = plans.newestSummaries(actor);
        Set<Long> outdated = cases.outdated(newest.values());
        return catalog.allLines(actor).stream()
                .map(line -> {
                    PlanSummary latest = newest.get(line.id());
                    return LineOverview.of(
                            line, active.get(line.id()), latest, latest != null && outdated.contains(latest.id()));
                })
                .toList();
    }
}
