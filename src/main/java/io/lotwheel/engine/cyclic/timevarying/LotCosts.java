package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.cyclic.timing.LineTable;
import java.util.Arrays;

/** What a lot that covers g days costs to hold, H·g², with a quadratic penalty in place of each limit. */
final class LotCosts {
    /** A penalty is a soft wall, so it begins this share inside its limit. */
    private static final double MARGIN = 0.03;

    /** A lot that misses its limit by a tenth costs a hundredth of this many runs. */
    private static final double RUNS_PER_MISS = 150;

    /** The penalty for a cycle above its cap, as a multiple of how the cost itself curves with the cycle's length. */
    private static final double CAP_STIFFNESS = 30;

    /** The same for a cycle that shrinks. Campaigns merge more easily than they split, so a free cycle would. */
    private static final double SHRINKING_STIFFNESS = 1;

    private final double[] holding;
    private final double[] shortest;
    private final double[] longest;
    private final double wall;
    private final double longestCycle;
    private final double cycleWall;
    private final double shortestCycle;
    private final double cycleSpring;
    private final boolean limited;

    /** The penalties are measured by the wheel that a pass starts from. */
    LotCosts(LineTable table, double costPerDay, double cycleDays, int runs) {
        int size = table.size();
        holding = new double[size];
        shortest = new double[size];
        longest = new double[size];
        Arrays.setAll(holding, table::holding);
        for (int product = 0; product < size; product++) {
            double room = 1 + Math.min(MARGIN, (table.longestCover(product) / table.shortestCover(product) - 1) / 3);
            shortest[product] = table.shortestCover(product) * room;
            longest[product] = table.longestCover(product) / room;
        }
        limited = table.limitsLots();
        wall = RUNS_PER_MISS * costPerDay * cycleDays / runs;
        longestCycle = table.options().maxCycleDays() / (1 + MARGIN / 3);
        cycleWall = CAP_STIFFNESS * costPerDay / cycleDays;
        shortestCycle = Math.min(cycleDays, longestCycle);
        cycleSpring = SHRINKING_STIFFNESS * costPerDay / cycleDays;
    }

    double cost(int product, double cover) {
        double cost = holding[product] * cover * cover;
        if (limited && misses(product, cover)) {
            double miss = cover / missed(product, cover) - 1;
            cost += wall * miss * miss;
        }
        return cost;
    }

    double marginalCost(int product, double cover) {
        double slope = 2 * holding[product] * cover;
        if (limited && misses(product, cover)) {
            double limit = missed(product, cover);
            slope += 2 * wall * (cover - limit) / (limit * limit);
        }
        return slope;
    }

    double curvature(int product, double cover) {
        double curvature = 2 * holding[product];
        if (limited && misses(product, cover)) {
            double limit = missed(product, cover);
            curvature += 2 * wall / (limit * limit);
        }
        return curvature;
    }

    private boolean misses(int product, double cover) {
        return cover > longest[product] || (cover < shortest[product] && shortest[product] > 0);
    }

    private double missed(int product, double cover) {
        return cover > longest[product] ? longest[product] : shortest[product];
    }

    double costOfCycle(double days) {
        return curvatureOfCycle(days) * beyond(days) * beyond(days) / 2;
    }

    double marginalCostOfCycle(double days) {
        return curvatureOfCycle(days) * beyond(days);
    }

    double curvatureOfCycle(double days) {
        return days > longestCycle ? cycleWall : days < shortestCycle ? cycleSpring : 0;
    }

    private double beyond(double days) {
        return days - Math.min(Math.max(days, shortestCycle), longestCycle);
    }
}
