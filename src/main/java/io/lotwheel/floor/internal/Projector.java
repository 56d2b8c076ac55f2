package io.lotwheel.floor.internal;

import io.lotwheel.actuals.internal.Actuals;
import io.lotwheel.actuals.internal.DayScale;
import io.lotwheel.actuals.internal.FloorRecords;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.lists.internal.Policy;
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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Follows a line from its latest count: by what was made and sold as far as that is on record, and from there on paper,
 * with today's products and the demand that is expected.
 */
@ApplicationScoped
class Projector {
    /** For so many working hours a count is the stock, and is not carried forward. */
    static final double FRESH_HOURS = 1;

    private final Revisions revisions;
    private final ExpectedDemand demand;
    private final FloorRecords records;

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

    Projector(Revisions revisions, ExpectedDemand demand, FloorRecords records) {
        this.records = records;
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
        List<Run> runs = Timetable.laidOut(start, 0, runsBetween(current, plan, from, until, wholePacks));
        Policy policy = demand.policy(actor, current, plan.plan().id());
        Actuals actuals =
                records.actuals(actor, current, scale(current, count.countedAt().minus(FloorRecords.LOOK_BACK)), until);
        Instant news = SinceCount.lastNews(actuals, from)
                .filter(moment -> !moment.isAfter(until))
                .orElse(null);
        if (news != null) {
            RunQueue queue = RunQueue.of(
                    planned(current, plan, actuals.scale(), from, until, wholePacks), plan.dayZero(), actuals, from);
            // A list's opening stock is an estimate, which the floor's own records can better.
            if (count.countedAt().isBefore(from) && recordedThroughout(actuals, count.countedAt(), from)) {
                from = count.countedAt();
                start = count.on(line);
            }
            LineClock since = LineClock.of(revisions, current, from);
            SinceCount.Known known = new SinceCount(actuals, start, from, runs)
                    .along(queue, plan.dayZero())
                    .upTo(
                            news,
                            demand.from(actor, current, policy, since, since.dayAt(news))
                                    .on(line));
            from = known.at();
            start = known.situation();
            runs = Timetable.laidOut(start, 0, known.runs());
        }
        LineClock time = LineClock.of(revisions, current, from);
        double days = time.dayAt(until);
        Demand expected = demand.from(actor, current, policy, time, days).on(line);
        return new Followed(time, start, runs, new ListReplay(start, expected, plan.wheel()).project(runs, days));
    }

    private static boolean recordedThroughout(Actuals actuals, Instant from, Instant to) {
        return actuals.lastRunRecord().filter(to::isBefore).isPresent()
                && actuals.runs().stream()
                        .anyMatch(run -> !run.first().at().isAfter(from)
                                && run.last().at().isAfter(from.minus(RunQueue.PATIENCE)));
    }

    DayScale scale(Revision current, Instant origin) {
        LineClock time = LineClock.of(revisions, current, origin);
        return new DayScale(origin, time.zone(), time.hoursPerDay(), time.working());
    }

    /** The plan's runs that begin before a moment, on the scale's days. The two clocks are set alike at another moment. */
    List<RunQueue.Planned> planned(
            Revision current, FloorPlan plan, DayScale scale, Instant alikeAt, Instant until, boolean wholePacks) {
        LineClock own = LineClock.of(revisions, current, plan.dayZero(), plan.hoursPerDay());
        double lastDay = own.dayAt(until);
        double factor = plan.hoursPerDay() / scale.hoursPerDay();
        double shift = scale.at(alikeAt) - factor * own.dayAt(alikeAt);
        double goingOn = plan.opening().downDays() + FRESH_HOURS / plan.hoursPerDay();
        RunListSummary list = plan.list();
        String source = list == null ? "P" + plan.plan().id() : "L" + list.id();
        List<Run> runs = plan.until(lastDay, wholePacks).runs();
        List<RunQueue.Planned> planned = new ArrayList<>();
        for (int i = 0; i < runs.size() && runs.get(i).setupStart() <= lastDay; i++) {
            Run run = runs.get(i);
            planned.add(new RunQueue.Planned(
                    source + "-" + (i + 1),
                    i,
                    stretched(run, factor).shiftedBy(shift),
                    i == 0 && run.product().equals(plan.opening().setUpFor()) && run.start() <= goingOn));
        }
        return planned;
    }

    private static Run stretched(Run run, double factor) {
        return new Run(
                run.product(), factor * run.setupStart(), factor * run.start(), factor * run.end(), run.quantity());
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
                .map(run -> stretched(run, scale))
                .toList();
    }

    /** The stock at a moment: a fresh count as it is, unless the floor has recorded something since; or else carried forward. */
    StockEstimate estimate(
            Actor actor, Revision current, StockCount count, Supplier<Optional<FloorPlan>> running, Instant moment) {
        Situation counted = count.on(current.line());
        boolean fresh = LineClock.of(revisions, current, count.countedAt()).hoursAt(moment) <= FRESH_HOURS;
        if (fresh && records.since(actor, current.lineId(), count.countedAt()).isEmpty()) {
            return new StockEstimate(count.countedAt(), counted, false);
        }
        return running.get()
                .map(plan -> carried(follow(actor, current, count, plan, moment, true), moment, !fresh))
                .orElseGet(() -> new StockEstimate(moment, counted, false));
    }

    /** A setup that has begun is finished, and the machine is as good as down until then. */
    private static StockEstimate carried(Followed followed, Instant moment, boolean old) {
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
                old);
    }
}
