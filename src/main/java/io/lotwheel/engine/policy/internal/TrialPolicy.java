package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.lists.internal.LogisticLoss;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.RunOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A wheel with the few figures from which all its stock targets follow.
 *
 * <p>A unit that misses its day is priced at λ days of its holding cost h. Starting a lot that lasts T days one moment
 * later saves h·T for each unit of safety stock, and costs λ·h with the chance of running out. So the cheapest safety
 * stock runs out with chance T/λ (the B2 rule of Silver, Pyke and Thomas).
 *
 * @param prices λ for each product
 * @param riskShare the share of a product's interval that counts towards its risk period, beside the review period
 * @param caution the factor on each safety stock, which allows for runs that must wait for each other
 */
record TrialPolicy(TrialWheel wheel, RunOrder order, List<Double> prices, double riskShare, double caution) {

    /** A missed unit costs at least so many times what the wheel spends on a unit, or lists would neglect slow sellers. */
    private static final double LEAST_PRICE = 1.5;

    /** Beyond a price of so many intervals, more service comes from stock alone, and not from ever more changeovers. */
    private static final double MOST_PRICE = 12;

    /** Most runs start before the review period is over, so only this share of it is a risk. */
    private static final double REVIEW_SHARE = 0.75;

    TrialPolicy withWheel(TrialWheel other) {
        return new TrialPolicy(other, order, prices, riskShare, caution);
    }

    TrialPolicy withPrices(List<Double> others) {
        return new TrialPolicy(wheel, order, others, riskShare, caution);
    }

    TrialPolicy withPricesTimes(double factor) {
        return withPrices(prices.stream().map(price -> price * factor).toList());
    }

    double riskDays(int product, PolicyRequest request) {
        return REVIEW_SHARE * request.reviewDays() + request.frozenDays() + riskShare * wheel.interval(product);
    }

    Policy policy(Line line, DemandModel model, PolicyRequest request) {
        Map<String, Policy.StockTarget> targets = new LinkedHashMap<>();
        for (int i = 0; i < line.size(); i++) {
            if (!line.product(i).makeToOrder()) {
                targets.put(line.product(i).code(), target(line.product(i), i, model, request));
            }
        }
        return new Policy(order, request.reviewDays(), request.frozenDays(), model.halfLifeDays, targets);
    }

    private Policy.StockTarget target(Product product, int index, DemandModel model, PolicyRequest request) {
        double level = model.level(index);
        double interval = wheel.interval(index);
        double riskDays = riskDays(index, request);
        PolicyRequest.Breakdowns breakdowns = request.breakdowns();
        double spread = model.spread(index, riskDays);
        double byBreakdowns = level * breakdowns.days() * Math.sqrt(2 * breakdowns.perDay() * riskDays);
        double wanted = caution
                * LogisticLoss.stockFor(
                        interval / prices.get(index), Math.sqrt(spread * spread + byBreakdowns * byBreakdowns));
        double costPerUnit =
                product.holdingCostPerDay() * interval / 2 + (level > 0 ? wheel.setupCostPerDay(index) / level : 0);
        double price = product.holdingCostPerDay() * Math.min(prices.get(index), MOST_PRICE * interval);
        return new Policy.StockTarget(
                model.daysOf(index) > 0 ? Double.valueOf(level) : null,
                riskDays,
                spread,
                Math.min(wanted, product.limits().safetyStock() + wheel.room(index)),
                Math.max(price, LEAST_PRICE * costPerUnit));
    }
}
