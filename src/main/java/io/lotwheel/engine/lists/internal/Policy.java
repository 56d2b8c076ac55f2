package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.Checks;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.model.internal.RunOrder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is approved beside a wheel, and what every run list follows. It is stored as JSON, so it may only gain fields.
 *
 * @param reviewDays the working days from one count to the next
 * @param frozenDays the working days after a count for which the last list stays as it was
 * @param halfLifeDays after how many days the forecast gives a day of history half its weight; zero weighs all alike
 * @param targets by product; none where demand is taken as certain
 */
public record Policy(
        RunOrder order, int reviewDays, double frozenDays, double halfLifeDays, Map<String, StockTarget> targets) {

    public static final int USUAL_REVIEW_DAYS = 5;
    private static final int MOST_REVIEW_DAYS = 60;

    /**
     * How one product is kept in stock.
     *
     * @param demandPerDay its forecast, or null where the product table gives it
     * @param riskDays the days over which a count's error builds up before a run can answer it
     * @param spread the standard deviation of that error, in units
     * @param safetyStock the stock at which its next run should start
     * @param shortageCost what a list may spend to ship one more unit on its day. It steers, and is no real cost.
     */
    public record StockTarget(
            @Nullable Double demandPerDay, double riskDays, double spread, double safetyStock, double shortageCost) {}

    public Policy {
        check(reviewDays, frozenDays);
        Checks.figure("The half-life of the forecast", halfLifeDays);
        targets = Collections.unmodifiableMap(new LinkedHashMap<>(targets));
    }

    /** Refuses a review period or a frozen window that no policy may have. */
    public static void check(int reviewDays, double frozenDays) {
        if (reviewDays < 1 || reviewDays > MOST_REVIEW_DAYS) {
            throw new PlanningException(
                    "The review period must be 1 to " + MOST_REVIEW_DAYS + " working days, but is " + reviewDays + ".");
        }
        if (!(frozenDays >= 0 && frozenDays <= MOST_REVIEW_DAYS)) {
            throw new PlanningException("The frozen window must be 0 to " + MOST_REVIEW_DAYS + " working days, but is "
                    + Figures.plain(frozenDays) + ".");
        }
    }

    /** The policy of a wheel that was made for steady demand. */
    public static Policy certain(RunOrder order) {
        return new Policy(order, USUAL_REVIEW_DAYS, 0, 0, Map.of());
    }

    public Policy withOrder(RunOrder other) {
        return new Policy(other, reviewDays, frozenDays, halfLifeDays, targets);
    }

    public Policy withFrozenDays(double days) {
        return new Policy(order, reviewDays, days, halfLifeDays, targets);
    }

    /** Each product's forecast, in the line's order. */
    public double[] rates(Line line) {
        double[] rates = Demand.ratesOf(line);
        for (int i = 0; i < rates.length; i++) {
            StockTarget target = targets.get(line.product(i).code());
            if (target != null && target.demandPerDay() != null) {
                rates[i] = target.demandPerDay();
            }
        }
        return rates;
    }

    /**
     * This policy with the forecasts and spreads of a later history. A safety stock follows its spread. Products that
     * were not planned from a history stay as they are.
     */
    public Policy updatedBy(DemandHistory history) {
        Map<String, Double> weights = new LinkedHashMap<>();
        targets.forEach((code, target) -> weights.put(code, target.shortageCost()));
        var forecasts = new ForecastChoice(history, weights, reviewDays);
        Map<String, StockTarget> updated = new LinkedHashMap<>(targets);
        updated.replaceAll((code, target) -> {
            if (target.demandPerDay() == null || history.of(code).length == 0) {
                return target;
            }
            Forecast forecast = forecasts.of(code);
            double spread = forecast.spread(target.riskDays());
            double safetyStock = target.spread() > 0 ? target.safetyStock() * spread / target.spread() : 0;
            return new StockTarget(forecast.level(), target.riskDays(), spread, safetyStock, target.shortageCost());
        });
        return new Policy(order, reviewDays, frozenDays, forecasts.halfLifeDays(), updated);
    }
}
