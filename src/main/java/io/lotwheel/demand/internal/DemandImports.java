package io.lotwheel.demand.internal;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.demand.internal.DemandPreview.ProductSum;
import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.table.internal.DatedFile;
import io.lotwheel.demand.table.internal.DatedRequest;
import io.lotwheel.demand.table.internal.DatedSheet;
import io.lotwheel.demand.table.internal.DatedTable;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.SearchSlots;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.internal.report.Phrases;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An import is a preview that is then confirmed, so the two cannot differ. It stores all of a file or none. */
@ApplicationScoped
public class DemandImports {
    /** A factor between a file and the product table that points to another unit or period. */
    private static final double SUSPECT_FACTOR = 3;

    private static final int FEWEST_DAYS_TO_COMPARE = 20;
    private static final int LONG_OVERDUE_DAYS = 60;

    private final Revisions revisions;
    private final DemandData data;
    private final DemandJournal journal;
    private final SearchSlots slots;
    private final Clock clock;

    DemandImports(Revisions revisions, DemandData data, DemandJournal journal, SearchSlots slots, Clock clock) {
        this.revisions = revisions;
        this.data = data;
        this.journal = journal;
        this.slots = slots;
        this.clock = clock;
    }

    /** Changes nothing, and holds no transaction while it reads the file. */
    public Reading<DemandPreview> preview(
            Actor actor, long lineId, Subject subject, DatedFile file, ReadOptions options, DoubleConsumer progress) {
        DemandJournal.requireImporter(actor, lineId, subject);
        MasterData master = revisions.current(actor, lineId).data();
        if (master.line().size() == 0) {
            throw Refusal.conflict(
                    "The line has no products yet, so no row of the file would count. Import them first.");
        }
        LocalDate today = LocalDate.ofInstant(
                clock.instant(),
                master.calendar() == null
                        ? ZoneId.systemDefault()
                        : master.calendar().zone());
        Reading<DatedTable> reading = slots.run(() -> DatedSheet.read(
                new DatedRequest(subject, file, options, master.line(), master.workingTime(), today, progress)));
        DatedTable table = reading.value();
        if (table == null) {
            return reading.with(null, List.of());
        }
        DatedQuantities before = data.imported(lineId, subject);
        int replaced = before.covered().stream()
                .flatMapToInt(old -> table.quantities().covered().stream().mapToInt(old::overlap))
                .sum();
        var preview = new DemandPreview(
                lineId,
                subject,
                file.name(),
                table,
                sums(table.quantities(), master),
                replaced,
                DemandJournal.changes(before, table.quantities(), subject));
        return reading.with(
                preview,
                warnings(preview, master.line(), today).stream()
                        .map(Problem::of)
                        .toList());
    }

    /** Empty if it changes nothing. */
    public Optional<DemandEntry> confirm(Actor actor, DemandPreview preview, @Nullable String reason) {
        return journal.add(
                actor,
                preview.lineId(),
                preview.subject(),
                preview.filename(),
                preview.table().quantities(),
                reason);
    }

    private static List<ProductSum> sums(DatedQuantities quantities, MasterData master) {
        Map<List<DateRange>, Integer> workingDays = new HashMap<>();
        List<ProductSum> sums = new ArrayList<>();
        quantities.products().forEach((code, series) -> {
            int days = workingDays.computeIfAbsent(
                    series.covered(),
                    ranges -> DemandData.workingDays(master).within(ranges).size());
            double returns = IntStream.range(0, series.size())
                    .mapToDouble(i -> Math.max(0, -series.quantity(i)))
                    .sum();
            sums.add(new ProductSum(
                    code,
                    series.total(),
                    returns,
                    series.total() / Math.max(1, days),
                    master.line().product(code).demandPerDay()));
        });
        return sums;
    }

    private static List<String> warnings(DemandPreview preview, Line line, LocalDate today) {
        DatedQuantities quantities = preview.table().quantities();
        DateRange span = quantities.span().orElse(null);
        List<String> warnings = new ArrayList<>();
        if (span == null) {
            return warnings;
        }
        if (preview.subject() == Subject.ORDERS) {
            double overdue = quantities.products().keySet().stream()
                    .mapToDouble(code -> quantities.between(code, span.first(), today.minusDays(LONG_OVERDUE_DAYS)))
                    .sum();
            if (overdue > 0) {
                warnings.add(
                        Figures.plain(overdue) + " units were due more than " + LONG_OVERDUE_DAYS
                                + " days ago. They count as a backlog that the line must still make. If they were delivered, take them out of the file.");
            }
            return warnings;
        }
        if (preview.subject() == Subject.FORECAST && span.last().isBefore(today)) {
            warnings.add(
                    "The forecast ends on " + span.last() + ", so no run list will use it. Is it a sales history?");
        }
        if (span.days() >= FEWEST_DAYS_TO_COMPARE && preview.subject() != Subject.PRODUCTION) {
            List<String> apart = preview.products().stream()
                    .filter(sum -> sum.plannedPerDay() > 0
                            && (sum.perDay() > SUSPECT_FACTOR * sum.plannedPerDay()
                                    || SUSPECT_FACTOR * sum.perDay() < sum.plannedPerDay()))
                    .map(sum -> line.label(sum.product()) + " (" + Figures.fixed(sum.perDay()) + " a day against "
                            + Figures.fixed(sum.plannedPerDay()) + ")")
                    .toList();
            if (!apart.isEmpty()) {
                warnings.add("The file is far from the product table's demand for " + Phrases.listed(apart)
                        + ". Check that both count in the same unit.");
            }
            List<String> absent = line.demandedBesides(quantities.products().keySet());
            if (!absent.isEmpty()) {
                warnings.add(
                        "The file has nothing for "
                                + Phrases.listed(
                                        absent.stream().map(line::label).toList())
                                + (preview.subject() == Subject.FORECAST
                                        ? ". Their earlier forecast, or their usual demand, stands."
                                        : ". On days that no other import has their sales for, they count as having sold nothing."));
            }
        }
        return warnings;
    }
}
