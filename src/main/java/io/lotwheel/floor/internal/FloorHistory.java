package io.lotwheel.floor.internal;

import io.lotwheel.actuals.internal.Actuals;
import io.lotwheel.actuals.internal.DayScale;
import io.lotwheel.actuals.internal.FloorRecords;
import io.lotwheel.actuals.internal.RunOutput;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.kernel.Actor;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Looks back on a line: what it was to make, what is on record, and the stock that follows from both. */
@ApplicationScoped
@Transactional
public class FloorHistory {
    private final Revisions revisions;
    private final StockCounts counts;
    private final FloorPlans floorPlans;
    private final Projector projector;
    private final FloorRecords records;
    private final Clock clock;

    FloorHistory(
            Revisions revisions,
            StockCounts counts,
            FloorPlans floorPlans,
            Projector projector,
            FloorRecords records,
            Clock clock) {
        this.revisions = revisions;
        this.counts = counts;
        this.floorPlans = floorPlans;
        this.projector = projector;
        this.records = records;
        this.clock = clock;
    }

    /** From a moment up to now. A run that ends after that moment is known from its start. */
    public Actuals actuals(Actor actor, Revision current, Instant from) {
        return records.actuals(
                actor, current, projector.scale(current, from.minus(FloorRecords.LOOK_BACK)), clock.instant());
    }

    /** What the floor was given to make from a moment up to now, on the scale's days. Each plan or list counts while it governed. */
    public RunOutput planned(Actor actor, Revision current, DayScale scale, Instant from) {
        long lineId = current.lineId();
        Instant now = clock.instant();
        List<Run> lots = new ArrayList<>();
        Instant begin = from;
        while (begin.isBefore(now)) {
            Instant end = floorPlans
                    .nextTakeover(actor, lineId, begin)
                    .filter(now::isAfter)
                    .orElse(now);
            FloorPlan plan = floorPlans.at(actor, lineId, begin).orElse(null);
            if (plan != null) {
                double last = scale.at(end);
                for (Run run : projector.runsBetween(current, plan, begin, end, true)) {
                    lots.add(RunOutput.cutAt(run.shiftedBy(scale.at(begin)), last));
                }
            }
            begin = end;
        }
        return new RunOutput(lots);
    }

    /** Empty without a count that describes the line's products. */
    public Optional<KnownStock> stock(Actor actor, long lineId) {
        Revision current = revisions.current(actor, lineId);
        return counts.latest(actor, lineId)
                .filter(count -> count.misfit(current.line()).isEmpty())
                .map(count -> stock(actor, current, count));
    }

    private KnownStock stock(Actor actor, Revision current, StockCount count) {
        Instant now = clock.instant();
        Situation stock = projector
                .estimate(actor, current, count, () -> floorPlans.at(actor, current.lineId(), now), now)
                .situation();
        Actuals actuals = actuals(actor, current, count.countedAt());
        Predicate<Instant> sinceCount = count.countedAt()::isBefore;
        return new KnownStock(
                now,
                count.countedAt(),
                Stream.concat(actuals.lastRunRecord().stream(), actuals.importedUntil().stream())
                        .filter(sinceCount)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                actuals.salesUntil().filter(sinceCount).orElse(null),
                stock.setUpFor(),
                stock.downDays(),
                current.line().products().stream()
                        .map(product -> new KnownStock.ProductStock(
                                product.code(),
                                current.line().label(product.code()),
                                count.stock().getOrDefault(product.code(), 0.0),
                                stock.stockOf(product),
                                product.demandPerDay() > 0
                                        ? Math.max(0, stock.stockOf(product)) / product.demandPerDay()
                                        : null))
                        .toList());
    }
}
