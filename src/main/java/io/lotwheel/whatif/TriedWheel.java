package io.lotwheel.whatif;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.PlanningException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A wheel on some data, or the reason why there is none.
 *
 * @param strategy a strategy's id, for a wheel that a strategy made
 */
public record TriedWheel(
        MasterData data,
        @Nullable String strategy,
        @Nullable Solution solution,
        @Nullable String problem) {

    static TriedWheel of(MasterData data, @Nullable String strategy, Solution solution) {
        return new TriedWheel(data, strategy, solution, null);
    }

    static TriedWheel attempt(MasterData data, Supplier<TriedWheel> wheel) {
        try {
            return wheel.get();
        } catch (PlanningException e) {
            return new TriedWheel(data, null, null, e.getMessage());
        }
    }

    /** The one basis on which wheels with different working time compare. */
    public @Nullable Double costPerYear() {
        return solution == null
                ? null
                : solution.costPerDay() * data.workingTime().daysPerYear();
    }
}
