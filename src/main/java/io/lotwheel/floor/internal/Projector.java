package io.lotwheel.floor.internal;

import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.replay.internal.ListReplay;
import io.lotwheel.engine.replay.internal.Projection;
import io.lotwheel.kernel.Actor;
import io.lotwheel.stock.StockCount;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Follows the floor's runs on paper from the latest count, with today's products and the demand that is expected. */
@ApplicationScoped
class Projector {
    /** For so many working hours a count is the stock, and is not carried forward. */
    static final double FRESH_HOURS = 1;

    private final Revisions revisions;
    private final ExpectedDemand demand;

    /** The runs and the stock from the moment at which the stock was last known. */
    record Followed(LineClock time, Situation start, List<Run> runs, Projection projection) {
        /** A product that is short by less than a minute's demand is on time, as far as any count can tell. */
        List<DatedShortage> shortages() {
            return DatedShortage.of(
                    projection.shortages().stream()
                            .filter(shortage -> shortage.quantity()
                                    > start.line().product(shortage.product()).demandPerDay() * time.minute())
                            .toList(),
                    start.line(),
                    time);
        }
    }

    Projector(Revisions revisions, ExpectedDemand demand) {
        this.revisions = revisions;
        this.demand = demand;
    }

    /** The count must describe the current line. */
    Followed follow(
            Actor actor, Revision current, StockCount count, FloorPlan plan, Instant until, boolean wholePacks) {
        Line line = current.line();
        Situation start = count.on(line);
        Instant from = count.countedAt().isAfter(plan.dayZero()) ? count.countedAt() : plan.dayZero();
        Situation opening = plan.opening();
        if (Objects.equals(plan.countId(), count.id()) && line.has(opening.setUpFor())) {
            from = plan.dayZero();
            start = new Situation(
                    line, StockCount.ofLine(opening.stock(), line), opening.setUpFor(), opening.downDays());
        }
        LineClock time = LineClock.of(revisions, current, from);
        double days = time.dayAt(until);
        List<Run> runs = Timetable.laidOut(start, 0, runsBetween(current, plan, from, until, wholePacks));
        Demand expected = demand.from(
                        actor,
                        current,
                        demand.policy(actor, current, plan.plan().id()),
                        time,
                        days)
                .on(line);
        return new Followed(time, start, runs, new ListReplay(start, expected, plan.wheel()).project(runs, days));
    }

    /** What is left of the runs at one moment that begin before another, in the current line's working days. */
    List<Run> runsBetween(Revision current, FloorPlan plan, Instant from, Instant until, boolean wholePacks) {
        LineClock own = LineClock.of(revisions, current, plan.dayZero(), plan.hoursPerDay());
        double lastDay = own.dayAt(until);
        double scale = plan.hoursPerDay() / current.data().workingTime().hoursPerDay();
        List<Run> begun = plan.until(lastDay, wholePacks).runs().stream()
                .filter(run -> run.setupStart() < lastDay)
                .toList();
        return Timetable.remaining(begun, own.dayAt(from), own.minute()).stream()
                .map(run -> new Run(
                        run.product(),
                        scale * run.setupStart(),
                        scale * run.start(),
                        scale * run.end(),
                        run.quantity()))
                .toList();
    }

    /** The stock at a moment: a fresh count as it is, and an older one carried forward along what the floor was running. */
    StockEstimate estimate(
            Actor actor, Revision current, StockCount count, Supplier<Optional<FloorPlan>> running, Instant moment) {
        Situation counted = count.on(current.line());
        if (LineClock.of(revisions, current, count.countedAt()).hoursAt(moment) <= FRESH_HOURS) {
            return new StockEstimate(count.countedAt(), counted, false);
        }
        return running.get()
                .map(plan -> carried(follow(actor, current, count, plan, moment, true), moment))
                .orElseGet(() -> new StockEstimate(moment, counted, false));
    }

    /** A setup that has begun is finished, and the machine is as good as down until then. */
    private static StockEstimate carried(Followed followed, Instant moment) {
        double day = followed.time().dayAt(moment);
        Map<String, Double> stock = new LinkedHashMap<>();
        followed.projection().curves().forEach((code, curve) -> stock.put(code, curve.closing()));
        Optional<Run> last =
                followed.runs().stream().filter(run -> run.setupStart() < day).reduce((earlier, later) -> later);
        double readyAt = last.map(Run::start).orElse(followed.start().downDays());
        return new StockEstimate(
                moment,
                new Situation(
                        followed.start().line(),
                        stock,
                        last.map(Run::product).orElse(followed.start().setUpFor()),
                        Math.max(0, readyAt - day)),
                true);
    }
}
