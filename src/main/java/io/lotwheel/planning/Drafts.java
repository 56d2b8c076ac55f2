package io.lotwheel.planning;

import io.lotwheel.access.User;
import io.lotwheel.access.Users;
import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Hashes;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.internal.PlanPromise;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.signals.Signals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Adds plans. Each method joins the caller's transaction, if there is one. */
@ApplicationScoped
@Transactional
public class Drafts {
    private final Catalog catalog;
    private final Revisions revisions;
    private final RuleSets rules;
    private final Users users;
    private final AuditTrail trail;
    private final Signals signals;
    private final Clock clock;
    private final String engineVersion;

    Drafts(
            Catalog catalog,
            Revisions revisions,
            RuleSets rules,
            Users users,
            AuditTrail trail,
            Signals signals,
            Clock clock,
            @ConfigProperty(name = "quarkus.application.version") String engineVersion) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.rules = rules;
        this.users = users;
        this.trail = trail;
        this.signals = signals;
        this.clock = clock;
        this.engineVersion = engineVersion;
    }

    /** Replays the solution on the revision that it names, and saves it. */
    public PlanSummary save(Actor actor, ScheduleDraft draft) {
        requireScheduler(actor, draft.lineId());
        Long parent = draft.derivedFrom();
        PlanDocument source = parent == null ? null : PlanContentRow.documentOf(ofSameLine(parent, draft.lineId()));
        var provenance = new Provenance(
                rules.inForce().version(),
                source == null ? SolveOrder.DEFAULT : source.request(),
                actor.name(),
                null,
                null,
                null);
        if (source == null || source.promise() == null || isUnchanged(source, draft)) {
            return store(actor.name(), draft, provenance, source == null ? null : source.promise());
        }
        List<String> reasons = new ArrayList<>(draft.reasons());
        reasons.add("Warning: the promise of plan " + source.version()
                + " was measured with other runs or data, so this plan"
                + " has none, and no stock for demand that varies. Solve again for a fill rate.");
        return store(
                actor.name(),
                new ScheduleDraft(
                        draft.lineId(), draft.revision(), draft.strategy(), reasons, draft.solution(), parent),
                provenance,
                null);
    }

    private boolean isUnchanged(PlanDocument source, ScheduleDraft draft) {
        Line line = revisions.stored(draft.lineId(), draft.revision()).line();
        return line.equals(revisions.stored(draft.lineId(), source.revision()).line())
                && source.schedule() != null
                && source.schedule()
                        .replay(line)
                        .schedule()
                        .equals(draft.solution().schedule());
    }

    public PlanSummary saveRecovery(Actor actor, RecoveryDraft draft) {
        requireScheduler(actor, draft.lineId());
        PlanRow row = new PlanRow();
        row.kind = PlanKind.RECOVERY;
        row.ruleSet = draft.ruleSet();
        row.seed = draft.seed();
        row.headline = draft.headline();
        row.urgent = draft.urgent();
        row.stockCountId = draft.stockCountId();
        row.rejoinsPlanId = draft.rejoinsPlanId() == null
                ? null
                : ofSameLine(draft.rejoinsPlanId(), draft.lineId()).id();
        row.authors = new String[] {actor.name()};
        Revision revision = revisions.stored(draft.lineId(), draft.revision());
        place(row, revision, actor.name());
        return store(
                row,
                PlanDocument.of(
                        revision,
                        row.version,
                        draft.reasons(),
                        SolveOrder.DEFAULT,
                        null,
                        Json.mapper().valueToTree(draft.content()),
                        null));
    }

    public static void requireScheduler(Actor actor, long lineId) {
        actor.require("make a plan", Role.SCHEDULER);
        actor.requireLine(lineId);
    }

    /** For a solve and its offers. The user must still be allowed to, however long ago they asked. */
    public PlanSummary add(String by, ScheduleDraft draft, Provenance provenance) {
        return add(by, draft, provenance, null);
    }

    /** The same for a plan that may have a promise, which its content and so its signatures then cover. */
    public PlanSummary add(String by, ScheduleDraft draft, Provenance provenance, @Nullable PlanPromise promise) {
        boolean allowed = users.find(by)
                .filter(user -> !user.disabled())
                .map(User::actor)
                .filter(actor -> actor.has(Role.SCHEDULER) && actor.sees(draft.lineId()))
                .isPresent();
        if (!allowed) {
            throw Refusal.forbidden(by + " may no longer make plans for this line, so none was saved.");
        }
        return store(by, draft, provenance, promise);
    }

    private PlanSummary store(String by, ScheduleDraft draft, Provenance provenance, @Nullable PlanPromise promise) {
        Revision revision = revisions.stored(draft.lineId(), draft.revision());
        StoredWheel wheel = StoredWheel.of(revision.line(), draft.solution());
        WheelFigures figures = WheelFigures.of(wheel.replay(revision.line()));
        Set<String> authors = new TreeSet<>(List.of(by, provenance.requestedBy()));
        if (draft.derivedFrom() != null) {
            authors.addAll(ofSameLine(draft.derivedFrom(), draft.lineId()).authors());
        }
        PlanRow row = new PlanRow();
        row.ruleSet = provenance.ruleSet();
        row.seed = provenance.request().seedOrDefault();
        row.strategy = draft.strategy();
        row.overridden = provenance.overridden();
        row.wheel = figures;
        row.promise = promise == null ? null : promise.figures();
        row.headline = promise == null
                ? figures.describe()
                : "Promises " + promise.figures().describe();
        row.derivedFrom = draft.derivedFrom();
        row.solveId = provenance.solveId();
        row.offerId = provenance.offerId();
        row.authors = authors.toArray(String[]::new);
        place(row, revision, by);
        return store(
                row,
                PlanDocument.of(revision, row.version, draft.reasons(), provenance.request(), wheel, null, promise));
    }

    private static PlanSummary ofSameLine(long planId, long lineId) {
        PlanSummary plan = PlanRow.of(planId).recorded();
        if (plan.lineId() != lineId || plan.kind() != PlanKind.SCHEDULE) {
            throw Refusal.badInput("The plan with id " + planId + " is no schedule of this line.");
        }
        return plan;
    }

    /** Makes the row the line's next version. */
    private void place(PlanRow row, Revision revision, String by) {
        catalog.lock(revision.lineId());
        row.lineId = revision.lineId();
        row.revision = revision.number();
        row.version = 1
                + PlanRow.getEntityManager()
                        .createQuery(
                                "select coalesce(max(p.version), 0) from PlanRow p where p.lineId = :line",
                                Integer.class)
                        .setParameter("line", revision.lineId())
                        .getSingleResult();
        row.engineVersion = engineVersion;
        row.createdBy = by;
        row.createdAt = clock.instant();
    }

    private PlanSummary store(PlanRow row, PlanDocument document) {
        String content = Json.write(document);
        row.contentHash = Hashes.sha256(content);
        row.persist();
        PlanContentRow.add(row.id, content);
        PlanSummary plan = row.reload().recorded();
        String how = plan.strategy() == null ? "" : " by " + plan.strategy();
        String override = plan.overridden() == null ? "" : ", overriding the rules' choice of " + plan.overridden();
        trail.append(AuditEntry.of(
                        plan.createdBy(),
                        "plan.created",
                        "Made " + plan.fullName() + how + override + ": " + plan.headline())
                .onLine(plan.lineId())
                .about(plan.id())
                .because(String.join(" ", document.reasons()))
                .changing(null, plan)
                .sealing(PlanRow.SEAL, plan.id()));
        signals.publish(Catalog.CHANGED, Long.toString(plan.lineId()));
        return plan;
    }
}
