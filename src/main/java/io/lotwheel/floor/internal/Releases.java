package io.lotwheel.floor.internal;

import io.lotwheel.access.User;
import io.lotwheel.access.Users;
import io.lotwheel.approval.internal.ListReleased;
import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Hashes;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.Texts;
import io.lotwheel.mail.internal.Outbox;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.signals.Signals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hands run lists to the floor. Each move holds the line's lock and judges the list afresh, so rivals take turns. */
@ApplicationScoped
@Transactional
public class Releases {
    private final Catalog catalog;
    private final RunLists lists;
    private final RuleSets rules;
    private final AuditTrail trail;
    private final Signals signals;
    private final Event<ListReleased> released;
    private final Users users;
    private final Outbox outbox;
    private final Clock clock;

    Releases(
            Catalog catalog,
            RunLists lists,
            RuleSets rules,
            AuditTrail trail,
            Signals signals,
            Event<ListReleased> released,
            Users users,
            Outbox outbox,
            Clock clock) {
        this.users = users;
        this.outbox = outbox;
        this.catalog = catalog;
        this.lists = lists;
        this.rules = rules;
        this.trail = trail;
        this.signals = signals;
        this.released = released;
        this.clock = clock;
    }

    /** Releases the list, or sends it to a manager where the rules say that it leaves the approved plan. */
    public RunListSummary release(Actor actor, long id, @Nullable String comment) {
        actor.require("release a run list", Role.SCHEDULER, Role.MANAGER);
        RunListCase list = locked(actor, id);
        RuleSets.InForce inForce = rules.inForce();
        ReleaseRoute route = list.route(actor, inForce.book());
        RunListState kind = list.release(actor, route.withinPlan());
        RunListStepRow step = record(
                actor,
                list,
                kind,
                Texts.optional("The comment", comment, Texts.MAX_REMARK),
                route.reason(),
                inForce.version());
        if (kind == RunListState.RELEASED) {
            released.fire(new ListReleased(step.lineId, list.summary().title(), step.at));
        }
        return list.row().summary();
    }

    public RunListSummary reject(Actor actor, long id, @Nullable String reason) {
        actor.require("reject a run list", Role.MANAGER);
        RunListCase list = locked(actor, id);
        if (list.summary().state() != RunListState.SUBMITTED) {
            throw Refusal.conflict(list.summary().title() + " does not await a manager, so it cannot be rejected.");
        }
        record(
                actor,
                list,
                RunListState.REJECTED,
                Texts.required("The reason for the rejection", reason, Texts.MAX_REMARK),
                list.summary().steps().get(0).route(),
                rules.inForce().version());
        return list.row().summary();
    }

    private RunListCase locked(Actor actor, long id) {
        catalog.lock(lists.summary(actor, id).lineId());
        return lists.open(actor, id);
    }

    private RunListStepRow record(
            Actor actor, RunListCase list, RunListState kind, @Nullable String comment, String route, int ruleSet) {
        RunListSummary summary = list.summary();
        RunListStepRow step = new RunListStepRow();
        step.listId = summary.id();
        step.lineId = summary.lineId();
        step.kind = kind;
        step.actor = actor.name();
        step.at = clock.instant();
        step.comment = comment;
        step.route = route;
        step.ruleSet = ruleSet;
        step.persist();
        String verb = kind == RunListState.RELEASED
                ? "Released "
                : kind == RunListState.REJECTED ? "Rejected " : "Submitted ";
        trail.append(AuditEntry.of(actor.name(), "run-list." + kind.id(), verb + summary.fullName())
                .onLine(summary.lineId())
                .about(summary.id())
                .because(comment)
                .changing(
                        Map.of("state", summary.state()),
                        Map.of("state", kind, "route", route, "contentHash", Hashes.sha256(list.row().content)))
                .sealing(RunListStepRow.SEAL, step.id));
        signals.publish(Catalog.CHANGED, Long.toString(summary.lineId()));
        mail(list, step, verb);
        return step;
    }

    /** Tells the managers of a list that awaits them, and its sender of their decision. */
    private void mail(RunListCase list, RunListStepRow step, String verb) {
        RunListSummary summary = list.summary();
        boolean request = step.kind == RunListState.SUBMITTED;
        List<User> readers = request
                ? users.withRole(Role.MANAGER, summary.lineId()).stream()
                        .filter(user ->
                                !list.hadAHand(user.name()) && !user.name().equalsIgnoreCase(step.actor))
                        .toList()
                : summary
                        .step(RunListState.SUBMITTED)
                        .flatMap(sent -> users.find(sent.actor()))
                        .filter(user -> !user.disabled() && user.actor().sees(summary.lineId()))
                        .stream()
                        .toList();
        outbox.send(
                "run-list-" + step.id,
                readers,
                summary.title() + " of " + summary.lineName()
                        + (request ? " awaits your release" : " was " + step.kind.id()),
                step.route + "\n\n" + verb + summary.fullName() + ": " + step.actor + "\n"
                        + (step.comment == null ? "" : "\n" + step.comment + "\n")
                        + outbox.link("run-lists/" + summary.id()));
    }
}
