package io.lotwheel.stock;

import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Checks;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductNames;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.Texts;
import io.lotwheel.signals.Signals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Adds and reads stock counts. A count never changes: a wrong one is put right by the next. */
@ApplicationScoped
@Transactional
public class StockCounts {
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);
    private static final Instant EARLIEST = Instant.parse("2000-01-01T00:00:00Z");

    private static final double MOST_DOWN_DAYS = 3_650;

    private final Catalog catalog;
    private final Revisions revisions;
    private final AuditTrail trail;
    private final Signals signals;
    private final Clock clock;

    StockCounts(Catalog catalog, Revisions revisions, AuditTrail trail, Signals signals, Clock clock) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.trail = trail;
        this.signals = signals;
        this.clock = clock;
    }

    public static void requireScheduler(Actor actor, long lineId) {
        actor.require("enter a stock count", Role.SCHEDULER);
        actor.requireLine(lineId);
    }

    public StockCount add(Actor actor, long lineId, CountEntry entry) {
        requireScheduler(actor, lineId);
        catalog.lock(lineId);
        Revision revision = revisions.current(actor, lineId);
        Line line = revision.line();
        check(entry, line);
        StockCount before = latest(actor, lineId).orElse(null);
        StockCountRow row = new StockCountRow();
        row.lineId = lineId;
        row.revision = revision.number();
        row.countedAt = countedAt(entry.countedAt(), before);
        row.setUpFor = entry.setUpFor();
        row.downDays = entry.downDays();
        row.figures = Json.write(new StockCountRow.Figures(StockCount.ofLine(entry.stock(), line), entry.target()));
        row.note = Texts.optional("The note", entry.note(), Texts.MAX_REMARK);
        row.createdAt = clock.instant();
        row.createdBy = actor.name();
        row.persist();
        StockCount count = row.toCount();
        trail.append(AuditEntry.of(
                        actor.name(),
                        "stock.counted",
                        "Entered a stock count for "
                                + catalog.line(actor, lineId).name())
                .onLine(lineId)
                .about(row.id)
                .because(row.note)
                .changing(before, count)
                .sealing(StockCountRow.SEAL, row.id));
        signals.publish(Catalog.CHANGED, Long.toString(lineId));
        return count;
    }

    private static void check(CountEntry entry, Line line) {
        if (line.size() == 0) {
            throw Refusal.conflict("The line has no products to count. Add or import some first.");
        }
        if (!line.has(entry.setUpFor())) {
            throw Refusal.badInput(
                    "The machine cannot be set up for " + entry.setUpFor() + ": the line has no such product.");
        }
        if (!(entry.downDays() >= 0 && entry.downDays() <= MOST_DOWN_DAYS)) {
            throw Refusal.badInput("The downtime must be from 0 to " + plain(MOST_DOWN_DAYS) + " working days, but is "
                    + plain(entry.downDays()) + ".");
        }
        entry.stock().forEach((code, units) -> checkFigure(line.product(code), "stock", units));
        entry.target().forEach((code, units) -> checkFigure(line.product(code), "target", units));
        List<String> missing = line.demandedBesides(entry.stock().keySet());
        if (!missing.isEmpty()) {
            throw Refusal.badInput("There is no stock figure for " + ProductNames.of(missing)
                    + ". Count every product, with 0 where there is none.");
        }
    }

    private static void checkFigure(Product product, String what, @Nullable Double units) {
        String its = "Product " + product.code() + ": the " + what;
        if (units == null || !(Math.abs(units) <= Checks.LARGEST)) {
            throw Refusal.badInput(its + " must be a number of at most " + plain(Checks.LARGEST) + " units.");
        }
        if (units < 0 && !what.equals("stock")) {
            throw Refusal.badInput(its + " must be zero or more, but is " + plain(units) + ".");
        }
    }

    private Instant countedAt(@Nullable Instant given, @Nullable StockCount before) {
        Instant now = clock.instant();
        if (given == null) {
            return before != null && before.countedAt().isAfter(now) ? before.countedAt() : now;
        }
        if (given.isAfter(now.plus(CLOCK_SKEW)) || given.isBefore(EARLIEST)) {
            throw Refusal.badInput("The time of the count must lie between the year 2000 and now. Check its date.");
        }
        if (before != null && given.isBefore(before.countedAt().truncatedTo(ChronoUnit.MINUTES))) {
            throw Refusal.conflict("The line already has a later count, from "
                    + before.countedAt().truncatedTo(ChronoUnit.SECONDS) + ". An older one cannot take its place.");
        }
        return given.truncatedTo(ChronoUnit.MICROS);
    }

    public StockCount get(Actor actor, long id) {
        actor.require("read stock counts", Role.values());
        StockCountRow row = StockCountRow.<StockCountRow>findByIdOptional(id)
                .orElseThrow(() -> Refusal.notFound("stock count", id));
        actor.requireLine(row.lineId);
        return row.toCount();
    }

    public Optional<StockCount> latest(Actor actor, long lineId) {
        catalog.line(actor, lineId);
        return StockCountRow.find("lineId = ?1 order by id desc", lineId)
                .<StockCountRow>firstResultOptional()
                .map(StockCountRow::toCount);
    }

    /** Newest first. */
    public Page<CountSummary> list(Actor actor, long lineId, Paging paging) {
        catalog.line(actor, lineId);
        return paging.read(StockCountRow.getEntityManager()
                .createQuery("""
                                select c.id, c.lineId, c.countedAt, c.setUpFor, c.downDays, c.note, c.createdBy, s.position
                                from StockCountRow c left join StandingRow s on s.countId = c.id
                                where c.lineId = :line order by c.id desc""", CountSummary.class)
                .setParameter("line", lineId));
    }

    /** The id of each line's latest count, for a caller that has checked who may see these lines. */
    public Map<Long, Long> latestIds(Collection<Long> lineIds) {
        return latestOf(lineIds).stream().collect(Collectors.toMap(Latest::lineId, Latest::id));
    }

    record Latest(long lineId, long id, Instant countedAt) {}

    List<Latest> latestOf(Collection<Long> lineIds) {
        if (lineIds.isEmpty()) {
            return List.of();
        }
        return StockCountRow.getEntityManager()
                .createQuery("""
                        select c.lineId, c.id, c.countedAt from StockCountRow c where c.id in (
                            select (select max(n.id) from StockCountRow n where n.lineId = l.id)
                            from LineRow l where l.id in :lines)""", Latest.class)
                .setParameter("lines", lineIds)
                .getResultList();
    }
}
