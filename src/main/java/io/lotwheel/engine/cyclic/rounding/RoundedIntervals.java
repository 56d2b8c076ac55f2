package io.lotwheel.engine.cyclic.rounding;

import io.lotwheel.engine.bound.LowerBound;
import io.lotwheel.engine.cyclic.period.PeriodRange;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Roundy's rounding. Each ideal interval is z·2^p with z in [1, 2). In the order of z, candidate i halves the first i
 * intervals, and takes the cheapest common scale that leaves time for the setups on average. On a line without limits
 * the best of these N candidates costs at most 6.07% more than the bound.
 */
final class RoundedIntervals {
    private final int[] exponents;
    private final double freeShare;
    private double setupCost;
    private double setupDays;
    private double holding;
    private double scale;
    private double cost = Double.POSITIVE_INFINITY;

    RoundedIntervals(Line line) {
        LowerBound bound = LowerBound.of(line);
        freeShare = 1 - line.load();
        exponents = IntStream.range(0, line.size())
                .map(product -> Math.getExponent(bound.idealIntervalDays(product)))
                .toArray();
        int[] order = IntStream.range(0, line.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        product -> Math.scalb(bound.idealIntervalDays(product), -exponents[product])))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int product : order) {
            add(line.product(product), exponents[product], 1);
        }
        int halved = 0;
        for (int candidate = 0; candidate < order.length; candidate++) {
            halved = isBestSoFar() ? candidate : halved;
            // Halving doubles the setups, and takes away half of the holding.
            Product product = line.product(order[candidate]);
            add(product, exponents[order[candidate]], -0.5);
        }
        Arrays.stream(order, 0, halved).forEach(product -> exponents[product]--);
    }

    private void add(Product product, int exponent, double holdingShare) {
        setupCost += Math.scalb(product.setupCost(), -exponent);
        setupDays += Math.scalb(product.setupDays(), -exponent);
        holding += holdingShare * Math.scalb(product.holdingCoefficient(), exponent);
    }

    private boolean isBestSoFar() {
        PeriodRange scales = PeriodRange.ANY.atLeast(setupDays / freeShare);
        if (scales.cost(setupCost, holding) >= cost) {
            return false;
        }
        cost = scales.cost(setupCost, holding);
        scale = scales.best(setupCost, holding);
        return true;
    }

    /** The daily cost of the rounded intervals, without safety stock. No schedule need have them. */
    double cost() {
        return cost;
    }

    /** The shortest rounded interval. */
    double period() {
        return Math.scalb(scale, lowestExponent());
    }

    /** Each interval in periods, cut off at a power of two. */
    int[] multipliers(int highest) {
        int lowest = lowestExponent();
        return Arrays.stream(exponents)
                .map(exponent -> (int) Math.min(highest, Math.scalb(1.0, exponent - lowest)))
                .toArray();
    }

    private int lowestExponent() {
        return Arrays.stream(exponents).min().orElseThrow();
    }
}
