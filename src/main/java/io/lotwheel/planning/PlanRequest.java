package io.lotwheel.planning;

import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.rules.Purpose;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks of the {@link Planner}.
 *
 * @param strategy the user's own choice, or null to let the rules choose for the purpose
 */
public record PlanRequest(@Nullable StrategyName strategy, Purpose purpose, SolveOptions options) {

    public static PlanRequest of(Purpose purpose) {
        return new PlanRequest(null, purpose, SolveOptions.NONE);
    }
}
