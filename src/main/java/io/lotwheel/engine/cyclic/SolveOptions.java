package io.lotwheel.engine.cyclic;

import io.lotwheel.engine.model.Checks;
import io.lotwheel.engine.model.PlanningException;

/**
 * The user's wishes for the shape of the wheel.
 *
 * @param maxCycleDays the longest cycle, or infinity
 * @param maxRuns the most runs per cycle, or {@link Integer#MAX_VALUE}
 * @param periodStepDays the basic period must be a whole number of these (a shift, a day, a week), or zero
 */
public record SolveOptions(double maxCycleDays, int maxRuns, double periodStepDays) {
    public static final SolveOptions NONE = new SolveOptions(Double.POSITIVE_INFINITY, Integer.MAX_VALUE, 0);

    public SolveOptions {
        if (!(maxCycleDays > 0)) {
            throw new PlanningException("The longest cycle must be above zero days.");
        }
        if (maxRuns < 1) {
            throw new PlanningException("The most runs per cycle must be at least 1.");
        }
        if (!Double.isFinite(periodStepDays) || periodStepDays < 0) {
            throw new PlanningException("The step of the basic period must be zero or more days.");
        }
        Checks.figure("The step of the basic period", periodStepDays);
    }

    public boolean capped() {
        return Double.isFinite(maxCycleDays) || maxRuns < Integer.MAX_VALUE;
    }

    public boolean snapped() {
        return periodStepDays > 0;
    }
}
