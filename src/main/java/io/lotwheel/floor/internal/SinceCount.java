package io.lotwheel.floor.internal;

import io.lotwheel.actuals.internal.Actuals;
import io.lotwheel.actuals.internal.DayScale;
import io.lotwheel.actuals.internal.RecordedRun;
import io.lotwheel.actuals.internal.RunOutput;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.internal.CumulativeCurve;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.replay.internal.Downtime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Takes a known stock forward to the last moment of which anything is on record: the stock, plus what was made, less
 * what was sold. Where nothing is on record, the runs and the expected demand stand in. All times are a scale's days.
 */
final class SinceCount {
    /** An import shows a run as begun from this share of its lot, and as done with no more than this share left. */
    private static final double SLIVER = 0.05;

    private final Actuals actuals;
    private final DayScale scale;
    private final Line line;
    private final Situation start;
    private final Instant from;
    private final double dayZero;
    private final Downtime stops;

    /** What is taken as made, on the clock that stands still in downtime. */
    private final List<Run> lots = new ArrayList<>();

    private RunOutput recorded = new RunOutput(List.of());
    private List<Run> queue;
    private Instant reached;
    private String setUpFor;

    /**
     * How things stand.
     *
     * @param runs what is still to be made, in working days from that moment
     */
    record Known(Instant at, Situation situation, List<Run> runs) {}

    /** @param onPaper the runs if nothing is recorded, in working days from the start */
    SinceCount(Actuals actuals, Situation start, Instant from, List<Run> onPaper) {
        this.actuals = actuals;
        this.start = start;
        this.from = from;
        scale = actuals.scale();
        line = start.line();
        dayZero = scale.at(from);
        stops = Downtime.joined(Stream.concat(
                        actuals.downtime().stops().stream(),
                        Stream.of(new Downtime.Stop(dayZero, dayZero + start.downDays())))
                .toList());
        queue = onPaper.stream().map(run -> run.shiftedBy(dayZero)).toList();
        reached = from;
        setUpFor = start.setUpFor();
    }

    /** The last moment of which anything is on record, if any record bears on the time after another. */
    static Optional<Instant> lastNews(Actuals actuals, Instant from) {
        Stream<Instant> records = actuals.records().stream()
                .filter(record -> record.until().isAfter(from))
                .map(record -> record.at().isAfter(from) ? record.at() : from);
        Stream<Instant> imports = Stream.concat(actuals.importedUntil().stream(), actuals.salesUntil().stream())
                .filter(from::isBefore);
        return Stream.concat(records, imports).max(Comparator.naturalOrder());
    }

    /** Goes by the floor's records up to the last of them, if it has made any since the start. */
    SinceCount along(RunQueue floor, Instant planStart) {
        Instant last = actuals.lastRunRecord().filter(from::isBefore).orElse(null);
        if (last == null) {
            return this;
        }
        reached = last.isAfter(planStart) ? last : planStart;
        double day = scale.at(reached);
        lots.addAll(actuals.recordedLots(stops, day));
        recorded = new RunOutput(lots);
        floor.assumed().forEach(planned -> lots.add(inUptime(planned.run())));
        actuals.runs().stream()
                .filter(run -> !run.skipped() && run.last().at().isAfter(from))
                .forEach(run -> setUpFor = run.product());
        queue = Stream.concat(
                        restOfRun(floor, planStart, day).stream(),
                        floor.pending().stream().map(RunQueue.Planned::run))
                .toList();
        return this;
    }

    private Run inUptime(Run run) {
        double begins = stops.uptimeAt(run.start());
        return new Run(run.product(), begins, begins, stops.uptimeAt(run.end()), run.quantity());
    }

    /** A run that a later list does not go on with has no rest. */
    private Optional<Run> restOfRun(RunQueue floor, Instant planStart, double day) {
        RecordedRun run = floor.underWay();
        RunQueue.Planned planned = floor.underWayAs();
        if (run == null || (planned == null && run.first().at().isBefore(planStart))) {
            return Optional.empty();
        }
        setUpFor = run.product();
        double lot =
                planned == null ? run.first().plannedQuantity() : planned.run().quantity();
        double began = Math.max(scale.at(run.first().at()), scale.at(planStart));
        return rest(
                run.product(),
                lot - line.product(run.product()).ratePerDay() * (stops.uptimeAt(day) - stops.uptimeAt(began)),
                day);
    }

    private Optional<Run> rest(String product, double units, double day) {
        return units > 0 ? Optional.of(Run.of(line.product(product), day, Setup.NONE, units)) : Optional.empty();
    }

    /** @param expected the demand from the start on */
    Known upTo(Instant moment, Demand expected) {
        actuals.importedUntil().filter(reached::isBefore).ifPresent(this::settleByImports);
        double day = scale.at(moment);
        double uptime = stops.uptimeAt(day);
        List<Run> run = onPaper();
        lots.addAll(run);
        var all = new RunOutput(lots);
        Map<String, Double> stock = new LinkedHashMap<>();
        for (Product product : line.products()) {
            stock.put(
                    product.code(),
                    start.stockOf(product)
                            + made(product.code(), from, moment, all)
                            - sold(product.code(), moment, expected));
        }
        double down = stops.stops().stream()
                .filter(stop -> stop.from() <= day && day < stop.to())
                .mapToDouble(stop -> stop.to() - day)
                .sum();
        Optional<Run> begun =
                run.stream().filter(one -> one.setupStart() < uptime).reduce((earlier, later) -> later);
        return new Known(
                moment,
                new Situation(
                        line,
                        stock,
                        begun.map(Run::product).orElse(setUpFor),
                        down
                                + begun.map(one -> Math.max(0, one.start() - uptime))
                                        .orElse(0.0)),
                Timetable.remaining(run, uptime, 0).stream()
                        .map(one -> one.shiftedBy(down))
                        .toList());
    }

    /** The queue on the clock that stands still in downtime. No run begins before its time or before the one ahead ends. */
    private List<Run> onPaper() {
        List<Run> runs = new ArrayList<>();
        double freeAt = stops.uptimeAt(scale.at(reached));
        for (Run run : queue) {
            if (line.has(run.product())) {
                Run placed = run.shiftedBy(Math.max(freeAt, stops.uptimeAt(run.setupStart())) - run.setupStart());
                runs.add(placed);
                freeAt = placed.end();
            }
        }
        return runs;
    }

    /**
     * An import names no runs, so its quantities go to each product's runs in turn. The runs before the last one that has
     * any are over, made or not, and those after it are still to be made.
     */
    private void settleByImports(Instant until) {
        double day = scale.at(until);
        List<Run> paper = onPaper();
        var all = new RunOutput(Stream.concat(lots.stream(), paper.stream()).toList());
        Map<String, Double> spare = new HashMap<>();
        line.products().forEach(product -> spare.put(product.code(), made(product.code(), reached, until, all)));
        int front = -1;
        double left = 0;
        for (int i = 0; i < queue.size() && queue.get(i).setupStart() < day + 1; i++) {
            Run run = queue.get(i);
            double taken = Math.min(run.quantity(), spare.getOrDefault(run.product(), 0.0));
            spare.merge(run.product(), -taken, Double::sum);
            if (taken > SLIVER * run.quantity()) {
                front = i;
                left = run.quantity() - taken;
            }
        }
        List<Run> pending = new ArrayList<>();
        if (front >= 0) {
            Run run = queue.get(front);
            setUpFor = run.product();
            LocalDate lastWorked = scale.dateOf(
                    scale.working().endOf(scale.working().dayAt(until)).minusSeconds(1));
            if (left > SLIVER * run.quantity() && actuals.imported(run.product(), lastWorked) > 0) {
                rest(run.product(), left, day).ifPresent(pending::add);
            }
        }
        pending.addAll(queue.subList(front + 1, queue.size()));
        // The paper runs still stand in for any date that the imports leave out.
        paper.forEach(run -> lots.add(RunOutput.cutAt(run, stops.uptimeAt(day))));
        queue = pending;
        reached = until;
    }

    private double made(String product, Instant since, Instant until, RunOutput all) {
        double first = scale.at(since);
        double last = scale.at(until);
        double units = 0;
        for (LocalDate date : dates(since, until)) {
            double dawn = scale.at(date);
            double begin = Math.max(first, dawn);
            double end = Math.min(last, scale.at(date.plusDays(1)));
            if (!actuals.productionImported(date)) {
                units += all.made(product, stops.uptimeAt(begin), stops.uptimeAt(end));
            } else if (begin > dawn
                    && actuals.runs().stream()
                            .anyMatch(run -> !run.first().at().isAfter(since)
                                    && (run.underWay() || scale.at(run.last().at()) > dawn))) {
                units += Math.max(
                        0,
                        actuals.imported(product, date)
                                - recorded.made(product, stops.uptimeAt(dawn), stops.uptimeAt(begin)));
            } else {
                units += actuals.imported(product, date) * scale.share(date, begin, end);
            }
        }
        return units;
    }

    private double sold(String product, Instant until, Demand expected) {
        CumulativeCurve curve = expected.curve(line.indexOf(product));
        double last = scale.at(until);
        double units = 0;
        double drawn = 0;
        for (LocalDate date : dates(from, until)) {
            double drawnByNight = curve.at(Math.min(last, scale.at(date.plusDays(1))) - dayZero);
            units += actuals.salesKnown(date) && actuals.hasSales(product)
                    ? actuals.sold(product, date) * scale.share(date, dayZero, last)
                    : drawnByNight - drawn;
            drawn = drawnByNight;
        }
        return units;
    }

    private List<LocalDate> dates(Instant since, Instant until) {
        return scale.dateOf(since).datesUntil(scale.dateOf(until).plusDays(1)).toList();
    }
}
