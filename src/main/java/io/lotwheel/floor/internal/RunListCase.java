package io.lotwheel.floor.internal;

import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.internal.Projection;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.internal.PlanPromise;
import io.lotwheel.rules.Decision;
import io.lotwheel.rules.ReleaseFacts;
import io.lotwheel.rules.RuleBook;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stored run list with what it rests on, replayed. It alone decides who may do what, for the services and the page. */
record RunListCase(
        RunListRow row,
        RunListSummary summary,
        RunListDocument document,
        Revision revision,
        Plan plan,
        Projection projection,
        LineClock time,
        @Nullable String outdated) {
    private static final double ROUNDING = 1e-4;

    Schedule wheel() {
        return plan.requireSolution().schedule();
    }

    boolean undecided() {
        return summary.state() == RunListState.DRAFT || summary.state() == RunListState.SUBMITTED;
    }

    void requireOpen(String participle) {
        if (!undecided()) {
            throw Refusal.conflict(summary.title() + " is " + summary.state().id() + ", so it cannot be " + participle
                    + ". Make a new list.");
        }
        if (outdated != null) {
            throw Refusal.conflict(outdated);
        }
    }

    /** The step that this user's release takes. A manager who had a hand in the list counts as a scheduler. */
    RunListState release(Actor actor, boolean withinPlan) {
        requireOpen("released");
        boolean freshEyes = actor.has(Role.MANAGER) && !hadAHand(actor.name());
        if (freshEyes) {
            return RunListState.RELEASED;
        }
        if (summary.state() == RunListState.SUBMITTED) {
            throw Refusal.forbidden(summary.title() + " awaits a manager who had no hand in it.");
        }
        actor.require("release a run list", Role.SCHEDULER);
        return withinPlan ? RunListState.RELEASED : RunListState.SUBMITTED;
    }

    boolean hadAHand(String name) {
        return Stream.concat(
                        document.authors().stream(),
                        summary.step(RunListState.SUBMITTED).map(RunListSummary.Step::actor).stream())
                .anyMatch(name::equalsIgnoreCase);
    }

    ReleaseRoute route(Actor actor, RuleBook rules) {
        if (summary.state() != RunListState.DRAFT) {
            boolean within = summary.step(RunListState.SUBMITTED).isEmpty();
            return route(actor, within, summary.steps().get(0).route());
        }
        Decision<Boolean> decision = rules.withinPlan(facts());
        return route(actor, decision.outcome(), String.join(" ", decision.reasons()));
    }

    private ReleaseRoute route(Actor actor, boolean withinPlan, String reason) {
        RunListState next;
        try {
            next = release(actor, withinPlan);
        } catch (Refusal closed) {
            next = null;
        }
        return new ReleaseRoute(
                withinPlan,
                reason,
                outdated,
                next,
                undecided() && outdated == null && actor.has(Role.SCHEDULER),
                summary.state() == RunListState.SUBMITTED && actor.has(Role.MANAGER));
    }

    private ReleaseFacts facts() {
        Set<String> inWheel = wheel().runs().stream().map(Run::product).collect(Collectors.toSet());
        long outside = document.toRuns().stream()
                .filter(run -> run.quantity() > 0)
                .map(Run::product)
                .distinct()
                .filter(code -> !inWheel.contains(code)
                        && !revision.line().product(code).makeToOrder())
                .count();
        boolean avoidable = !PromisedFill.of(plan.summary())
                        .keptBy(document.start(revision.line()), document.toRuns(), projection, document.days())
                && projection.shortages().stream()
                        .anyMatch(shortage -> shortage.quantity()
                                > document.making().missed().getOrDefault(shortage.product(), 0.0) * (1 + ROUNDING));
        return new ReleaseFacts(
                (int) outside, document.reordered(), projection.shortages().size(), avoidable, costIncrease());
    }

    /** Surplus stock is no choice of the scheduler's, so only extra changeovers count, as far as they make the list dearer. */
    private double costIncrease() {
        PlanPromise promise = plan.promise();
        double planned = (promise == null
                        ? plan.requireSolution().costPerDay()
                        : promise.expected().costPerDay())
                * document.days();
        double extra = Math.min(
                projection.setupCost() - busiestSetupCost(),
                projection.setupCost() + projection.holdingCost() - planned);
        return planned > 0 ? Math.max(0, extra) / planned : 0;
    }

    /** The most that the wheel spends on changeovers in any stretch as long as the list. */
    private double busiestSetupCost() {
        List<Run> runs = wheel().runs();
        int count = runs.size();
        Line line = plan.line();
        IntToDoubleFunction cost = k -> line.setup(
                        line.product(runs.get((k + count - 1) % count).product()),
                        line.product(runs.get(k % count).product()))
                .cost();
        IntToDoubleFunction day = k -> runs.get(k % count).setupStart() + Math.floorDiv(k, count) * wheel().cycleDays();
        double most = 0;
        double sum = 0;
        for (int first = 0, next = 0; first < count; first++) {
            for (; day.applyAsDouble(next) <= day.applyAsDouble(first) + document.days(); next++) {
                sum += cost.applyAsDouble(next);
            }
            most = Math.max(most, sum);
            sum -= cost.applyAsDouble(first);
        }
        return most;
    }
}
