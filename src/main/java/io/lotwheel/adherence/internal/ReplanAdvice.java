package io.lotwheel.adherence.internal;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a line should be planned again.
 *
 * @param atStakePerDay the largest of the sums for demand, rates, changeovers and the fill rate, since these overlap
 * @param newerPlanId a wheel that was made after the active one had been in force for a while, and is not decided yet
 */
public record ReplanAdvice(
        long lineId,
        List<Finding> findings,
        double atStakePerDay,
        @Nullable Long newerPlanId) {

    /**
     * What one rule found.
     *
     * @param atStakePerDay the value of the goods a working day by which the plan is out
     */
    public record Finding(Drift.Figure figure, @Nullable String product, String sentence, double atStakePerDay) {}

    @JsonProperty
    public boolean planAgain() {
        return !findings.isEmpty();
    }
}
