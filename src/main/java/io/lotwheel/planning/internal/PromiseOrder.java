package io.lotwheel.planning.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.policy.internal.PolicyRequest;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks of a plan for real demand, as the API takes it and as it is stored. Every part is optional.
 *
 * @param fillRate the line's target. A product with a fill rate of its own keeps that.
 * @param reviewDays the working days from one stock count to the next
 * @param order keep or free; if null both are planned and the rules choose
 * @param frozenDays the working days after each count for which the last run list stays as it was
 * @param variability for products without a history: the standard deviation of a day's demand, as a share of its mean
 * @param breakdownHours the mean length of a breakdown, in working hours
 * @param holdingRate the yearly share of its value that stock costs to hold, by which that value is stated
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PromiseOrder(
        @Nullable Double fillRate,
        @Nullable Integer reviewDays,
        @Nullable String order,
        @Nullable Double frozenDays,
        @Nullable Double variability,
        @Nullable Double breakdownsPerMonth,
        @Nullable Double breakdownHours,
        @Nullable Double holdingRate) {
    public static final double USUAL_FROZEN_DAYS = 1;
    public static final PromiseOrder USUAL = new PromiseOrder(null, null, null, null, null, null, null, null);

    public PromiseOrder withOrder(RunOrder other) {
        return new PromiseOrder(
                fillRate,
                reviewDays,
                other.id(),
                frozenDays,
                variability,
                breakdownsPerMonth,
                breakdownHours,
                holdingRate);
    }

    public @Nullable RunOrder runOrder() {
        return order == null ? null : RunOrder.of(order);
    }

    /** For the engine, or a refusal that says what is wrong. */
    public PolicyRequest request(@Nullable DemandHistory history, WorkingTime time) {
        var unused = runOrder();
        if ((breakdownsPerMonth == null) != (breakdownHours == null)) {
            throw Refusal.badInput("Give both how often the line breaks down and for how long, or neither.");
        }
        if (history == null && variability == null) {
            throw Refusal.badInput("The line has no sales history, so nothing shows how its demand varies."
                    + " Import one, or give a variability.");
        }
        if (holdingRate != null && holdingRate > 1) {
            throw Refusal.badInput("The yearly holding rate is a share of at most 1. Write 20% as 0.2.");
        }
        PolicyRequest usual = PolicyRequest.of(history, PolicyRequest.USUAL_FILL_RATE);
        return new PolicyRequest(
                history,
                Objects.requireNonNullElse(fillRate, usual.fillRate()),
                Objects.requireNonNullElse(reviewDays, Policy.USUAL_REVIEW_DAYS),
                Objects.requireNonNullElse(frozenDays, USUAL_FROZEN_DAYS),
                Objects.requireNonNullElse(variability, usual.variation()),
                breakdownsPerMonth == null || breakdownHours == null
                        ? PolicyRequest.Breakdowns.NONE
                        : new PolicyRequest.Breakdowns(
                                breakdownsPerMonth * 12 / time.daysPerYear(), breakdownHours / time.hoursPerDay()),
                Objects.requireNonNullElse(holdingRate, PolicyRequest.USUAL_HOLDING_RATE_PER_YEAR)
                        / time.daysPerYear());
    }
}
