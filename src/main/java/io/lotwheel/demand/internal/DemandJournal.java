package io.lotwheel.demand.internal;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.series.internal.Returns;
import io.lotwheel.demand.series.internal.Series;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.Texts;
import io.lotwheel.signals.Signals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds a line's demand entries, each sealed in the audit trail. */
@ApplicationScoped
@Transactional
public class DemandJournal {
    private final Catalog catalog;
    private final Revisions revisions;
    private final DemandData data;
    private final AuditTrail trail;
    private final Signals signals;
    private final Clock clock;

    DemandJournal(
            Catalog catalog, Revisions revisions, DemandData data, AuditTrail trail, Signals signals, Clock clock) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.data = data;
        this.trail = trail;
        this.signals = signals;
        this.clock = clock;
    }

    public static void requireScheduler(Actor actor, long lineId) {
        actor.require("change a line's demand data", Role.SCHEDULER);
        actor.requireLine(lineId);
    }

    /** An operator may import production, and nothing else. */
    public static void requireImporter(Actor actor, long lineId, Subject subject) {
        if (subject == Subject.PRODUCTION) {
            actor.require("import production", Role.OPERATOR, Role.SCHEDULER);
            actor.requireLine(lineId);
        } else {
            requireScheduler(actor, lineId);
        }
    }

    /** Stores the figures, unless they change nothing. */
    public Optional<DemandEntry> add(
            Actor actor,
            long lineId,
            Subject subject,
            String filename,
            DatedQuantities figures,
            @Nullable String reason) {
        requireImporter(actor, lineId, subject);
        catalog.lock(lineId);
        if (!changes(data.imported(lineId, subject), figures, subject)) {
            return Optional.empty();
        }
        byte[] content = StoredQuantities.write(figures);
        DemandEntryRow row = row(
                lineId,
                DemandEntry.Kind.IMPORT,
                subject,
                filename,
                figures.span().orElse(null));
        row.products = figures.products().size();
        row.total =
                figures.products().values().stream().mapToDouble(Series::total).sum();
        row.reason = Texts.optional("The reason", reason, Texts.MAX_REMARK);
        row.contentHash = StoredQuantities.hash(content);
        DemandEntry entry = store(
                actor,
                row,
                "demand.imported",
                "Imported the " + subject.label() + " of "
                        + catalog.line(actor, lineId).name() + " from " + filename
                        + (row.firstDay == null ? "" : ", " + row.firstDay + " to " + row.lastDay));
        DemandContentRow.add(row.id, content);
        return Optional.of(entry);
    }

    static boolean changes(DatedQuantities before, DatedQuantities figures, Subject subject) {
        if (subject == Subject.ORDERS) {
            return !before.equals(figures);
        }
        return figures.products().keySet().stream()
                .anyMatch(code -> !before.products().containsKey(code)
                        || !Series.layered(List.of(figures.of(code), before.of(code)))
                                .equals(before.of(code)));
    }

    /** Has the sales of this day, or of its week or month, count as the product's usual ones. */
    public DemandEntry exclude(Actor actor, long lineId, String product, LocalDate date, @Nullable String reason) {
        requireScheduler(actor, lineId);
        String why = Texts.required("The reason", reason, Texts.MAX_REMARK);
        catalog.lock(lineId);
        String label = revisions.current(actor, lineId).line().product(product).label();
        Series sales = Returns.netted(data.imported(lineId, Subject.HISTORY).of(product));
        int index = IntStream.range(0, sales.size())
                .filter(i -> sales.period(i).contains(date))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput("The history has no sales of " + label + " on " + date + "."));
        DateRange period = sales.period(index);
        if (DemandEntryRow.standing(lineId, Subject.HISTORY, Long.MAX_VALUE).stream()
                .anyMatch(entry -> entry.kind == DemandEntry.Kind.EXCLUSION
                        && entry.title.equals(product)
                        && period.first().equals(entry.firstDay))) {
            throw Refusal.conflict("The sales of " + label + " on " + date + " are already excluded.");
        }
        DemandEntryRow row = row(lineId, DemandEntry.Kind.EXCLUSION, Subject.HISTORY, product, period);
        row.products = 1;
        row.total = sales.quantity(index);
        row.reason = why;
        return store(
                actor,
                row,
                "demand.excluded",
                "Excluded the sale of " + Figures.plain(row.total) + " of " + label + " on " + period.first()
                        + " as an outlier");
    }

    /** Takes back an import or an exclusion. What it replaced counts again. */
    public DemandEntry withdraw(Actor actor, long lineId, long entryId, @Nullable String reason) {
        requireScheduler(actor, lineId);
        String why = Texts.required("The reason", reason, Texts.MAX_REMARK);
        catalog.lock(lineId);
        DemandEntryRow wrong = DemandEntryRow.<DemandEntryRow>findByIdOptional(entryId)
                .filter(entry -> entry.lineId == lineId)
                .orElseThrow(() -> Refusal.notFound("demand entry", entryId + " on this line"));
        if (wrong.withdraws != null || DemandEntryRow.count("withdraws", entryId) > 0) {
            throw Refusal.conflict("Only an import or an exclusion that still stands can be withdrawn.");
        }
        DemandEntryRow row = row(lineId, DemandEntry.Kind.WITHDRAWAL, wrong.subject, wrong.title, null);
        row.withdraws = entryId;
        row.reason = why;
        return store(
                actor,
                row,
                "demand.withdrawn",
                wrong.kind == DemandEntry.Kind.IMPORT
                        ? "Withdrew the " + wrong.subject.label() + " from " + wrong.title
                        : "Counted the sale of " + wrong.title + " on " + wrong.firstDay + " again");
    }

    private static DemandEntryRow row(
            long lineId, DemandEntry.Kind kind, Subject subject, String title, @Nullable DateRange days) {
        DemandEntryRow row = new DemandEntryRow();
        row.lineId = lineId;
        row.kind = kind;
        row.subject = subject;
        row.title = title;
        row.firstDay = days == null ? null : days.first();
        row.lastDay = days == null ? null : days.last();
        return row;
    }

    private DemandEntry store(Actor actor, DemandEntryRow row, String action, String summary) {
        row.createdAt = clock.instant();
        row.createdBy = actor.name();
        row.persist();
        DemandEntry entry = row.toEntry(false);
        trail.append(AuditEntry.of(actor.name(), action, summary)
                .onLine(row.lineId)
                .about(row.id)
                .because(row.reason)
                .changing(null, entry)
                .sealing(DemandEntryRow.SEAL, row.id));
        signals.publish(Catalog.CHANGED, Long.toString(row.lineId));
        return entry;
    }
}
