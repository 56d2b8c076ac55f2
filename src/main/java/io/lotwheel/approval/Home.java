package io.lotwheel.approval;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.solves.SolveStatus;
import io.lotwheel.planning.solves.Solves;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Answers "what needs me today?" in a number of queries that grows with neither the lines nor their history. */
@ApplicationScoped
@Transactional
public class Home {
    private final Catalog catalog;
    private final Plans plans;
    private final Solves solves;
    private final Inbox inbox;
    private final PlanCases cases;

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

    public Today today(Actor actor) {
        return new Today(
                inbox.toApprove(actor),
                lines(actor),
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

    public List<LineOverview> lines(Actor actor) {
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
