package io.lotwheel.catalog;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.Texts;
import io.lotwheel.sheets.source.SheetLimits;
import io.lotwheel.signals.Signals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and adds the revisions of a line's master data. */
@ApplicationScoped
@Transactional
public class Revisions {
    private static final int MAX_CODE = 500;
    private static final int MOST_RULES = 50_000;
    private static final int MOST_ATTRIBUTES = 50;

    private final Catalog catalog;
    private final AuditTrail trail;
    private final Signals signals;
    private final Clock clock;

    /** The line's current revision after a save, and how it differs from the one before the save. */
    public record Saved(Revision revision, Diff diff) {}

    Revisions(Catalog catalog, AuditTrail trail, Signals signals, Clock clock) {
        this.signals = signals;
        this.catalog = catalog;
        this.trail = trail;
        this.clock = clock;
    }

    public Revision current(Actor actor, long lineId) {
        return stored(lineId, catalog.line(actor, lineId).revision());
    }

    public Revision get(Actor actor, long lineId, int number) {
        actor.require("read a line", Role.values());
        actor.requireLine(lineId);
        return stored(lineId, number);
    }

    /** For a service that has checked its own caller. Pages and routes must use {@link #get}, and a test sees to that. */
    public Revision stored(long lineId, int number) {
        RevisionRow row = RevisionRow.find("lineId = ?1 and number = ?2", lineId, number)
                .<RevisionRow>firstResultOptional()
                .orElseThrow(() -> Refusal.notFound("revision", number + " of line " + lineId));
        // One transaction may read hundreds of revisions, and must not keep the text of them all.
        RevisionRow.getEntityManager().detach(row);
        return row.toRevision();
    }

    /**
     * The calendars in force from a moment up to a revision, each by the time from which it applies: when it was saved.
     * Empty if that revision has none.
     */
    public Map<Instant, WorkCalendar> calendarsSince(Instant moment, Revision latest) {
        if (latest.data().calendar() == null) {
            return Map.of();
        }
        Map<Instant, WorkCalendar> calendars = new HashMap<>();
        for (Revision revision = latest; ; revision = stored(latest.lineId(), revision.number() - 1)) {
            WorkCalendar calendar = revision.data().calendar();
            if (calendar != null) {
                calendars.putIfAbsent(revision.createdAt(), calendar);
            }
            if (revision.number() == 0 || !revision.createdAt().isAfter(moment)) {
                return calendars;
            }
        }
    }

    /** Newest first. */
    public Page<RevisionSummary> list(Actor actor, long lineId, Paging paging) {
        catalog.line(actor, lineId);
        return paging.read(after(lineId, -1));
    }

    private static TypedQuery<RevisionSummary> after(long lineId, int number) {
        return RevisionRow.getEntityManager()
                .createQuery(
                        "select number, products, load, createdAt, createdBy, reason from RevisionRow"
                                + " where lineId = :line and number > :number order by number desc",
                        RevisionSummary.class)
                .setParameter("line", lineId)
                .setParameter("number", number);
    }

    public Diff diff(Actor actor, long lineId, int from, int to) {
        return Diff.between(
                get(actor, lineId, from).data(), get(actor, lineId, to).data());
    }

    /**
     * Makes the data the line's next revision, unless it changes nothing. An overloaded line can be saved.
     *
     * @param base the revision from which the edit started
     * @throws EditConflict if the line has changed since
     */
    public Saved save(Actor actor, long lineId, int base, MasterData data, @Nullable String reason) {
        return edit(actor, lineId, base, unedited -> data, reason, false);
    }

    /**
     * As {@link #save}, for an edit that is applied to the base's data.
     *
     * @param merge whether to keep both without asking if the line has changed since, and the changes do not overlap
     */
    public Saved edit(
            Actor actor,
            long lineId,
            int base,
            UnaryOperator<MasterData> edit,
            @Nullable String reason,
            boolean merge) {
        actor.require("change a line's data", Role.SCHEDULER);
        actor.requireLine(lineId);
        String why = Texts.optional("The reason", reason, Texts.MAX_REMARK);
        String lineName = LineRow.lock(lineId).name;
        Revision latest = current(actor, lineId);
        if (base < 0 || base > latest.number()) {
            throw Refusal.conflict(
                    "The edit starts from revision " + base + ", but the line's latest is " + latest.number() + ".");
        }
        Revision start = base == latest.number() ? latest : stored(lineId, base);
        MasterData data = edit.apply(start.data());
        if (start.number() != latest.number()
                && !Diff.between(latest.data(), data).nothing()) {
            EditConflict conflict =
                    EditConflict.of(start, data, latest, after(lineId, base).getResultList());
            if (!merge || !conflict.clashes().isEmpty()) {
                throw conflict;
            }
            data = conflict.keepingMine();
        }
        return add(actor, lineName, latest, data, why);
    }

    /** Makes an old revision's data the line's next revision. The base is the latest one that the user has seen. */
    public Saved restore(Actor actor, long lineId, int number, int base, @Nullable String reason) {
        String why = Texts.optional("The reason", reason, Texts.MAX_REMARK);
        return save(
                actor,
                lineId,
                base,
                get(actor, lineId, number).data(),
                "Restored revision " + number + "." + (why == null ? "" : " " + why));
    }

    private Saved add(Actor actor, String lineName, Revision latest, MasterData data, @Nullable String reason) {
        check(data);
        Diff diff = Diff.between(latest.data(), data);
        if (diff.nothing()) {
            return new Saved(latest, diff);
        }
        RevisionRow row =
                RevisionRow.add(latest.lineId(), latest.number() + 1, data, clock.instant(), actor.name(), reason);
        trail.append(AuditEntry.of(
                        actor.name(),
                        "revision.created",
                        "Made revision " + row.number + " of " + lineName + ": " + diff.describe())
                .onLine(row.lineId)
                .about(row.number)
                .because(reason)
                .changing(diff.values(false), diff.values(true))
                .sealing(RevisionRow.SEAL, row.id));
        signals.publish(Catalog.CHANGED, Long.toString(row.lineId));
        return new Saved(row.toRevision(), diff);
    }

    /** Refuses what {@link #save} would refuse in the data itself, so that a preview can say so too. */
    public static void check(MasterData data) {
        Line line = data.line();
        if (line.size() > SheetLimits.PRODUCTS) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "A line may have " + SheetLimits.PRODUCTS + " products, but this one has " + line.size() + ".");
        }
        if (!Double.isFinite(line.load())) {
            throw Refusal.badInput(
                    "A demand is so far above its production rate that the line's load cannot be worked out.");
        }
        for (int i = 0; i < line.size(); i++) {
            Texts.required(
                    "The code of product number " + (i + 1), line.product(i).code(), MAX_CODE);
            Texts.optional(
                    "The family of product " + line.product(i).code(),
                    line.product(i).family(),
                    MAX_CODE);
            checkDetails(line.product(i));
        }
        if (line.settings().rules().size() > MOST_RULES) {
            throw new Refusal(Refusal.Kind.TOO_LARGE, "A line may have " + MOST_RULES + " changeover rules.");
        }
        for (ChangeoverRule rule : line.settings().rules()) {
            Stream.of(rule.attribute(), rule.from(), rule.to())
                    .forEach(text -> Texts.required("A name in a changeover rule", text, MAX_CODE));
        }
        if (data.calendar() != null) {
            data.calendar()
                    .closures()
                    .forEach(closure -> Texts.optional("The reason for a closure", closure.reason(), MAX_CODE));
        }
    }

    private static void checkDetails(Product product) {
        ProductDetails details = product.details();
        String of = " of product " + product.code();
        Texts.optional("The description" + of, details.description(), MAX_CODE);
        Texts.optional("The unit" + of, details.unit(), MAX_CODE);
        if (details.attributes().size() > MOST_ATTRIBUTES) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "Product " + product.code() + " may have " + MOST_ATTRIBUTES + " attributes.");
        }
        details.attributes().forEach((name, value) -> {
            Texts.required("The name of an attribute" + of, name, MAX_CODE);
            Texts.required("The attribute " + name + of, value, MAX_CODE);
        });
    }
}
