package io.lotwheel.engine.cyclic.timing;

import io.lotwheel.engine.cyclic.period.PeriodRange;
import io.lotwheel.engine.model.Setup;
import java.util.Arrays;

/**
 * What follows from a wheel's setups and frequencies alone. Equal lots at even intervals would cost setupCost/T +
 * holding·T a day in a cycle of T days, and no timing costs less. One instance is reused for wheel after wheel.
 */
public final class WheelTotals {
    private final LineTable table;
    private final int[] runsOf;
    private final double[] shareOfCycle;
    private double[] nextSetupDays = new double[0];
    private double setupCost;
    private double setupDays;
    private double holding;
    private double shortestCycle;
    private double longestCycle;

    public WheelTotals(LineTable table) {
        this.table = table;
        runsOf = new int[table.size()];
        shareOfCycle = new double[table.size()];
    }

    /** Adds up a wheel, and says whether it makes every product with no forbidden changeover. */
    public boolean addUp(Wheel wheel) {
        int size = wheel.size();
        if (nextSetupDays.length < size) {
            nextSetupDays = new double[2 * size];
        }
        Arrays.fill(runsOf, 0);
        double cost = 0;
        double days = 0;
        int after = wheel.product(0);
        for (int run = size - 1; run >= 0; run--) {
            int product = wheel.product(run);
            Setup setup = table.setup(product, after);
            cost += setup.cost();
            days += setup.days();
            nextSetupDays[run] = setup.days();
            runsOf[product]++;
            after = product;
        }
        setupCost = cost;
        setupDays = days;
        return Double.isFinite(days) && addUpProducts();
    }

    private boolean addUpProducts() {
        holding = 0;
        shortestCycle = busyCycleDays();
        longestCycle = table.options().maxCycleDays();
        for (int product = 0; product < runsOf.length; product++) {
            int runs = runsOf[product];
            if (runs == 0) {
                return false;
            }
            shareOfCycle[product] = 1.0 / runs;
            holding += table.holding(product) * shareOfCycle[product];
            if (table.limitsLots()) {
                shortestCycle = Math.max(shortestCycle, runs * table.shortestCover(product));
                longestCycle = Math.min(longestCycle, runs * table.longestCover(product));
            }
        }
        return true;
    }

    /** No timing of the wheel costs less a day, safety stock aside. Infinite if no cycle length meets the limits. */
    public double leastCost() {
        return cycles().cost(setupCost, holding);
    }

    /** The cycle lengths that leave time for the setups and keep every product's average lot within its limits. */
    PeriodRange cycles() {
        return new PeriodRange(shortestCycle, longestCycle, 0);
    }

    /** The length of the cycle if the machine never idles. */
    double busyCycleDays() {
        return setupDays / table.freeShare();
    }

    int runsOf(int product) {
        return runsOf[product];
    }

    /** The share of the cycle that the product's average lot covers. */
    double shareOfCycle(int product) {
        return shareOfCycle[product];
    }

    /** For each run, the days of the setup that follows it. The array is live and may be longer than the wheel. */
    double[] nextSetupDays() {
        return nextSetupDays;
    }

    double setupCost() {
        return setupCost;
    }

    double holding() {
        return holding;
    }

    /** Whether setups or stock are free, so that no length of cycle is the cheapest. */
    boolean openEnded() {
        return cycles().isOpenEnded(setupCost, holding);
    }
}
