package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Situation;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A situation as arrays by product index, with the floor below which each stock may not fall. */
final class Problem {
    /** A product that is made to order cannot run out, so the searches see it as stocked for so long. */
    private static final double AMPLE_DAYS = 10_000;

    final Machine machine;
    final int setUpFor;
    final double downDays;
    final double[] stock;
    final double[] floor;
    /** The stock above the floor, in days of machine time. */
    final double[] spare;
    /** The day on which each product reaches its floor if it is not made; infinite without demand. */
    final double[] runOut;

    private int @Nullable [] sorted;

    Problem(Machine machine, Situation situation, double[] floor) {
        this(
                machine,
                machine.line.indexOf(situation.setUpFor()),
                situation.downDays(),
                machine.each(product ->
                        product.makeToOrder() ? AMPLE_DAYS * product.demandPerDay() : situation.stockOf(product)),
                floor);
    }

    private Problem(Machine machine, int setUpFor, double downDays, double[] stock, double[] floor) {
        this.machine = machine;
        this.setUpFor = setUpFor;
        this.downDays = downDays;
        this.stock = stock;
        this.floor = floor;
        spare = new double[machine.size];
        runOut = new double[machine.size];
        for (int i = 0; i < machine.size; i++) {
            spare[i] = (stock[i] - floor[i]) * machine.daysPerUnit[i];
            runOut[i] = machine.load[i] > 0 ? spare[i] / machine.load[i] : Double.POSITIVE_INFINITY;
        }
    }

    /** The products by rising run-out day. */
    int[] byRunOut() {
        if (sorted == null) {
            sorted = IntStream.range(0, machine.size)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> runOut[i]))
                    .mapToInt(i -> i)
                    .toArray();
        }
        return sorted;
    }

    Problem withStock(double[] other) {
        return new Problem(machine, setUpFor, downDays, other, floor);
    }

    Problem withDownDays(double days) {
        return new Problem(machine, setUpFor, days, stock, floor);
    }

    /** The setup before the run at this position of an order. */
    double setupDays(int[] order, int position) {
        if (position > 0) {
            return machine.setupDays(order[position - 1], order[position]);
        }
        return order[0] == setUpFor ? 0 : machine.setupDays(setUpFor, order[0]);
    }

    /** Whether every order may as well begin with the product that is set up, since that run is free to be empty. */
    boolean startsFree() {
        return machine.shortestRun[setUpFor] == 0 && !Double.isFinite(machine.longestInterval[setUpFor]);
    }

    /** The day until which doing nothing keeps every product in stock. */
    double firstRunOut() {
        return Math.max(0, runOut[byRunOut()[0]]);
    }

    /** The production, in days, that a product needs by a day beyond its demand until then. Negative with stock to spare. */
    double lack(int product, Finish finish) {
        double[] goal = finish.stock;
        return goal == null ? -spare[product] : (goal[product] - stock[product]) * machine.daysPerUnit[product];
    }

    /**
     * The first day T = busy + Σ max(made, ρ·T + lack), on which a machine that is never idle has made what the finish
     * needs (Hanson's eq. 22, with products that need no run). Infinite if an overloaded machine never catches up.
     *
     * @param busyDays downtime and setups
     * @param made the days for which each product runs at least
     */
    double soonest(double busyDays, double[] made, Finish finish) {
        double day = busyDays;
        while (true) {
            double fixed = busyDays;
            double load = 0;
            for (int i = 0; i < made.length; i++) {
                double lack = lack(i, finish);
                boolean behind = machine.load[i] * day + lack > made[i];
                fixed += behind ? lack : made[i];
                load += behind ? machine.load[i] : 0;
            }
            if (fixed + load * day <= day * (1 + 1e-13)) {
                return day;
            }
            if (load >= 1) {
                return Double.POSITIVE_INFINITY;
            }
            double next = fixed / (1 - load);
            if (next <= day) {
                return day;
            }
            day = next;
        }
    }

    /** The rounding, in days, that a plan of this length is forgiven. A proof must hold by more than this. */
    static double slack(double days) {
        return 1e-9 * days + 1e-11;
    }
}
