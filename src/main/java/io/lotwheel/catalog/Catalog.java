package io.lotwheel.catalog;

import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Locks;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.Texts;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.signals.Signals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The production lines. Their master data is in {@link Revisions}. */
@ApplicationScoped
@Transactional
public class Catalog {
    /** The topic of the signal that a line, its data, its plans or its solves have changed. Its payload is the line's id. */
    public static final String CHANGED = "line";

    public static final int MAX_NAME = 200;
    public static final int MAX_CURRENCY = 10;

    private static final String SUMMARIES = """
            select l.id, l.name, l.currency, r.number, r.products, r.load, r.createdAt, r.createdBy, l.archived
            from LineRow l join RevisionRow r on r.lineId = l.id
            where r.number = (select max(n.number) from RevisionRow n where n.lineId = l.id)
            """;

    private final AuditTrail trail;
    private final Signals signals;
    private final Clock clock;

    private record Label(String name, @Nullable String currency) {
        static Label of(@Nullable String name, @Nullable String currency) {
            return new Label(
                    Texts.required("The line's name", name, MAX_NAME).replaceAll("\\s+", " "),
                    Texts.optional("The currency", currency, MAX_CURRENCY));
        }
    }

    private record NewLine(String name, @Nullable String currency, WorkingTime workingTime) {}

    Catalog(AuditTrail trail, Signals signals, Clock clock) {
        this.signals = signals;
        this.trail = trail;
        this.clock = clock;
    }

    public LineSummary create(Actor actor, String name) {
        return create(actor, name, null, WorkingTime.DEFAULT);
    }

    public LineSummary create(Actor actor, @Nullable String name, @Nullable String currency, WorkingTime workingTime) {
        actor.require("create a line", Role.SCHEDULER, Role.ADMIN);
        if (actor.lineIds() != null) {
            throw Refusal.forbidden("Your account is limited to certain lines, so it cannot create one. Ask an admin.");
        }
        Label label = Label.of(name, currency);
        claim(label.name(), 0);
        LineRow line = new LineRow();
        line.label(label.name(), label.currency());
        line.persist();
        RevisionRow first =
                RevisionRow.add(line.id, 0, MasterData.empty(workingTime), clock.instant(), actor.name(), null);
        trail.append(AuditEntry.of(actor.name(), "line.created", "Created the line " + line.name)
                .onLine(line.id)
                .about(line.id)
                .changing(null, new NewLine(line.name, line.currency, workingTime))
                .sealing(RevisionRow.SEAL, first.id));
        signals.publish(CHANGED, Long.toString(line.id));
        return line(actor, line.id);
    }

    /** Changes the name and the currency label. Neither affects a plan, so this makes no revision. */
    public LineSummary rename(Actor actor, long id, @Nullable String name, @Nullable String currency) {
        actor.require("rename a line", Role.SCHEDULER, Role.ADMIN);
        actor.requireLine(id);
        LineRow line = LineRow.lock(id);
        Label before = new Label(line.name, line.currency);
        Label after = Label.of(name, currency);
        if (!after.equals(before)) {
            claim(after.name(), id);
            line.label(after.name(), after.currency());
            String summary = before.name().equals(after.name())
                    ? "Changed the currency label of " + after.name()
                    : "Renamed the line " + before.name() + " to " + after.name();
            trail.append(AuditEntry.of(actor.name(), "line.renamed", summary)
                    .onLine(id)
                    .about(id)
                    .changing(before, after));
            signals.publish(CHANGED, Long.toString(id));
        }
        return line(actor, id);
    }

    /** An archived line leaves the lists and takes no change. Everything on it can still be read. */
    public LineSummary setArchived(Actor actor, long id, boolean archived, @Nullable String reason) {
        actor.require("archive or reopen a line", Role.SCHEDULER, Role.ADMIN);
        actor.requireLine(id);
        String why = Texts.optional("The reason", reason, Texts.MAX_REMARK);
        LineRow line = LineRow.lockEvenIfArchived(id);
        if (line.archived != archived) {
            line.archived = archived;
            trail.append(AuditEntry.of(
                            actor.name(),
                            archived ? "line.archived" : "line.reopened",
                            (archived ? "Archived" : "Reopened") + " the line " + line.name)
                    .onLine(id)
                    .about(id)
                    .because(why));
            signals.publish(CHANGED, Long.toString(id));
        }
        return line(actor, id);
    }

    /** The lock makes the second of two simultaneous claims wait, and then see the first. */
    private static void claim(String name, long ownId) {
        Locks.take("line name " + name);
        if (LineRow.count("lower(name) = lower(?1) and id <> ?2", name, ownId) > 0) {
            throw Refusal.conflict("There is already a line named " + name + ". Choose another name.");
        }
    }

    public LineSummary line(Actor actor, long id) {
        actor.require("read a line", Role.values());
        actor.requireLine(id);
        return summaries("and l.id = :id").setParameter("id", id).getResultList().stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("line", id));
    }

    /** The lines in use that the user may see, by name. */
    public Page<LineSummary> lines(Actor actor, Paging paging) {
        return paging.read(visible(actor, "and not l.archived"));
    }

    public List<LineSummary> allLines(Actor actor) {
        return visible(actor, "and not l.archived").getResultList();
    }

    /** For looking back, where a line that was archived since still counts. */
    public List<LineSummary> linesEver(Actor actor) {
        return visible(actor, "").getResultList();
    }

    public List<LineSummary> archivedLines(Actor actor) {
        return visible(actor, "and l.archived").getResultList();
    }

    private static TypedQuery<LineSummary> visible(Actor actor, String condition) {
        actor.require("read the lines", Role.values());
        Set<Long> ids = actor.lineIds();
        return ids == null
                ? summaries(condition + " order by lower(l.name)")
                : summaries(condition + " and l.id in :ids order by lower(l.name)")
                        .setParameter("ids", ids);
    }

    private static TypedQuery<LineSummary> summaries(String rest) {
        return LineRow.getEntityManager().createQuery(SUMMARIES + rest, LineSummary.class);
    }

    /**
     * Makes every other change to this line, its revisions and its plans wait until the caller's transaction ends. A
     * caller that changes several lines locks them all first, by rising id. An archived line is refused.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void lock(long id) {
        LineRow.lock(id);
    }

    /** As {@link #lock}, for what Lotwheel works out or records by itself. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void lockEvenIfArchived(long id) {
        LineRow.lockEvenIfArchived(id);
    }
}
