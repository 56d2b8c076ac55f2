package io.lotwheel.engine.cyclic.timing.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Moodie and Swanson's linear system, solved in time linear in the number of runs: how many days each lot must cover if
 * it is to run out just as its product's next run starts. For run k of a product with load ρ, the cover g(k) is the
 * sum of ρ·g and the pause over all runs from k up to that next run.
 *
 * <p>A Gauss-Seidel sweep walks the wheel backwards, where the next start of each product is already known. Plain sweeps would
 * settle slowly at high load, so each is rescaled to the cycle's length, which is known in advance.
 */
public final class Covers {
    private static final int MOST_SWEEPS = 500;
    private static final double WORTH_RESCALING = 1e-4;

    private final double[] stretch;
    private final double[] firstStartShare;
    private final double[] fromNothing;
    private final double[] firstStart;
    private double[] days = new double[0];

    public Covers(int products, IntToDoubleFunction load) {
        stretch = new double[products];
        Arrays.setAll(stretch, product -> 1 / (1 - load.applyAsDouble(product)));
        firstStartShare = new double[products];
        Arrays.fill(firstStartShare, 0.5);
        fromNothing = new double[products];
        firstStart = new double[products];
    }

    /**
     * Solves for one wheel, starting from the answer for the last one.
     *
     * @param order the product of each of the runs
     * @param pauses the days between the end of each run and the start of the next
     * @param cycleDays the sum of the pauses, divided by the share of time that production leaves
     * @param tolerance as a share of the cycle
     */
    public void solve(int[] order, int runs, double[] pauses, double cycleDays, double tolerance) {
        if (days.length < runs) {
            days = new double[2 * runs];
        }
        if (cycleDays == 0) {
            Arrays.fill(days, 0);
            return;
        }
        Arrays.fill(fromNothing, 0);
        double ownPart = sweep(order, runs, pauses, fromNothing);
        boolean rescale = cycleDays - ownPart > WORTH_RESCALING * cycleDays;
        for (int sweeps = 0; sweeps < MOST_SWEEPS; sweeps++) {
            for (int product = 0; product < firstStart.length; product++) {
                firstStart[product] = firstStartShare[product] * cycleDays;
            }
            double carried = sweep(order, runs, pauses, firstStart) - ownPart;
            double scale = rescale && carried > 0 ? (cycleDays - ownPart) / carried : 1;
            if (adopt(scale, 1 / cycleDays) <= tolerance) {
                return;
            }
        }
    }

    /** Takes the products' first starts in the next cycle, leaves those in this one, and returns its length. */
    private double sweep(int[] order, int runs, double[] pauses, double[] starts) {
        double clock = 0;
        for (int run = runs - 1; run >= 0; run--) {
            int product = order[run];
            double next = starts[product];
            double factor = stretch[product];
            clock = clock * factor + (next - (next + pauses[run]) * factor);
            days[run] = next - clock;
            starts[product] = clock;
        }
        for (int product = 0; product < starts.length; product++) {
            starts[product] -= clock;
        }
        return -clock;
    }

    /** Keeps the rescaled first starts, and returns how far the furthest moved. */
    private double adopt(double scale, double perDay) {
        double moved = 0;
        for (int product = 0; product < firstStart.length; product++) {
            double share = (fromNothing[product] + scale * (firstStart[product] - fromNothing[product])) * perDay;
            double change = Math.abs(share - firstStartShare[product]);
            moved = change > moved ? change : moved;
            firstStartShare[product] = share;
        }
        return moved;
    }

    public double days(int run) {
        return days[run];
    }
}
