package io.lotwheel.assignment;

import io.lotwheel.assignment.AssignmentProposal.LineChange;
import io.lotwheel.assignment.AssignmentRequest.Member;
import io.lotwheel.assignment.AssignmentStatus.State;
import io.lotwheel.audit.AuditEntry;
import io.lotwheel.audit.AuditTrail;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.Texts;
import io.lotwheel.planning.Drafts;
import io.lotwheel.planning.ScheduleDraft;
import io.lotwheel.signals.Signals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a proposal into a new revision and a draft for every line that changes: all of them, or none. */
@ApplicationScoped
@Transactional
public class Acceptance {
    private final Assignments assignments;
    private final Catalog catalog;
    private final Revisions revisions;
    private final Drafts drafts;
    private final AuditTrail trail;
    private final Signals signals;
    private final Clock clock;

    Acceptance(
            Assignments assignments,
            Catalog catalog,
            Revisions revisions,
            Drafts drafts,
            AuditTrail trail,
            Signals signals,
            Clock clock) {
        this.assignments = assignments;
        this.catalog = catalog;
        this.revisions = revisions;
        this.drafts = drafts;
        this.trail = trail;
        this.signals = signals;
        this.clock = clock;
    }

    public AssignmentStatus accept(Actor actor, long id, @Nullable String comment) {
        actor.require("accept an assignment", Role.SCHEDULER);
        String why = Texts.optional("The comment", comment, Texts.MAX_REMARK);
        AssignmentRow row = assignments.row(actor, id, LockModeType.PESSIMISTIC_WRITE);
        AssignmentStatus status = row.status();
        status.request().lineIds().forEach(catalog::lock);
        obstacle(actor, status).ifPresent(obstacle -> {
            throw Refusal.conflict(obstacle);
        });
        List<Long> planIds = new ArrayList<>();
        assignments
                .linesAfter(status)
                .forEach((lineId, line) -> change(actor, row, lineId, line, why).ifPresent(planIds::add));
        row.state = State.ACCEPTED;
        row.acceptedBy = actor.name();
        row.acceptedAt = clock.instant();
        row.planIds = planIds.toArray(Long[]::new);
        signals.publish(Assignments.CHANGED, Long.toString(id));
        return row.status();
    }

    /** Why it cannot be accepted now, if anything stands in the way. */
    public Optional<String> obstacle(Actor actor, AssignmentStatus status) {
        AssignmentProposal proposal = status.proposal();
        if (proposal == null || status.state() != State.DONE) {
            return Optional.of("Only a finished proposal can be accepted, but this one is "
                    + status.state().id() + ".");
        }
        if (proposal.moves().isEmpty()) {
            return Optional.of("This proposal moves nothing, so there is nothing to accept.");
        }
        for (Member member : status.request().lines()) {
            LineSummary now = catalog.line(actor, member.lineId());
            if (now.revision() != member.revision()) {
                return Optional.of("The data of " + now.name() + " was changed by " + now.changedBy()
                        + " after this search. Search again on current data.");
            }
        }
        return proposal.lines().stream()
                .filter(line -> line.changed()
                        && line.after().products() == 0
                        && assignments.hasApprovedPlan(actor, line.lineId()))
                .findFirst()
                .map(
                        line -> line.name()
                                + " would be left with nothing to make, but has got an approved plan since this search. Search again.");
    }

    /** Gives the id of the line's draft, unless it has nothing left to make. */
    private Optional<Long> change(Actor actor, AssignmentRow row, long lineId, Line line, @Nullable String comment) {
        AssignmentProposal proposal = Objects.requireNonNull(row.status().proposal());
        LineChange change = proposal.lines().stream()
                .filter(one -> one.lineId() == lineId)
                .findFirst()
                .orElseThrow();
        String moves = "Assignment " + row.id + " moves " + proposal.movesOf(lineId) + ".";
        trail.append(AuditEntry.of(
                        actor.name(),
                        "assignment.accepted",
                        "Accepted assignment " + row.id + ", which moves " + proposal.movesOf(lineId))
                .onLine(lineId)
                .about(row.id)
                .because(comment)
                .changing(change.before(), change.after()));
        Revision current = revisions.current(actor, lineId);
        int revision = revisions
                .save(actor, lineId, current.number(), current.data().withLine(line), moves)
                .revision()
                .number();
        return row.wheel(lineId, line).map(wheel -> {
            List<String> reasons = new ArrayList<>(
                    List.of(
                            moves,
                            "Approve it together with the new plans of the other lines: on its own, it can leave a product made on no line or on two."));
            reasons.addAll(wheel.reasons());
            return drafts.save(
                            actor,
                            new ScheduleDraft(lineId, revision, wheel.strategy(), reasons, wheel.solution(), null))
                    .id();
        });
    }
}
