package io.lotwheel.stock;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.recovery.FeasibleRegion;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.SearchSlots;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.signals.Signals;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where counts lie in the feasible region. A standing is stored, so that the home page searches for nothing. */
@ApplicationScoped
public class Standings {
    private static final Duration STANDING_TIME = Duration.ofSeconds(2);
    private static final Duration PICTURE_TIME = Duration.ofSeconds(3);

    private final Catalog catalog;
    private final Revisions revisions;
    private final Plans plans;
    private final RuleSets rules;
    private final StockCounts counts;
    private final SearchSlots slots;
    private final Signals signals;

    /** A line's latest count, and its stored standing if it has one. */
    private record Stored(
            LineSummary line,
            StockCounts.Latest count,
            @Nullable StockStanding standing,
            boolean current) {}

    Standings(
            Catalog catalog,
            Revisions revisions,
            Plans plans,
            RuleSets rules,
            StockCounts counts,
            SearchSlots slots,
            Signals signals) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.plans = plans;
        this.rules = rules;
        this.counts = counts;
        this.slots = slots;
        this.signals = signals;
    }

    /** The standing on the line's current data and active plan. It may search for a moment: call it in no transaction. */
    public StockStanding of(Actor actor, long countId) {
        Assessment assessment = assessment(actor, countId);
        return stored(assessment).orElseGet(() -> slots.run(() -> workOut(assessment)));
    }

    /** The region for two products. It searches for a few seconds. */
    public FeasibleRegion.Slice slice(Actor actor, long countId, String x, String y) {
        Assessment assessment = assessment(actor, countId);
        return slots.run(() -> assessment.region().slice(x, y, Budget.ofTime(PICTURE_TIME)));
    }

    /** The lines whose latest count is outside the region, near its edge or of no use, the worst first. */
    @Transactional
    public List<StockWarning> warnings(Actor actor) {
        return stored(actor).stream()
                .flatMap(stored -> Optional.ofNullable(stored.standing())
                        .filter(standing -> standing.position() != Position.INSIDE)
                        .map(standing -> new StockWarning(
                                stored.line().id(),
                                stored.line().name(),
                                stored.count().id(),
                                stored.count().countedAt(),
                                standing.position(),
                                standing.sentence(),
                                stored.current()))
                        .stream())
                .sorted(Comparator.comparing(StockWarning::position).thenComparing(StockWarning::lineName))
                .toList();
    }

    /** The latest counts that have no standing, or one that rests on something that has changed. */
    @Transactional
    List<Long> stale(Actor actor) {
        return stored(actor).stream()
                .filter(stored -> !stored.current())
                .map(stored -> stored.count().id())
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** For the job, which takes no slot from the users. */
    void refresh(Actor actor, long countId) {
        Assessment assessment = assessment(actor, countId);
        if (stored(assessment).isEmpty()) {
            workOut(assessment);
        }
    }

    private Assessment assessment(Actor actor, long countId) {
        StockCount count = counts.get(actor, countId);
        return new Assessment(
                count, revisions.current(actor, count.lineId()), plans.active(actor, count.lineId()), rules.inForce());
    }

    private static Optional<StockStanding> stored(Assessment assessment) {
        return QuarkusTransaction.requiringNew()
                .call(() -> StandingRow.<StandingRow>findByIdOptional(
                                assessment.count().id())
                        .filter(row -> row.basis().equals(assessment.basis()))
                        .map(StandingRow::toStanding));
    }

    private StockStanding workOut(Assessment assessment) {
        StockStanding standing = assessment.standing(Budget.ofTime(STANDING_TIME));
        StockCount count = assessment.count();
        QuarkusTransaction.requiringNew().run(() -> {
            catalog.lockEvenIfArchived(count.lineId());
            StandingRow.store(count.id(), assessment.basis(), standing);
            signals.publish(Catalog.CHANGED, Long.toString(count.lineId()));
        });
        return standing;
    }

    private List<Stored> stored(Actor actor) {
        Map<Long, LineSummary> lines =
                catalog.allLines(actor).stream().collect(Collectors.toMap(LineSummary::id, line -> line));
        List<StockCounts.Latest> latest = counts.latestOf(lines.keySet());
        if (latest.isEmpty()) {
            return List.of();
        }
        Map<Long, PlanSummary> active = plans.activeSummaries(actor);
        int ruleSet = rules.current(actor).version();
        Map<Long, StandingRow> rows =
                StandingRow.<StandingRow>list(
                                "countId in ?1",
                                latest.stream().map(StockCounts.Latest::id).toList())
                        .stream()
                        .collect(Collectors.toMap(row -> row.countId, row -> row));
        return latest.stream()
                .map(count -> {
                    LineSummary line = Objects.requireNonNull(lines.get(count.lineId()));
                    PlanSummary plan = active.get(line.id());
                    var basis = new StandingRow.Basis(line.revision(), plan == null ? null : plan.id(), ruleSet);
                    StandingRow row = rows.get(count.id());
                    return new Stored(
                            line,
                            count,
                            row == null ? null : row.toStanding(),
                            row != null && row.basis().equals(basis));
                })
                .toList();
    }
}
