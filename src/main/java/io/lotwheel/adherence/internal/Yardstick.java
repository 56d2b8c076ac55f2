package io.lotwheel.adherence.internal;

import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.policy.internal.PolicyRequest;
import io.lotwheel.engine.policy.internal.Promise;
import io.lotwheel.engine.replay.ScheduleCost;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.internal.PlanPromise;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * What an approved wheel counts on and promises, whether it was made for a fill rate or for steady demand.
 *
 * @param demand the units a working day, in the line's order
 * @param holdingRate the share of its value that stock costs a working day
 * @param fillRate null for a wheel that was made for steady demand
 */
public record Yardstick(
        Line line,
        List<Double> demand,
        double holdingRate,
        double setupShare,
        double stockValue,
        Promise.@Nullable Range fillRate) {
    /** A wheel for steady demand promises no fill rate, but nobody approved it to fill less than this. */
    private static final double LOWEST_UNPROMISED = 0.95;

    static Yardstick of(Plan plan) {
        Line line = plan.line();
        WorkingTime time = plan.revision().data().workingTime();
        PlanPromise promise = plan.promise();
        if (promise != null) {
            Double yearly = promise.asked().holdingRate();
            return promised(
                    line,
                    promise.policy(),
                    promise.expected(),
                    yearly == null ? usualHoldingRate(time) : yearly / time.daysPerYear());
        }
        ScheduleCost cost = plan.requireSolution().cost();
        return new Yardstick(
                line,
                DoubleStream.of(Demand.ratesOf(line)).boxed().toList(),
                usualHoldingRate(time),
                cost.setupShare(),
                cost.holdingCostPerDay() / usualHoldingRate(time),
                null);
    }

    public static Yardstick promised(Line line, Policy policy, Promise promise, double holdingRate) {
        Promise.Range range = promise.fillRates();
        return new Yardstick(
                line,
                DoubleStream.of(policy.rates(line)).boxed().toList(),
                holdingRate,
                promise.setupShare().mean(),
                promise.stockValue().mean(),
                new Promise.Range(
                        promise.fillRate(),
                        Math.min(promise.fillRate(), range.low()),
                        Math.max(promise.fillRate(), range.high())));
    }

    static double usualHoldingRate(WorkingTime time) {
        return PolicyRequest.USUAL_HOLDING_RATE_PER_YEAR / time.daysPerYear();
    }

    double lowestFillRate() {
        return fillRate == null ? LOWEST_UNPROMISED : fillRate.low();
    }

    double demandOf(Product product) {
        return demand.get(line.indexOf(product.code()));
    }

    double valueOf(Product product, double units) {
        return units * product.holdingCostPerDay() / holdingRate;
    }

    /** The value of a working day's demand. */
    double turnover() {
        return line.products().stream()
                .mapToDouble(product -> valueOf(product, demandOf(product)))
                .sum();
    }
}
