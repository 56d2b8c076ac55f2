package io.lotwheel.stock;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.recovery.Goal;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.engine.replay.Replay;
import io.lotwheel.planning.Plan;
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

    /** The active plan's cycle, unless there is none or the line's data has changed so that it can no longer be run. */
    public static CycleChoice of(Line line, Optional<Plan> active) {
        Optional<CycleChoice> planned = active.flatMap(plan -> ofPlan(line, plan));
        if (planned.isPresent()) {
            return planned.get();
        }
        Goal goal = Goal.standardOrDelay(line);
        String why = active.map(plan -> plan.summary().title() + " no longer fits the line's data")
                .orElse("The line has no active plan");
        String instead = goal instanceof Goal.Cycle
                ? ", so the goal is its rotation, which makes every product once per cycle."
                : ", and it has no rotation to return to.";
        return new CycleChoice(goal, null, List.of(why + instead));
    }

    /** Empty if the plan's schedule cannot be run on this line. */
    public static Optional<CycleChoice> ofPlan(Line line, Plan plan) {
        var schedule = plan.requireSolution().schedule();
        try {
            Replay.of(line, schedule);
        } catch (InvalidScheduleException dataChanged) {
            return Optional.empty();
        }
        return Optional.of(new CycleChoice(new Goal.Cycle(schedule), plan.id(), List.of()));
    }
}
