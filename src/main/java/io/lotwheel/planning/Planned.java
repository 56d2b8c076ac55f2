package io.lotwheel.planning;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.StrategyName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A replayed schedule, and why its strategy was used.
 *
 * @param overridden the strategy that the rules chose, if the user named another
 * @param challenger the strategy that the rules would try next, if the plan is far from the bound
 */
public record Planned(
        StrategyName strategy,
        List<String> reasons,
        Solution solution,
        @Nullable StrategyName overridden,
        @Nullable StrategyName challenger) {

    public Planned {
        reasons = List.copyOf(reasons);
    }
}
