package io.lotwheel.engine.replay.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What a simulated plant ordered, shipped, held and spent. */
public final class Tally {
    private final Line line;
    private final double[] ordered;
    private final double[] shipped;
    private final double[] held;
    private int days;
    private double setupCost;
    private double setupDays;

    public Tally(Line line) {
        this.line = line;
        ordered = new double[line.size()];
        shipped = new double[line.size()];
        held = new double[line.size()];
    }

    void addDay(int product, double units, double onTime, double closingStock) {
        ordered[product] += units;
        shipped[product] += onTime;
        held[product] += closingStock;
    }

    void addDays(int more) {
        days += more;
    }

    void addSetup(Setup setup) {
        setupCost += setup.cost();
        setupDays += setup.days();
    }

    /** Adds the days of another plant with the same line. */
    public Tally add(Tally other) {
        for (int i = 0; i < ordered.length; i++) {
            addDay(i, other.ordered[i], other.shipped[i], other.held[i]);
        }
        days += other.days;
        setupCost += other.setupCost;
        setupDays += other.setupDays;
        return this;
    }

    public int days() {
        return days;
    }

    /** The line's fill rate. Products that are made to order do not count. */
    public double fillRate() {
        return fillRate(product -> true);
    }

    /**
     * The share of some products' units that shipped on their day, each weighted by its holding cost. Where none of them
     * has one, all units weigh the same. It is 1 if nothing was ordered.
     */
    public double fillRate(IntPredicate among) {
        int[] counted = IntStream.range(0, ordered.length)
                .filter(i -> among.test(i) && !line.product(i).makeToOrder() && ordered[i] > 0)
                .toArray();
        boolean priced = IntStream.of(counted).anyMatch(i -> line.product(i).holdingCostPerDay() > 0);
        double all = 0;
        double onTime = 0;
        for (int i : counted) {
            double weight = priced ? line.product(i).holdingCostPerDay() : 1;
            all += weight * ordered[i];
            onTime += weight * shipped[i];
        }
        return all > 0 ? onTime / all : 1;
    }

    /** A product's average closing stock, in units. */
    public double averageStock(int product) {
        return held[product] / days;
    }

    public double holdingCostPerDay() {
        double cost = 0;
        for (int i = 0; i < held.length; i++) {
            Product product = line.product(i);
            cost += product.holdingCostPerDay() * held[i];
        }
        return cost / days;
    }

    public double costPerDay() {
        return setupCost / days + holdingCostPerDay();
    }

    /** The share of the days that went to setups. */
    public double setupShare() {
        return setupDays / days;
    }
}
