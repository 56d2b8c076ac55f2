package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.Plans;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import java.util.stream.IntStream;

/** Tries every multiplier, offset and order, and knows nothing of windows, slices or symmetry. */
final class BruteForce {
    private final Line line;
    private final int[] multipliers;
    private final int[] offsets;
    private double shortest;

    BruteForce(Line line) {
        this.line = line;
        multipliers = new int[line.size()];
        offsets = new int[line.size()];
    }

    /** The least cost below the ceiling, or the ceiling. */
    double leastCost(int[] allowed, SolveOptions options, double ceiling) {
        return choose(0, allowed, options, ceiling);
    }

    private double choose(int product, int[] allowed, SolveOptions options, double ceiling) {
        double least = ceiling;
        if (product < line.size()) {
            for (int multiplier : allowed) {
                multipliers[product] = multiplier;
                if (multiplier * line.product(product).load() <= 1) {
                    least = choose(product + 1, allowed, options, least);
                }
            }
            return least;
        }
        double setupCost = 0;
        double setupDays = 0;
        for (int i = 0; i < line.size(); i++) {
            setupCost += line.product(i).setupCost() / multipliers[i];
            setupDays += line.product(i).setupDays() / multipliers[i];
        }
        if (Plans.leastCost(line, options, multipliers, setupCost, setupDays / (1 - line.load())) >= least) {
            return least;
        }
        return Math.min(least, Plans.leastCost(line, options, multipliers, setupCost, shortestPeriod(multipliers)));
    }

    /** The shortest period that holds every period's runs and spaces each product's evenly. */
    double shortestPeriod(int[] given) {
        System.arraycopy(given, 0, multipliers, 0, given.length);
        shortest = Double.POSITIVE_INFINITY;
        place(1);
        return shortest;
    }

    private void place(int placed) {
        if (periodForLoads(placed) >= shortest) {
            return;
        }
        if (placed < line.size()) {
            for (offsets[placed] = 0; offsets[placed] < multipliers[placed]; offsets[placed]++) {
                place(placed + 1);
            }
        } else {
            Plans.permute(
                    IntStream.range(0, placed).toArray(),
                    0,
                    order -> shortest = Math.min(shortest, periodForChains(order, -1, 0, 0)));
        }
    }

    private double periodForLoads(int placed) {
        double period = 0;
        int periods = Plans.periods(multipliers);
        for (int at = 0; at < periods && period < shortest; at++) {
            double setupDays = 0;
            double share = 0;
            for (int i = 0; i < placed; i++) {
                if (at % multipliers[i] == offsets[i]) {
                    setupDays += line.product(i).setupDays();
                    share += line.product(i).load() * multipliers[i];
                }
            }
            period = Math.max(period, periodFor(setupDays, share));
        }
        return period;
    }

    /** Every chain of runs in which each shares a period with the next must fit one period. */
    private double periodForChains(int[] order, int last, double setupDays, double share) {
        double period = periodFor(setupDays, share);
        for (int next = last + 1; next < order.length && period < shortest; next++) {
            int i = order[next];
            if (last < 0 || meet(order[last], i)) {
                double days = setupDays + line.product(i).setupDays();
                period = Math.max(
                        period,
                        periodForChains(
                                order, next, days, share + line.product(i).load() * multipliers[i]));
            }
        }
        return period;
    }

    private boolean meet(int one, int other) {
        for (int run = 0; run < multipliers[other]; run++) {
            if ((offsets[one] + run * multipliers[one]) % multipliers[other] == offsets[other]) {
                return true;
            }
        }
        return false;
    }

    private static double periodFor(double setupDays, double share) {
        return share < 1 ? setupDays / (1 - share) : Double.POSITIVE_INFINITY;
    }
}
