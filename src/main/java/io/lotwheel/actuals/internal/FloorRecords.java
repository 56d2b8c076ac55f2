package io.lotwheel.actuals.internal;

import io.lotwheel.actuals.internal.FloorRecord.Kind;
import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.demand.internal.DemandData;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.model.Checks;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.Actor;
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
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds and reads what the floor recorded, each record sealed in the audit trail. */
@ApplicationScoped
@Transactional
public class FloorRecords {
    /** No run lasts longer, and nothing older can be recorded. */
    public static final Duration LOOK_BACK = Duration.ofDays(62);

    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);
    private static final int MOST_SETUP_HOURS = 500;
    /** Beyond this multiple of its lot, a quantity is more likely a slip of the finger. */
    private static final int SUSPECT_FACTOR = 2;

    private final Catalog catalog;
    private final DemandData demand;
    private final AuditTrail trail;
    private final Signals signals;
    private final Clock clock;

    FloorRecords(Catalog catalog, DemandData demand, AuditTrail trail, Signals signals, Clock clock) {
        this.catalog = catalog;
        this.demand = demand;
        this.trail = trail;
        this.signals = signals;
        this.clock = clock;
    }

    public static boolean mayRecord(Actor actor) {
        return actor.has(Role.OPERATOR) || actor.has(Role.SCHEDULER);
    }

    public static void requireRecorder(Actor actor, long lineId) {
        actor.require("record what the line did", Role.OPERATOR, Role.SCHEDULER);
        actor.requireLine(lineId);
    }

    /** The caller holds the line's lock, and has found the run among the floor's. */
    public FloorRecord add(Actor actor, long lineId, Kind kind, RunTarget run, FloorEntry entry) {
        requireRecorder(actor, lineId);
        FloorRecordRow row = row(lineId, kind, run);
        row.at = clock.instant();
        if (kind == Kind.DONE && entry.quantity() == null) {
            throw Refusal.badInput("Give the quantity that the run made.");
        }
        if (kind == Kind.DOWNTIME && entry.until() == null) {
            throw Refusal.badInput("Give the time until which the line is down. An estimate can be corrected later.");
        }
        fill(row, entry);
        return store(actor, row, null);
    }

    /** Adds a record in the place of an earlier one, or one that withdraws it. */
    public FloorRecord correct(Actor actor, long lineId, long wrongId, FloorEntry entry) {
        requireRecorder(actor, lineId);
        catalog.lock(lineId);
        FloorRecord wrong = FloorRecordRow.<FloorRecordRow>findByIdOptional(wrongId)
                .filter(row -> row.lineId == lineId)
                .orElseThrow(() -> Refusal.notFound("floor record", wrongId + " on this line"))
                .toRecord(FloorRecordRow.count("corrects", wrongId) > 0);
        if (!wrong.stands()) {
            throw Refusal.conflict(
                    "That record no longer stands. Correct the one that took its place, or add a new one.");
        }
        Kind kind = Objects.requireNonNullElse(entry.kind(), wrong.kind());
        if ((kind != wrong.kind() && kind != Kind.WITHDRAWAL)
                || (entry.order() != null && !entry.order().equals(wrong.order()))
                || (entry.product() != null && !entry.product().equals(wrong.product()))) {
            throw Refusal.badInput(
                    "A correction keeps the record's kind and run. To change those, withdraw it and add a new one.");
        }
        FloorRecordRow row = row(lineId, kind, RunTarget.of(wrong));
        row.corrects = wrongId;
        row.note = Texts.required("The note that says what was wrong", entry.note(), Texts.MAX_REMARK);
        row.at = wrong.at();
        row.until = wrong.until();
        if (kind != Kind.WITHDRAWAL) {
            row.quantity = wrong.quantity();
            row.setupHours = wrong.setupHours();
            row.reason = wrong.reason();
            fill(row, entry);
        }
        return store(actor, row, wrong);
    }

    private static FloorRecordRow row(long lineId, Kind kind, RunTarget run) {
        FloorRecordRow row = new FloorRecordRow();
        row.lineId = lineId;
        row.kind = kind;
        row.orderNumber = run.order();
        row.product = run.product();
        row.plannedQuantity = run.quantity();
        row.plannedSetupHours = run.setupHours();
        row.inOrder = run.inOrder();
        return row;
    }

    private void fill(FloorRecordRow row, FloorEntry entry) {
        Instant now = clock.instant();
        Instant at = entry.at();
        if (at != null && !at.equals(row.at)) {
            if (at.isAfter(now.plus(CLOCK_SKEW)) || at.isBefore(now.minus(LOOK_BACK))) {
                throw Refusal.badInput("The time must lie within the last " + LOOK_BACK.toDays()
                        + " days. A stop that lies ahead belongs in the calendar.");
            }
            row.at = at.isAfter(now) ? now : at.truncatedTo(ChronoUnit.MICROS);
        }
        row.until = row.kind == Kind.DOWNTIME
                ? Objects.requireNonNullElse(entry.until(), row.until).truncatedTo(ChronoUnit.MICROS)
                : row.at;
        if (row.kind == Kind.DOWNTIME && !(row.until.isAfter(row.at) && row.until.isBefore(now.plus(LOOK_BACK)))) {
            throw Refusal.badInput(
                    "Downtime must end after it starts, and within " + LOOK_BACK.toDays() + " days from now.");
        }
        if (row.kind == Kind.DONE) {
            row.quantity =
                    checked("The quantity", Objects.requireNonNullElse(entry.quantity(), row.quantity), Checks.LARGEST);
        }
        Double setupHours = entry.setupHours();
        if (setupHours != null && (row.kind == Kind.STARTED || row.kind == Kind.DONE)) {
            row.setupHours = checked("The changeover's hours", setupHours, MOST_SETUP_HOURS);
        }
        row.reason = entry.reason() == null ? row.reason : entry.reason();
        row.note = Texts.optional("The note", entry.note(), Texts.MAX_REMARK);
        checkReason(row, checkAgainstTheRunsOtherRecord(row));
    }

    /** Whether the run has another record. */
    private static boolean checkAgainstTheRunsOtherRecord(FloorRecordRow row) {
        if (row.kind == Kind.DOWNTIME) {
            return false;
        }
        List<FloorRecord> others =
                standing("r.lineId = ?1 and r.orderNumber = ?2", row.lineId, row.orderNumber).stream()
                        .filter(other -> !Objects.equals(other.id(), row.corrects))
                        .toList();
        for (FloorRecord other : others) {
            if (other.kind() == row.kind || other.kind() == Kind.SKIPPED || row.kind == Kind.SKIPPED) {
                throw Refusal.conflict("Run " + row.orderNumber + " is already recorded as "
                        + other.kind().id() + ". If that is wrong, correct or withdraw the record.");
            }
            if (row.kind == Kind.DONE ? row.at.isBefore(other.at()) : row.at.isAfter(other.at())) {
                throw Refusal.badInput("Run " + row.orderNumber + " cannot end before it starts. Check the time.");
            }
        }
        return !others.isEmpty();
    }

    private static void checkReason(FloorRecordRow row, boolean runIsKnown) {
        if (row.reason == null && (row.kind == Kind.SKIPPED || row.kind == Kind.DOWNTIME)) {
            throw Refusal.badInput("Choose the reason.");
        }
        if (row.reason == null && !row.inOrder && !runIsKnown && row.corrects == null) {
            throw Refusal.badInput("This is not the run that is due. Choose the reason.");
        }
        if (row.reason == Reason.OTHER && row.note == null) {
            throw Refusal.badInput("Say in the note what the other reason is.");
        }
        if (row.quantity > SUSPECT_FACTOR * row.plannedQuantity && row.note == null) {
            throw Refusal.badInput(Figures.plain(row.quantity) + " is more than twice the planned "
                    + Figures.plain(row.plannedQuantity) + ". If it is right, say why in the note.");
        }
    }

    public static double checked(String what, double value, double most) {
        if (!(value >= 0 && value <= most)) {
            throw Refusal.badInput(
                    what + " must be from 0 to " + Figures.plain(most) + ", but is " + Figures.plain(value) + ".");
        }
        return value;
    }

    private FloorRecord store(Actor actor, FloorRecordRow row, @Nullable FloorRecord wrong) {
        row.createdAt = clock.instant();
        row.createdBy = actor.name();
        row.persist();
        FloorRecord record = row.toRecord(false);
        Kind subject = wrong == null ? row.kind : wrong.kind();
        String what = subject == Kind.DOWNTIME
                ? "downtime"
                : "run " + row.orderNumber + " of " + row.product + " as " + subject.id();
        String summary = wrong == null
                ? "Recorded " + what
                : (row.kind == Kind.WITHDRAWAL ? "Withdrew" : "Corrected") + " the record of " + what;
        trail.append(AuditEntry.of(actor.name(), wrong == null ? "floor.recorded" : "floor.corrected", summary)
                .onLine(row.lineId)
                .about(row.id)
                .because(row.note)
                .changing(wrong, record)
                .sealing(FloorRecordRow.SEAL, row.id));
        signals.publish(Catalog.CHANGED, Long.toString(row.lineId));
        return record;
    }

    /** Every record, corrected ones too, newest first. */
    public Page<FloorRecord> list(Actor actor, long lineId, Paging paging) {
        catalog.line(actor, lineId);
        return paging.read(FloorRecordRow.getEntityManager()
                        .createQuery(
                                "from FloorRecordRow r where r.lineId = :line order by r.id desc", FloorRecordRow.class)
                        .setParameter("line", lineId))
                .map(row -> row.toRecord(FloorRecordRow.count("corrects", row.id) > 0));
    }

    /** The records that stand, from a moment on, in the order of time. */
    public List<FloorRecord> since(Actor actor, long lineId, Instant from) {
        catalog.line(actor, lineId);
        return standing("r.lineId = ?1 and r.until >= ?2", lineId, from);
    }

    /** The order number for the line's next run that was not planned. The caller holds the line's lock. */
    public String unplannedOrder(long lineId) {
        return "X" + (FloorRecordRow.count("lineId", lineId) + 1);
    }

    /** All that was recorded and imported from the scale's origin up to a moment, or up to now if that is sooner. */
    public Actuals actuals(Actor actor, Revision current, DayScale scale, Instant until) {
        long lineId = current.lineId();
        Instant now = clock.instant();
        return new Actuals(
                current.line(),
                scale,
                since(actor, lineId, scale.origin()),
                demand.imported(lineId, Subject.PRODUCTION),
                demand.imported(lineId, Subject.HISTORY),
                until.isBefore(now) ? until : now);
    }

    private static List<FloorRecord> standing(String where, Object... values) {
        return FloorRecordRow.<FloorRecordRow>list(
                        "from FloorRecordRow r where " + where
                                + " and not exists (select 1 from FloorRecordRow c where c.corrects = r.id) order by r.at, r.id",
                        values)
                .stream()
                .map(row -> row.toRecord(false))
                .filter(FloorRecord::stands)
                .toList();
    }
}
