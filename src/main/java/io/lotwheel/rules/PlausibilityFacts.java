package io.lotwheel.rules;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.replay.ScheduleCost;

/**
 * What the rules know when they ask whether a plan makes sense.
 *
 * @param setupShare the share of the line's time that the plan spends on setups
 * @param setupsFree whether no setup in the plan costs money
 * @param stockFree whether none of its stock costs money
 * @param longestCoverDays the most working days of demand that one product's stock reaches
 * @param longestCovered that product, by name
 */
public record PlausibilityFacts(
        double setupShare, boolean setupsFree, boolean stockFree, double longestCoverDays, String longestCovered) {

    public static PlausibilityFacts of(Line line, Solution plan) {
        ScheduleCost cost = plan.cost();
        double longest = 0;
        String which = "";
        for (ScheduleCost.ProductCost part : cost.products()) {
            Product product = line.product(part.product());
            if (product.demandPerDay() > 0 && part.peakStock() / product.demandPerDay() > longest) {
                longest = part.peakStock() / product.demandPerDay();
                which = product.label();
            }
        }
        return new PlausibilityFacts(
                cost.setupShare(),
                cost.setupCostPerDay() == 0,
                longest > 0 && cost.holdingCostPerDay() == 0,
                longest,
                which);
    }
}
