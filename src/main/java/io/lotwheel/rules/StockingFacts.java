package io.lotwheel.rules;

/**
 * What the rules know when they advise making a product to stock or to order.
 *
 * @param madeToOrder whether it is now
 * @param weeks the length of its history
 * @param weeksWithSales as a share of the last year's weeks
 * @param toStockCost an estimate for a working day, as is {@code toOrderCost}
 */
public record StockingFacts(
        boolean madeToOrder, double weeks, double weeksWithSales, double toStockCost, double toOrderCost) {}
