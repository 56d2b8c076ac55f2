package io.lotwheel.adherence.internal;

import io.lotwheel.actuals.internal.Actuals;
import io.lotwheel.actuals.internal.DayScale;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.floor.internal.FloorHistory;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.Plans;
import io.lotwheel.stock.CountSummary;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sets what a line did beside what its plans promised. */
@ApplicationScoped
@Transactional
public class Adherence {
    public static final int USUAL_WEEKS = 13;
    private static final int MOST_WEEKS = 53;
    /** A count is looked for so far before the first week. */
    private static final int DAYS_BEFORE = 35;

    private final Catalog catalog;
    private final Revisions revisions;
    private final Plans plans;
    private final StockCounts counts;
    private final FloorHistory history;
    private final Clock clock;

    Adherence(
            Catalog catalog, Revisions revisions, Plans plans, StockCounts counts, FloorHistory history, Clock clock) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.plans = plans;
        this.counts = counts;
        this.history = history;
        this.clock = clock;
    }

    /** The last so many weeks, this one included. Those before the line's first plan and first figure are left out. */
    public AdherenceReport report(Actor actor, long lineId, int weekCount) {
        Revision current = revisions.current(actor, lineId);
        if (weekCount < 1 || weekCount > MOST_WEEKS) {
            throw Refusal.badInput(
                    "The report covers 1 to " + MOST_WEEKS + " weeks, but " + weekCount + " were asked for.");
        }
        Actuals actuals = history.actuals(actor, current, clock.instant().minus(Duration.ofDays(7L * weekCount)));
        DayScale scale = actuals.scale();
        LocalDate thisWeek = monday(scale.dateOf(actuals.now()));
        LocalDate first = thisWeek.minusWeeks(weekCount - 1L);
        var figures = new Weeks(
                actuals,
                ledger(actor, lineId, actuals, first),
                history.planned(actor, current, scale, scale.startOf(first)),
                Yardstick.usualHoldingRate(current.data().workingTime()));
        Map<Long, Weeks.Approved> approved = new HashMap<>();
        List<AdherenceReport.Week> weeks = new ArrayList<>();
        for (LocalDate monday = first; !monday.isAfter(thisWeek); monday = monday.plusWeeks(1)) {
            Instant end = monday.equals(thisWeek)
                    ? actuals.now()
                    : scale.startOf(monday.plusWeeks(1)).minusSeconds(1);
            AdherenceReport.Week week = figures.of(
                    monday,
                    plans.activeSummaryAt(actor, lineId, PlanKind.SCHEDULE, end)
                            .map(plan -> approved.computeIfAbsent(
                                    plan.id(),
                                    id -> new Weeks.Approved(plan.title(), Yardstick.of(plans.get(actor, id)))))
                            .orElse(null));
            if (!weeks.isEmpty()
                    || week.plan() != null
                    || !week.products().isEmpty()
                    || week.stockValue().actual() != null
                    || monday.equals(thisWeek)) {
                weeks.add(0, week);
            }
        }
        return new AdherenceReport(
                lineId, catalog.line(actor, lineId).currency(), weeks, figures.reasons(first), Weeks.missing(weeks));
    }

    static LocalDate monday(LocalDate date) {
        return date.with(DayOfWeek.MONDAY);
    }

    Ledger ledger(Actor actor, long lineId, Actuals actuals, LocalDate first) {
        LocalDate start = first.minusDays(DAYS_BEFORE);
        List<StockCount> known = counts.list(actor, lineId, new Paging(0, Paging.MAX_LIMIT)).items().stream()
                .filter(count -> !count.countedAt().isBefore(actuals.scale().startOf(start)))
                .sorted(Comparator.comparingLong(CountSummary::id))
                .map(count -> counts.get(actor, count.id()))
                .toList();
        return new Ledger(actuals, known, start);
    }
}
