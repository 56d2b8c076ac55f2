package io.lotwheel.actuals.internal;

import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.replay.internal.Downtime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What a line made and sold up to a moment, from the floor's records and the imports. An import of production speaks
 * for the whole of its dates, so nothing that was also recorded on the floor counts twice.
 */
public final class Actuals {
    private final Line line;
    private final DayScale scale;
    private final Instant now;
    private final List<FloorRecord> records;
    private final List<RecordedRun> runs;
    private final Downtime downtime;
    private final DatedQuantities production;
    private final DatedQuantities sales;
    private final List<DateRange> importedDates;
    private final List<DateRange> salesDates;

    public Actuals(
            Line line,
            DayScale scale,
            List<FloorRecord> records,
            DatedQuantities production,
            DatedQuantities sales,
            Instant now) {
        this.line = line;
        this.scale = scale;
        this.now = now;
        this.records =
                records.stream().filter(record -> !record.at().isAfter(now)).toList();
        this.production = production;
        this.sales = sales;
        runs = RecordedRun.of(this.records).stream()
                .filter(run -> line.has(run.product()))
                .toList();
        downtime = Downtime.joined(this.records.stream()
                .filter(record -> record.kind() == FloorRecord.Kind.DOWNTIME)
                .map(record -> new Downtime.Stop(scale.at(record.at()), scale.at(record.until())))
                .toList());
        importedDates = production.covered();
        salesDates = sales.covered();
    }

    public Line line() {
        return line;
    }

    public DayScale scale() {
        return scale;
    }

    public Instant now() {
        return now;
    }

    public List<FloorRecord> records() {
        return records;
    }

    public List<RecordedRun> runs() {
        return runs;
    }

    public Downtime downtime() {
        return downtime;
    }

    public Optional<Instant> lastRunRecord() {
        return runs.stream().map(run -> run.last().at()).max(Comparator.naturalOrder());
    }

    /** Whether the line has done its work of this date. A file's figures for a date that is not over may be partial. */
    public boolean isOver(LocalDate date) {
        return !date.isAfter(scale.dateOf(now)) && scale.at(date.plusDays(1)) - scale.at(now) < DayScale.TRACE;
    }

    public boolean productionImported(LocalDate date) {
        return covers(importedDates, date);
    }

    public boolean salesKnown(LocalDate date) {
        return covers(salesDates, date);
    }

    private boolean covers(List<DateRange> ranges, LocalDate date) {
        return ranges.stream().anyMatch(range -> range.contains(date)) && isOver(date);
    }

    public Optional<Instant> importedUntil() {
        return endOf(importedDates);
    }

    public Optional<Instant> salesUntil() {
        return endOf(salesDates);
    }

    private Optional<Instant> endOf(List<DateRange> ranges) {
        LocalDate today = scale.dateOf(now);
        LocalDate latest = isOver(today) ? today : today.minusDays(1);
        return ranges.stream()
                .filter(range -> !range.first().isAfter(latest))
                .map(range -> scale.startOf((range.last().isAfter(latest) ? latest : range.last()).plusDays(1)))
                .map(end -> end.isAfter(now) ? now : end)
                .max(Comparator.naturalOrder());
    }

    public double imported(String product, LocalDate date) {
        return production.between(product, date, date);
    }

    /** False for a product that no file of sales has named. */
    public boolean hasSales(String product) {
        return sales.products().containsKey(product);
    }

    public double sold(String product, LocalDate date) {
        return sales.between(product, date, date);
    }

    /**
     * The recorded runs on a clock that stands still in downtime. One that is under way has gone on at its rate up to a
     * day, and one whose start is not on record is taken to have run at its rate.
     */
    public List<Run> recordedLots(Downtime stops, double until) {
        List<Run> lots = new ArrayList<>();
        for (RecordedRun run : runs) {
            double rate = line.product(run.product()).ratePerDay();
            double first = stops.uptimeAt(scale.at(run.first().at()));
            if (run.underWay()) {
                double units =
                        Math.min(run.first().plannedQuantity(), rate * Math.max(0, stops.uptimeAt(until) - first));
                lots.add(new Run(run.product(), first, first, first + units / rate, units));
            } else if (!run.skipped()) {
                double end = stops.uptimeAt(scale.at(run.last().at()));
                double start = run.timed() ? first : end - run.last().quantity() / rate;
                lots.add(new Run(run.product(), start, start, end, run.last().quantity()));
            }
        }
        return lots;
    }
}
