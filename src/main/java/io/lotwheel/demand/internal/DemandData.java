package io.lotwheel.demand.internal;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.demand.series.internal.DailySales;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.series.internal.Outliers;
import io.lotwheel.demand.series.internal.Series;
import io.lotwheel.demand.series.internal.WorkingDays;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Hashes;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads what is known of a line's demand. None of it is master data, so a new import outdates no plan. */
@ApplicationScoped
@Transactional
public class DemandData {
    private static final long NOW = Long.MAX_VALUE;

    private final Catalog catalog;

    DemandData(Catalog catalog) {
        this.catalog = catalog;
    }

    /**
     * A table as its imports together give it. For each product and day the newest import counts, and of open orders
     * only the newest import. The history is without its excluded outliers.
     */
    public DatedQuantities quantities(Actor actor, long lineId, Subject subject) {
        catalog.line(actor, lineId);
        return stored(lineId, subject, NOW);
    }

    /** The table's latest entry, or zero. It changes whenever the table does. */
    public long latestEntryId(Actor actor, long lineId, Subject subject) {
        catalog.line(actor, lineId);
        return DemandEntryRow.latestId(lineId, subject);
    }

    /** The sales on the revision's working days, or empty if none are known. */
    public Optional<DemandHistory> history(Actor actor, Revision revision) {
        catalog.line(actor, revision.lineId());
        return Optional.of(daily(revision, NOW).history(revision.line())).filter(history -> history.days() > 0);
    }

    /** For a job, whose user was checked when it was queued. */
    public DailySales daily(Revision revision, long upToEntryId) {
        return new DailySales(stored(revision.lineId(), Subject.HISTORY, upToEntryId), workingDays(revision.data()));
    }

    public static WorkingDays workingDays(MasterData data) {
        return new WorkingDays(data.workingTime(), data.calendar());
    }

    public Optional<HistoryVersion> historyVersion(Actor actor, long lineId) {
        catalog.line(actor, lineId);
        return historyVersion(lineId);
    }

    /** For a caller that has checked who may see the line. Empty while it has no history. */
    public Optional<HistoryVersion> historyVersion(long lineId) {
        long latest = DemandEntryRow.latestId(lineId, Subject.HISTORY);
        List<DemandEntryRow> entries = DemandEntryRow.standing(lineId, Subject.HISTORY, latest);
        List<LocalDate> days = entries.stream()
                .filter(entry -> entry.kind == DemandEntry.Kind.IMPORT)
                .flatMap(entry ->
                        List.of(Objects.requireNonNull(entry.firstDay), Objects.requireNonNull(entry.lastDay)).stream())
                .sorted(Comparator.naturalOrder())
                .toList();
        String hash = Hashes.sha256OfFields(entries.stream()
                .map(entry -> Objects.requireNonNullElse(entry.contentHash, entry.firstDay + " " + entry.title))
                .toList());
        return days.isEmpty()
                ? Optional.empty()
                : Optional.of(new HistoryVersion(latest, hash, days.get(0), days.get(days.size() - 1)));
    }

    /** Newest first. */
    public Page<DemandEntry> entries(Actor actor, long lineId, Paging paging) {
        catalog.line(actor, lineId);
        List<Long> withdrawn = DemandEntryRow.getEntityManager()
                .createQuery(
                        "select e.withdraws from DemandEntryRow e where e.lineId = :line and e.withdraws is not null",
                        Long.class)
                .setParameter("line", lineId)
                .getResultList();
        List<DemandEntryRow> rows = DemandEntryRow.find("lineId = ?1 order by id desc", lineId)
                .range(paging.offset(), paging.lastIndex())
                .list();
        return Page.of(rows, paging).map(row -> row.toEntry(withdrawn.contains(row.id)));
    }

    /** The imports alone, without exclusions, for a caller that has checked who may see the line. */
    public DatedQuantities imported(long lineId, Subject subject) {
        return layered(DemandEntryRow.standing(lineId, subject, NOW));
    }

    private static DatedQuantities layered(List<DemandEntryRow> entries) {
        return DatedQuantities.layered(DemandContentRow.of(entries.stream()
                .filter(entry -> entry.kind == DemandEntry.Kind.IMPORT)
                .limit(!entries.isEmpty() && entries.get(0).subject == Subject.ORDERS ? 1 : Long.MAX_VALUE)
                .toList()));
    }

    private static DatedQuantities stored(long lineId, Subject subject, long upTo) {
        List<DemandEntryRow> entries = DemandEntryRow.standing(lineId, subject, upTo);
        Map<String, List<LocalDate>> excluded = new HashMap<>();
        entries.stream()
                .filter(entry -> entry.kind == DemandEntry.Kind.EXCLUSION)
                .forEach(entry -> excluded.computeIfAbsent(entry.title, any -> new ArrayList<>())
                        .add(Objects.requireNonNull(entry.firstDay)));
        Map<String, Series> products = new LinkedHashMap<>(layered(entries).products());
        excluded.forEach(
                (code, dates) -> products.computeIfPresent(code, (any, sales) -> Outliers.excluding(sales, dates)));
        return new DatedQuantities(products);
    }
}
