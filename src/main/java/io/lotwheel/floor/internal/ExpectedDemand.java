package io.lotwheel.floor.internal;

import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.demand.internal.DemandData;
import io.lotwheel.demand.internal.DemandEntry;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.series.internal.Draws;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.internal.Draw;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Maps what is known of coming demand from dates onto a line's working days. */
@ApplicationScoped
class ExpectedDemand {
    /** No period of a forecast is longer than a month, so dates further out than this need no exact place. */
    private static final Duration MARGIN = Duration.ofDays(32);
    /** Keeps what is past apart from what falls due before the line next works. */
    private static final double JUST_BEFORE = -1e-9;

    private final DemandData data;
    private final Plans plans;
    private final Revisions revisions;
    private final StockCounts counts;

    /** By line. A long history takes a while to read, and a screen at the line asks every minute. */
    private final Map<Long, Updated> lastUpdated = new ConcurrentHashMap<>();

    /** @param basis the ids of the wheel, the revision and the history from which the policy was worked out */
    private record Updated(List<Long> basis, Policy policy) {}

    ExpectedDemand(DemandData data, Plans plans, Revisions revisions, StockCounts counts) {
        this.data = data;
        this.plans = plans;
        this.revisions = revisions;
        this.counts = counts;
    }

    /** What was approved beside the wheel, with the forecasts of the latest sales. */
    Policy policy(Actor actor, Revision current, long planId) {
        long wheelId = wheelBehind(actor, planId).id();
        Policy approved = plans.policy(actor, wheelId);
        if (approved.targets().isEmpty()) {
            return approved;
        }
        List<Long> basis =
                List.of(wheelId, (long) current.number(), data.latestEntryId(actor, current.lineId(), Subject.HISTORY));
        Updated known = lastUpdated.get(current.lineId());
        if (known == null || !known.basis().equals(basis)) {
            known = new Updated(
                    basis, data.history(actor, current).map(approved::updatedBy).orElse(approved));
            lastUpdated.put(current.lineId(), known);
        }
        return known.policy();
    }

    PromisedFill promise(Actor actor, long planId) {
        return PromisedFill.of(wheelBehind(actor, planId));
    }

    /** A recovery plan is judged by the demand and the promise of the active wheel. */
    private PlanSummary wheelBehind(Actor actor, long planId) {
        PlanSummary plan = plans.summary(actor, planId);
        return plan.kind() == PlanKind.SCHEDULE
                ? plan
                : plans.activeSummary(actor, plan.lineId()).orElse(plan);
    }

    /** @param days how many working days from the clock's start are of interest */
    DemandBasis from(Actor actor, Revision current, Policy policy, LineClock time, double days) {
        Line line = current.line();
        double[] steady = policy.rates(line);
        Map<String, Double> rates = new LinkedHashMap<>();
        line.products().forEach(product -> rates.put(product.code(), steady[line.indexOf(product.code())]));
        DatedQuantities forecast = data.quantities(actor, current.lineId(), Subject.FORECAST);
        DatedQuantities orders = data.quantities(actor, current.lineId(), Subject.ORDERS);
        List<DemandBasis.Entry> duringClosures = ClosureDraws.of(current, time, days, rates, forecast);
        if (forecast.isEmpty() && orders.isEmpty()) {
            return new DemandBasis(rates, List.of(), List.of(), duringClosures);
        }
        ToDoubleFunction<Instant> dayOf = dayOf(current, time, days);
        var draws = new Draws(
                line, date -> dayOf.applyAsDouble(date.atStartOfDay(time.zone()).toInstant()));
        List<Draw> open = stillOpen(actor, current, draws.orders(orders), dayOf);
        double last = time.dayAt(time.endOf(days).plus(Duration.ofDays(14)));
        return new DemandBasis(rates, entries(draws.forecast(forecast), last), entries(open, last), duringClosures);
    }

    /** The working days from the clock's start to a moment, negative for an earlier one. */
    private ToDoubleFunction<Instant> dayOf(Revision current, LineClock time, double days) {
        LineClock past = LineClock.of(revisions, current, time.dayZero().minus(MARGIN));
        double zero = past.dayAt(time.dayZero());
        Instant far = time.endOf(days).plus(MARGIN.multipliedBy(2));
        return moment -> moment.isAfter(time.dayZero())
                ? time.dayAt(moment.isAfter(far) ? far : moment)
                : Math.min(JUST_BEFORE, past.dayAt(moment) - zero);
    }

    /**
     * An order that fell due before day 0 has shipped, unless a file of the count's own day lists it as overdue. What a
     * negative count shows of it is not taken twice.
     */
    private List<Draw> stillOpen(Actor actor, Revision current, List<Draw> orders, ToDoubleFunction<Instant> dayOf) {
        long lineId = current.lineId();
        List<Draw> open =
                new ArrayList<>(orders.stream().filter(order -> order.to() >= 0).toList());
        Optional<StockCount> count = counts.latest(actor, lineId);
        double listedOn = data.entries(actor, lineId, Paging.FIRST).items().stream()
                .filter(entry -> entry.table() == Subject.ORDERS
                        && entry.kind() == DemandEntry.Kind.IMPORT
                        && !entry.withdrawn())
                .findFirst()
                .map(entry -> dayOf.applyAsDouble(entry.createdAt()))
                .orElse(Double.NEGATIVE_INFINITY);
        double freshDays = Projector.FRESH_HOURS / current.data().workingTime().hoursPerDay();
        // Stock that was carried forward from an older count has given the overdue orders up already.
        if (count.isEmpty() || listedOn < -1 || dayOf.applyAsDouble(count.get().countedAt()) < -freshDays) {
            return open;
        }
        orders.stream()
                .filter(order -> order.to() < 0 && order.to() <= listedOn)
                .collect(Collectors.groupingBy(Draw::product, TreeMap::new, Collectors.summingDouble(Draw::quantity)))
                .forEach((code, overdue) -> {
                    double uncounted = overdue + Math.min(0, count.get().stock().getOrDefault(code, 0.0));
                    if (uncounted > 0) {
                        open.add(Draw.at(code, JUST_BEFORE, uncounted));
                    }
                });
        return open;
    }

    private static List<DemandBasis.Entry> entries(List<Draw> draws, double lastDay) {
        return draws.stream()
                .filter(draw -> draw.from() <= lastDay)
                .map(draw -> new DemandBasis.Entry(draw.product(), draw.from(), draw.to(), draw.quantity()))
                .toList();
    }
}
