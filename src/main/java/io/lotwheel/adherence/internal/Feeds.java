package io.lotwheel.adherence.internal;

import io.lotwheel.actuals.internal.DayScale;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.demand.internal.DemandData;
import io.lotwheel.demand.internal.DemandEntry;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.floor.internal.FloorHistory;
import io.lotwheel.floor.internal.KnownStock;
import io.lotwheel.imports.internal.StockImports;
import io.lotwheel.imports.internal.StockPreview;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Hashes;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.CountSummary;
import io.lotwheel.stock.StockCounts;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Takes a nightly stock file, and notices when a feed goes quiet. */
@ApplicationScoped
public class Feeds {
    private static final Paging RECENT = new Paging(0, Paging.MAX_LIMIT);

    private final Catalog catalog;
    private final Revisions revisions;
    private final StockCounts counts;
    private final StockImports imports;
    private final DemandData demand;
    private final FloorHistory history;
    private final Clock clock;

    /**
     * What became of a stock file.
     *
     * @param countId the count that this file made, now or when it was first sent
     */
    public record Delivery(boolean changed, long countId, List<Problem> warnings) {}

    Feeds(
            Catalog catalog,
            Revisions revisions,
            StockCounts counts,
            StockImports imports,
            DemandData demand,
            FloorHistory history,
            Clock clock) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.counts = counts;
        this.imports = imports;
        this.demand = demand;
        this.history = history;
        this.clock = clock;
    }

    /**
     * Enters a count, unless the same file made one before: yesterday's stock under today's date would be wrong.
     *
     * @param setUpFor null for what the floor's records and runs say
     * @param writtenAt when the file was exported, which dates the count unless the file does
     */
    public Delivery stock(
            Actor actor,
            long lineId,
            SheetFile file,
            ReadOptions options,
            @Nullable String setUpFor,
            @Nullable Instant writtenAt) {
        Reading<StockPreview> reading = imports.preview(actor, lineId, file, options, ZoneOffset.UTC);
        StockPreview preview = reading.orRefuse();
        String note = "From the feed. File "
                + Hashes.sha256(Base64.getEncoder().encodeToString(file.bytes()))
                        .substring(0, 16);
        return QuarkusTransaction.joiningExisting().call(() -> {
            catalog.lock(lineId);
            Optional<CountSummary> same = counts.list(actor, lineId, RECENT).items().stream()
                    .filter(count -> note.equals(count.note()))
                    .findFirst();
            if (same.isPresent()) {
                return new Delivery(false, same.get().id(), List.of());
            }
            Optional<KnownStock> known = history.stock(actor, lineId);
            String product = Optional.ofNullable(setUpFor)
                    .or(() -> known.map(KnownStock::setUpFor))
                    .orElseThrow(
                            () -> Refusal.badInput(
                                    "No count says yet which product the line is set up for. Enter one on its Stock page, or give setUpFor."));
            CountEntry entry = preview.entry(
                    product, stillDown(actor, lineId), preview.countedAt() == null ? writtenAt : null, note);
            return new Delivery(true, imports.confirm(actor, preview, entry).id(), reading.warnings());
        });
    }

    /** The downtime that the last count stated goes on, since the file knows nothing of the machine. */
    private double stillDown(Actor actor, long lineId) {
        return counts.latest(actor, lineId)
                .filter(count -> count.downDays() > 0)
                .map(count -> {
                    DayScale scale = history.actuals(actor, revisions.current(actor, lineId), count.countedAt())
                            .scale();
                    return Math.max(0, count.downDays() - (scale.at(clock.instant()) - scale.at(count.countedAt())));
                })
                .orElse(0.0);
    }

    @Transactional
    public List<QuietFeed> quiet(Actor actor, long lineId) {
        MasterData data = revisions.current(actor, lineId).data();
        WorkCalendar calendar = data.calendar();
        Map<String, List<Instant>> arrivals = new TreeMap<>();
        for (DemandEntry entry : demand.entries(actor, lineId, RECENT).items()) {
            if (entry.kind() == DemandEntry.Kind.IMPORT && entry.table() != Subject.FORECAST) {
                arrivals.computeIfAbsent(entry.table().id(), any -> new ArrayList<>())
                        .add(entry.createdAt());
            }
        }
        arrivals.put(
                "stock",
                counts.list(actor, lineId, Paging.FIRST).items().stream()
                        .map(CountSummary::countedAt)
                        .toList());
        return arrivals.entrySet().stream()
                .flatMap(table -> QuietFeed.of(
                        table.getKey(),
                        table.getValue(),
                        DemandData.workingDays(data),
                        calendar == null ? ZoneOffset.UTC : calendar.zone(),
                        clock.instant())
                        .stream())
                .toList();
    }
}
