package io.lotwheel.approval;

import io.lotwheel.access.Signatures;
import io.lotwheel.access.User;
import io.lotwheel.access.Users;
import io.lotwheel.approval.Journal.Position;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.Texts;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanRow;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.WheelFigures;
import io.lotwheel.rules.ApprovalFacts;
import io.lotwheel.rules.Decision;
import io.lotwheel.rules.RuleSets;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves plans from draft to active. Each move holds the line's lock and judges the plan afresh, so rivals take turns. */
@ApplicationScoped
public class Workflow {
    private static final Duration FURTHEST_START = Duration.ofDays(5 * 366);

    private final Catalog catalog;
    private final Plans plans;
    private final PlanCases cases;
    private final Succession succession;
    private final Journal journal;
    private final RuleSets rules;
    private final Users users;
    private final Signatures signatures;
    private final Clock clock;

    /** A plan whose line is locked, and that the user may act on at this moment. */
    private record Turn(PlanRow row, PlanCase known, Instant now) {}

    Workflow(
            Catalog catalog,
            Plans plans,
            PlanCases cases,
            Succession succession,
            Journal journal,
            RuleSets rules,
            Users users,
            Signatures signatures,
            Clock clock) {
        this.catalog = catalog;
        this.plans = plans;
        this.cases = cases;
        this.succession = succession;
        this.journal = journal;
        this.rules = rules;
        this.users = users;
        this.signatures = signatures;
        this.clock = clock;
    }

    @Transactional
    public Standing standing(Actor actor, long planId) {
        PlanSummary plan = plans.summary(actor, planId);
        List<User> managers = plan.state() == PlanState.SUBMITTED ? users.withRole(Role.MANAGER, plan.lineId()) : null;
        return cases.of(plan, clock.instant()).standing(actor, managers);
    }

    /** The rules set the route now, against the plan that is active now. */
    @Transactional
    public Standing submit(Actor actor, long planId, @Nullable String comment) {
        Turn turn = turn(actor, planId, Action.SUBMIT);
        PlanSummary plan = plans.get(actor, planId).summary();
        Surroundings around = turn.known().surroundings();
        Decision<Integer> route = rules.inForce()
                .book()
                .managersNeeded(new ApprovalFacts(
                        plan.kind() == PlanKind.RECOVERY,
                        plan.urgent(),
                        costIncrease(plan.wheel(), around.activeCostPerDay())));
        StepRow step = StepRow.of(Step.Kind.SUBMITTED, actor.name(), turn.now(), optional(comment));
        step.approvalsNeeded = Math.max(1, route.outcome());
        step.route = String.join(" ", route.reasons());
        step.againstPlanId = around.activeSchedule().map(PlanSummary::id).orElse(null);
        step.followsPlanId =
                around.lastApproved(plan.kind()).map(PlanSummary::id).orElse(null);
        journal.record(turn.row(), step, Position.outOfForce(PlanState.SUBMITTED));
        return standing(actor, planId);
    }

    private static double costIncrease(@Nullable WheelFigures wheel, @Nullable Double activeCost) {
        return wheel == null || activeCost == null ? 0 : wheel.increaseOver(activeCost);
    }

    /**
     * Signs the plan. With the last approval that it needs it takes effect: at once, or at the latest start that any of
     * its signers named. The password is checked between two transactions, so that no lock waits for it.
     */
    public Standing approve(
            Actor actor, long planId, @Nullable String comment, @Nullable String password, @Nullable Instant startsAt) {
        return approveTogether(actor, List.of(planId), comment, password, startsAt)
                .get(0);
    }

    /**
     * Signs plans of different lines with one signature, all or none. They take effect at the same moment, and none does
     * while any of them needs a further manager.
     */
    public List<Standing> approveTogether(
            Actor actor,
            List<Long> planIds,
            @Nullable String comment,
            @Nullable String password,
            @Nullable Instant startsAt) {
        Instant start = startsAt == null ? null : startsAt.truncatedTo(ChronoUnit.MICROS);
        List<PlanSummary> byLine = QuarkusTransaction.joiningExisting()
                .call(() -> planIds.stream()
                        .map(id -> approvable(actor, id, start))
                        .sorted(Comparator.comparingLong(PlanSummary::lineId))
                        .toList());
        if (byLine.isEmpty()
                || byLine.stream().map(PlanSummary::lineId).distinct().count() < byLine.size()) {
            throw Refusal.badInput("Plans that are approved together must be one for each of their lines.");
        }
        String remark = optional(comment);
        User signer = signatures.confirm(actor, password);
        return QuarkusTransaction.joiningExisting().call(() -> {
            sign(
                    byLine.stream()
                            .map(plan -> turn(actor, plan.id(), Action.APPROVE))
                            .toList(),
                    signer,
                    remark,
                    start);
            return planIds.stream().map(id -> standing(actor, id)).toList();
        });
    }

    private PlanSummary approvable(Actor actor, long planId, @Nullable Instant start) {
        PlanSummary plan = plans.get(actor, planId).summary();
        cases.of(plan, clock.instant()).require(actor, Action.APPROVE);
        checkStart(plan, start);
        return plan;
    }

    private void checkStart(PlanSummary plan, @Nullable Instant start) {
        if (start == null) {
            return;
        }
        if (plan.kind() == PlanKind.RECOVERY) {
            throw Refusal.badInput("A recovery plan starts from its stock count, so it cannot have a later start.");
        }
        if (!start.isAfter(clock.instant())) {
            throw Refusal.badInput("The start " + start + " is not in the future. Leave it out to start at once.");
        }
        if (start.isAfter(clock.instant().plus(FURTHEST_START))) {
            throw Refusal.badInput("The start " + start + " is more than five years away.");
        }
    }

    private void sign(List<Turn> turns, User signer, @Nullable String comment, @Nullable Instant start) {
        Instant now = turns.get(turns.size() - 1).now();
        boolean complete = turns.stream()
                .map(Turn::known)
                .allMatch(known -> known.approvals().size() + 1 >= known.approvalsNeeded());
        Instant agreed = Stream.concat(
                        turns.stream()
                                .flatMap(turn -> turn.known().approvals().stream())
                                .flatMap(approval -> Stream.ofNullable(approval.agreedStart())),
                        Stream.ofNullable(start))
                .max(Comparator.naturalOrder())
                .orElse(now);
        for (Turn turn : turns) {
            StepRow step = StepRow.of(Step.Kind.APPROVED, signer.name(), now, comment);
            step.agreedStart = start;
            step.meaning = signer.displayName() + " has reviewed "
                    + turn.known().plan().fullName() + " and approves it for production"
                    + (start == null ? "." : ", to start no sooner than " + start + ".")
                    + (turn.known().editors().include(signer.name())
                            ? " They had also changed the data behind it."
                            : "");
            if (complete) {
                succession.admit(turn.row(), step, agreed, now);
            } else {
                journal.record(turn.row(), step, Position.outOfForce(PlanState.SUBMITTED));
            }
        }
    }

    @Transactional
    public Standing reject(Actor actor, long planId, @Nullable String reason) {
        Turn turn = turn(actor, planId, Action.REJECT);
        String why = Texts.required("The reason for the rejection", reason, Texts.MAX_REMARK);
        journal.record(
                turn.row(),
                StepRow.of(Step.Kind.REJECTED, actor.name(), turn.now(), why),
                Position.outOfForce(PlanState.REJECTED));
        return standing(actor, planId);
    }

    /** A scheduler takes back a submitted plan, and a manager an approved one that has not started. */
    @Transactional
    public Standing withdraw(Actor actor, long planId, @Nullable String comment) {
        Turn turn = turn(actor, planId, Action.WITHDRAW);
        StepRow step = StepRow.of(Step.Kind.WITHDRAWN, actor.name(), turn.now(), optional(comment));
        if (turn.known().plan().state() == PlanState.APPROVED) {
            succession.release(turn.row(), step, turn.now());
        } else {
            journal.record(turn.row(), step, Position.outOfForce(PlanState.WITHDRAWN));
        }
        return standing(actor, planId);
    }

    @Transactional
    public Standing comment(Actor actor, long planId, @Nullable String comment) {
        Turn turn = turn(actor, planId, Action.COMMENT);
        String text = Texts.required("The comment", comment, Texts.MAX_REMARK);
        journal.record(
                turn.row(),
                StepRow.of(Step.Kind.COMMENTED, actor.name(), turn.now(), text),
                Position.of(turn.row().recorded()));
        return standing(actor, planId);
    }

    private Turn turn(Actor actor, long planId, Action action) {
        long lineId = plans.summary(actor, planId).lineId();
        catalog.lock(lineId);
        Instant now = clock.instant();
        succession.settle(lineId, now);
        PlanRow row = PlanRow.of(planId).reload();
        PlanCase known = cases.of(row.recorded(), now);
        known.require(actor, action);
        return new Turn(row, known, now);
    }

    private static @Nullable String optional(@Nullable String comment) {
        return Texts.optional("The comment", comment, Texts.MAX_REMARK);
    }
}
