package io.lotwheel.stock;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.recovery.Goal;
import io.lotwheel.planning.Plan;
import io.lotwheel.stock.internal.ApprovedOrder;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The cycle to which a count is to lead: a plan's, or else the line's rotation.
 *
 * @param planId null if it is not a plan's
 * @param reasons why it is not, in words
 */
public record CycleChoice(Goal goal, @Nullable Long planId, List<String> reasons) {

    /** The active plan's cycle; else its order with new lots, if the data has changed; else the line's rotation. */
    public static CycleChoice of(Line line, Optional<Plan> active) {
        Optional<CycleChoice> planned = active.flatMap(plan -> ofPlan(line, plan));
        if (planned.isPresent()) {
            return planned.get();
        }
        Optional<CycleChoice> sameOrder = active.flatMap(
                plan -> ApprovedOrder.retimed(line, plan.requireSolution().schedule())
                        .map(
                                cycle -> new CycleChoice(
                                        new Goal.Cycle(cycle),
                                        null,
                                        List.of(
                                                plan.summary().title()
                                                        + " no longer fits the line's data, so the goal is its order of runs with the lots worked out anew."))));
        if (sameOrder.isPresent()) {
            return sameOrder.get();
        }
        Goal goal = Goal.standardOrDelay(line);
        String why = active.map(plan -> plan.summary().title() + " no longer fits the line's data")
                .orElse("The line has no active plan");
        String instead = goal instanceof Goal.Cycle
                ? ", so the goal is its rotation, which makes every product once per cycle. The floor runs that cycle only once it is approved as a schedule."
                : ", and it has no rotation to return to.";
        return new CycleChoice(goal, null, List.of(why + instead));
    }

    /** Empty if the plan's schedule cannot be run on this line. */
    public static Optional<CycleChoice> ofPlan(Line line, Plan plan) {
        return ApprovedOrder.sameRuns(line, plan.requireSolution().schedule())
                .map(cycle -> new CycleChoice(new Goal.Cycle(cycle), plan.id(), List.of()));
    }
}
