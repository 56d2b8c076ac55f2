package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.search.internal.Bisection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A narrow range of periods, with each product's possible multipliers and a bound on cost that adds up over products.
 *
 * <p>Setup cost a/(kT) is replaced by its tangent, which lies below it. Every choice then costs a linear function of
 * T, the cheapest wheel a concave one, and so its least value lies at an end of the range. Setup time beyond the
 * machine's capacity is charged at a price; any price gives a bound, and three are kept. A bound is therefore a small
 * array: both ends for each price.
 */
final class Slice {
    static final int ENTRIES = 6;
    private static final int BISECTIONS = 20;

    final double shortest;
    final double longest;

    /** Each product's choices, most promising first. */
    final Choice[][] choices;

    /** The bound before any choice is made. */
    final double[] root = new double[ENTRIES];

    private final Lots lots;
    private final double middle;

    /** A multiplier, and what it adds to each entry of the bound. */
    static final class Choice {
        final int multiplier;
        final double[] extra = new double[ENTRIES];

        private Choice(int multiplier) {
            this.multiplier = multiplier;
        }
    }

    Slice(Lots lots, Intervals intervals, int[] multipliers, double shortest, double longest) {
        this.lots = lots;
        this.shortest = shortest;
        this.longest = longest;
        middle = (shortest + longest) / 2;
        choices = new Choice[lots.size][];
        for (int product = 0; product < lots.size; product++) {
            List<Choice> allowed = new ArrayList<>();
            for (int multiplier : multipliers) {
                if (intervals.allow(product, multiplier, shortest, longest)) {
                    allowed.add(new Choice(multiplier));
                }
            }
            choices[product] = allowed.toArray(Choice[]::new);
            if (allowed.isEmpty()) {
                Arrays.fill(root, Double.POSITIVE_INFINITY);
                return;
            }
        }
        fillBounds();
    }

    /** The cost that a bound proves: the lower end, at the best price. */
    static double value(double[] bound) {
        double value = Double.NEGATIVE_INFINITY;
        for (int entry = 0; entry < ENTRIES; entry += 2) {
            double lower = bound[entry] < bound[entry + 1] ? bound[entry] : bound[entry + 1];
            value = lower > value ? lower : value;
        }
        return value;
    }

    /** Drops the choices that alone lift the bound above this cost. */
    void keepWithin(double cost) {
        double[] bound = new double[ENTRIES];
        for (int product = 0; product < lots.size; product++) {
            choices[product] = Arrays.stream(choices[product])
                    .filter(choice -> {
                        Arrays.setAll(bound, entry -> root[entry] + choice.extra[entry]);
                        return value(bound) <= cost;
                    })
                    .sorted(Comparator.comparingDouble(choice -> choice.extra[2] + choice.extra[3]))
                    .toArray(Choice[]::new);
        }
    }

    private void fillBounds() {
        double typicalCost = 0;
        for (int product = 0; product < lots.size; product++) {
            typicalCost += cost(product, cheapest(product, 0), middle, 0);
        }
        double typicalPrice = (typicalCost > 0 ? typicalCost : 1) / (lots.freeShare * middle);
        double balancing = balancingPrice(typicalPrice);
        double[] prices = {0, balancing, 1.5 * balancing + 0.1 * typicalPrice};
        for (int entry = 0; entry < ENTRIES; entry++) {
            double price = prices[entry / 2];
            double period = entry % 2 == 0 ? shortest : longest;
            root[entry] = -price * lots.freeShare * period;
            for (int product = 0; product < lots.size; product++) {
                double least = Double.POSITIVE_INFINITY;
                for (Choice choice : choices[product]) {
                    choice.extra[entry] = cost(product, choice.multiplier, period, price);
                    least = Math.min(least, choice.extra[entry]);
                }
                for (Choice choice : choices[product]) {
                    choice.extra[entry] -= least;
                }
                root[entry] += least;
            }
        }
    }

    /** About the least price at which the cheapest choices leave time for their setups. */
    private double balancingPrice(double typical) {
        if (setupsFit(0)) {
            return 0;
        }
        return Bisection.geometricEdge(typical * 1e3, typical * 1e-4, BISECTIONS, this::setupsFit);
    }

    private boolean setupsFit(double price) {
        double days = 0;
        for (int product = 0; product < lots.size; product++) {
            days += lots.setupDays[product] / cheapest(product, price);
        }
        return days <= lots.freeShare * longest;
    }

    private int cheapest(int product, double price) {
        int cheapest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Choice choice : choices[product]) {
            double cost = cost(product, choice.multiplier, middle, price);
            if (cost < least) {
                least = cost;
                cheapest = choice.multiplier;
            }
        }
        return cheapest;
    }

    private double cost(int product, int multiplier, double period, double price) {
        double tangent = (2 - period / middle) / middle;
        return (lots.setupCost[product] * tangent + price * lots.setupDays[product]) / multiplier
                + lots.holding[product] * multiplier * period;
    }
}
