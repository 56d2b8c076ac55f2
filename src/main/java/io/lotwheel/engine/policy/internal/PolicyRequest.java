package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.lists.internal.Forecast;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Checks;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.DemandHistory;
import org.jspecify.annotations.Nullable;

/**
 * What a planner asks of a plan for real demand.
 *
 * @param history null if there is none
 * @param fillRate the line's target. A product with a target of its own keeps that.
 * @param frozenDays the working days after each count for which the last list stays as it was
 * @param variation for products with no history: the standard deviation of a day's demand, as a share of its mean
 * @param holdingRatePerDay the share of its value that stock costs to hold for a working day, to state that value
 */
public record PolicyRequest(
        @Nullable DemandHistory history,
        double fillRate,
        int reviewDays,
        double frozenDays,
        double variation,
        Breakdowns breakdowns,
        double holdingRatePerDay) {

    public static final double USUAL_FILL_RATE = 0.98;
    public static final double USUAL_HOLDING_RATE_PER_YEAR = 0.2;
    private static final double LOWEST_FILL_RATE = 0.5;
    private static final double HIGHEST_FILL_RATE = 0.9999;
    private static final double MOST_VARIATION = 10;
    private static final double USUAL_DAYS_PER_YEAR = 240;

    /**
     * How the machine fails. Both times are drawn from exponential distributions.
     *
     * @param perDay how many breakdowns there are in a working day, on average
     * @param days how long one lasts, on average
     */
    public record Breakdowns(double perDay, double days) {
        public static final Breakdowns NONE = new Breakdowns(0, 0);
        private static final double MOST_PER_DAY = 10;

        public Breakdowns {
            Checks.figure("The frequency of breakdowns", perDay);
            Checks.figure("The length of a breakdown", days);
            if (perDay * days >= 1 || perDay > MOST_PER_DAY) {
                throw new PlanningException(
                        "With these breakdowns the machine would hardly ever run. Check their frequency and length.");
            }
        }

        /** The share of the time for which the machine is down. */
        public double share() {
            return perDay * days;
        }
    }

    public PolicyRequest {
        if (!(fillRate >= LOWEST_FILL_RATE && fillRate <= HIGHEST_FILL_RATE)) {
            throw new PlanningException("The fill rate must be from 0.5 to 0.9999, but is " + Figures.plain(fillRate)
                    + ". Write 98% as 0.98. No stock is enough for 100% of random demand.");
        }
        if (!(variation >= 0 && variation <= MOST_VARIATION)) {
            throw new PlanningException("The variability must be from 0 to 10 times the daily demand, but is "
                    + Figures.plain(variation) + ".");
        }
        Policy.check(reviewDays, frozenDays);
        if (!(holdingRatePerDay > 0 && Double.isFinite(holdingRatePerDay))) {
            throw new PlanningException("The holding rate must be above zero.");
        }
    }

    /** A weekly count, no frozen window, no breakdowns, and the usual holding rate. */
    public static PolicyRequest of(@Nullable DemandHistory history, double fillRate) {
        return new PolicyRequest(
                history,
                fillRate,
                Policy.USUAL_REVIEW_DAYS,
                0,
                Forecast.USUAL_VARIATION,
                Breakdowns.NONE,
                USUAL_HOLDING_RATE_PER_YEAR / USUAL_DAYS_PER_YEAR);
    }

    public PolicyRequest withHistory(@Nullable DemandHistory other) {
        return new PolicyRequest(other, fillRate, reviewDays, frozenDays, variation, breakdowns, holdingRatePerDay);
    }

    public PolicyRequest withBreakdowns(Breakdowns others) {
        return new PolicyRequest(history, fillRate, reviewDays, frozenDays, variation, others, holdingRatePerDay);
    }

    double fillRateOf(Product product) {
        double own = product.details().fillRate();
        return own > 0 ? Math.min(own, HIGHEST_FILL_RATE) : fillRate;
    }
}
