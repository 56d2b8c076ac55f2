package io.lotwheel.planning.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.lotwheel.demand.internal.HistoryVersion;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.policy.internal.Backtest;
import io.lotwheel.engine.policy.internal.Promise;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a plan for real demand holds beside its wheel. It is part of the stored content that signatures cover, so it may
 * only gain optional fields.
 *
 * @param asked the request, with nothing filled in
 * @param history the data that it was made from; null if a variability was typed instead
 * @param otherOrder what the order that the rules did not choose would give
 * @param backtest null if the history is too short for one
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PlanPromise(
        PromiseOrder asked,
        Policy policy,
        Promise expected,
        @Nullable HistoryVersion history,
        @Nullable PromiseFigures otherOrder,
        @Nullable PastTrial backtest) {

    /**
     * A backtest with its dates.
     *
     * @param activePlanVersion the plan that was active when it was run
     */
    public record PastTrial(
            LocalDate firstDay, LocalDate lastDay, @Nullable Integer activePlanVersion, Backtest results) {}

    public PromiseFigures figures() {
        return new PromiseFigures(expected.fillRate(), expected.costPerDay());
    }
}
