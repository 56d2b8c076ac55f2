package io.lotwheel.engine.replay;

import java.util.List;

/**
 * What the replay measured for one cycle.
 *
 * @param setupShare the share of the cycle spent on setups
 * @param idleShare the share of the cycle spent neither on setups nor on production
 * @param products in the line's order
 */
public record ScheduleCost(double setupShare, double idleShare, List<ProductCost> products) {

    /**
     * One product's part. Lots and intervals are zero for a product that is never made.
     *
     * @param longestIntervalDays from the start of one run to the start of the next
     */
    public record ProductCost(
            String product,
            int runs,
            double smallestLot,
            double largestLot,
            double longestIntervalDays,
            double peakStock,
            double setupCostPerDay,
            double holdingCostPerDay) {}

    public ScheduleCost {
        products = List.copyOf(products);
    }

    public double setupCostPerDay() {
        return products.stream().mapToDouble(ProductCost::setupCostPerDay).sum();
    }

    public double holdingCostPerDay() {
        return products.stream().mapToDouble(ProductCost::holdingCostPerDay).sum();
    }

    public double costPerDay() {
        return setupCostPerDay() + holdingCostPerDay();
    }

    /** The sum of every product's highest stock, in units: the room to keep for the line. */
    public double peakStock() {
        return products.stream().mapToDouble(ProductCost::peakStock).sum();
    }
}
