package io.lotwheel.approval;

import io.lotwheel.access.User;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan with its steps and surroundings. It alone decides who may do what, for the services and the stepper alike. */
record PlanCase(PlanSummary plan, List<StepRow> steps, Surroundings surroundings, DataEditors editors) {
    private static final int MANAGERS_NAMED = 4;

    Optional<StepRow> submission() {
        return steps.stream().filter(step -> step.kind == Step.Kind.SUBMITTED).findFirst();
    }

    List<Step> approvals() {
        return steps.stream()
                .filter(step -> step.kind == Step.Kind.APPROVED)
                .map(StepRow::toStep)
                .toList();
    }

    int approvalsNeeded() {
        return submission().map(step -> step.approvalsNeeded).orElse(0);
    }

    static boolean undecided(PlanSummary plan) {
        return plan.state() == PlanState.DRAFT || plan.state() == PlanState.SUBMITTED;
    }

    Optional<String> outdated() {
        if (!undecided(plan)) {
            return Optional.empty();
        }
        String remedy = plan.kind() == PlanKind.RECOVERY ? "Make a new recovery plan." : "Solve again on current data.";
        return surroundings
                .outdating(plan, submission().orElse(null))
                .map(cause -> plan.title() + " is outdated: " + cause + ". " + remedy);
    }

    /** Refuses unless the user may take this action now. */
    void require(Actor actor, Action action) {
        switch (action) {
            case SUBMIT -> {
                actor.require("submit a plan", Role.SCHEDULER);
                requireState("submitted", PlanState.DRAFT, "a draft");
                requireCurrent();
            }
            case APPROVE -> {
                actor.require("approve a plan", Role.MANAGER);
                requireState("approved", PlanState.SUBMITTED, "a submitted plan");
                requireFreshEyes(actor.name());
                requireCurrent();
                requireRejoinedStarted();
            }
            case REJECT -> {
                actor.require("reject a plan", Role.MANAGER);
                requireState("rejected", PlanState.SUBMITTED, "a submitted plan");
            }
            case WITHDRAW -> {
                if (plan.state() == PlanState.APPROVED) {
                    actor.require("withdraw an approved plan", Role.MANAGER);
                } else {
                    actor.require("withdraw a submitted plan", Role.SCHEDULER);
                    requireState(
                            "withdrawn", PlanState.SUBMITTED, "a submitted plan, or an approved one before its start,");
                }
            }
            case COMMENT -> actor.require("comment on a plan", Role.SCHEDULER, Role.MANAGER);
        }
    }

    private void requireState(String participle, PlanState needed, String which) {
        if (plan.state() != needed) {
            String state =
                    plan.state() == PlanState.DRAFT ? "a draft" : plan.state().id();
            throw Refusal.conflict(plan.title() + " is " + state + ". Only " + which + " can be " + participle + ".");
        }
    }

    private void requireCurrent() {
        outdated().ifPresent(why -> {
            throw new Outdated(why);
        });
    }

    private void requireFreshEyes(String name) {
        if (hadAHand(name)) {
            throw Refusal.forbidden("You made, edited or submitted this plan, so another manager must approve it.");
        }
        if (editors.bar(name)) {
            throw Refusal.forbidden("You changed this line's data, so another manager must approve. By the rules: "
                    + editors.forbidden());
        }
        if (signed(name)) {
            throw Refusal.conflict("You have approved this plan already. It needs a different manager too.");
        }
    }

    private void requireRejoinedStarted() {
        PlanSummary rejoined = surroundings.rejoined();
        if (rejoined != null && rejoined.startsAt() == null) {
            throw Refusal.conflict(
                    plan.title() + " leads into plan " + rejoined.version() + ", which must be approved first.");
        }
        if (rejoined != null && rejoined.state() == PlanState.APPROVED) {
            throw Refusal.conflict(plan.title() + " leads into plan " + rejoined.version()
                    + ", which was signed for a later start. Count the stock again once that plan has started.");
        }
    }

    private boolean hadAHand(String name) {
        return Stream.concat(plan.authors().stream(), submission().map(step -> step.actor).stream())
                .anyMatch(name::equalsIgnoreCase);
    }

    private boolean signed(String name) {
        return approvals().stream().map(Step::actor).anyMatch(name::equalsIgnoreCase);
    }

    /** Those of the line's managers whose approval would count. */
    List<User> approversAmong(List<User> managers) {
        return managers.stream()
                .filter(user -> !hadAHand(user.name()) && !editors.bar(user.name()) && !signed(user.name()))
                .toList();
    }

    /** The sentence on who acts next names the line's managers, if they are given. */
    Standing standing(Actor actor, @Nullable List<User> managers) {
        List<Action> allowed = new ArrayList<>();
        Map<Action, String> whyNot = new EnumMap<>(Action.class);
        for (Action action : Action.values()) {
            try {
                require(actor, action);
                allowed.add(action);
            } catch (Refusal refusal) {
                whyNot.put(action, String.valueOf(refusal.getMessage()));
            }
        }
        return new Standing(
                plan,
                submission().map(step -> step.actor).orElse(null),
                submission().map(step -> step.at).orElse(null),
                approvalsNeeded(),
                submission().map(step -> step.route).orElse(null),
                approvals(),
                outdated().orElse(null),
                outdated().isPresent() ? "A scheduler makes a new plan on current data." : next(managers),
                surroundings.activeCostPerDay(),
                allowed,
                whyNot,
                steps.stream().map(StepRow::toStep).toList(),
                editors.names());
    }

    private String next(@Nullable List<User> managers) {
        return switch (plan.state()) {
            case DRAFT -> "A scheduler submits it for approval.";
            case SUBMITTED -> awaited(managers);
            case APPROVED -> "It starts by itself at the agreed time.";
            case ACTIVE -> "It is in force until another plan replaces it.";
            case SUPERSEDED, REJECTED, WITHDRAWN ->
                plan.kind() == PlanKind.SCHEDULE
                        ? "Nobody needs to act. A scheduler can bring it back as a new draft."
                        : "Nobody needs to act.";
        };
    }

    private String awaited(@Nullable List<User> managers) {
        int missing = Math.max(1, approvalsNeeded() - approvals().size());
        String who = missing > 1
                ? missing + " different managers"
                : approvals().isEmpty() ? "A manager" : "One more manager";
        if (managers == null) {
            return who + " must approve it.";
        }
        List<String> names =
                approversAmong(managers).stream().map(User::displayName).toList();
        if (names.size() < missing) {
            return who + " must approve it, but too few managers of this line are free to. An admin can add one.";
        }
        return who + " must approve it"
                + (names.size() > MANAGERS_NAMED
                        ? "."
                        : ": " + String.join(names.size() == missing ? " and " : " or ", names) + ".");
    }
}
