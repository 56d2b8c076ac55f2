package io.lotwheel.engine.policy.internal;

import java.util.List;

/**
 * What a plan will deliver under real demand, from streams that its search did not see. It is stored as JSON and printed
 * as a schedule's {@code expected}, so it may only gain fields.
 *
 * @param fillRate what is promised: the target, or less where the simulation or a thin history does not bear it out
 * @param costPerDay setups and holding
 * @param targetFillRate what was asked for the line
 * @param stockValue the average stock's value: its holding cost over the holding rate
 * @param setupShare the share of the working time that goes to changeovers
 * @param frontier what other fill rates would cost with this wheel, by rising fill rate
 * @param historyDays the working days of history from which it was made
 * @param notes why less is promised, and what else to know, in whole sentences
 */
public record Promise(
        double fillRate,
        double costPerDay,
        double targetFillRate,
        Range fillRates,
        Range costs,
        Range stockValue,
        Range setupShare,
        List<ProductPromise> products,
        List<Point> frontier,
        int simulatedDays,
        int historyDays,
        List<String> notes) {

    /** A figure's mean, and the range in which nine years in ten will lie. */
    public record Range(double mean, double low, double high) {}

    /** One product's simulated fill rate, and its stock in units. */
    public record ProductPromise(String product, double fillRate, double safetyStock, double averageStock) {}

    public record Point(double fillRate, double costPerDay) {}
}
