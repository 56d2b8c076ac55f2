package io.lotwheel.engine.cyclic.timing;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The limits that a timed wheel can miss, with the words that tell a planner which. */
enum Limit {
    SMALLEST_LOT("smallest lot"),
    LARGEST_LOT("largest lot"),
    LONGEST_INTERVAL("longest interval");

    private static final int MOST_NAMED = 4;
    private static final double AS_LARGE = 0.999;
    private static final double TOUCHING = -1e-5;

    private final String label;

    Limit(String label) {
        this.label = label;
    }

    /** The share by which one run misses this limit: negative if it has room. */
    private double miss(TimedWheel wheel, int run) {
        Product product = wheel.table().line().product(wheel.product(run));
        double lot = wheel.cover(run) * product.demandPerDay();
        return switch (this) {
            case SMALLEST_LOT ->
                product.limits().minLot() > 0 ? 1 - lot / product.limits().minLot() : -1;
            case LARGEST_LOT -> lot / product.limits().maxLot() - 1;
            case LONGEST_INTERVAL ->
                wheel.daysBetween(run, wheel.nextRun(run)) / product.limits().maxIntervalDays() - 1;
        };
    }

    private static double missedCap(TimedWheel wheel) {
        return wheel.cycleDays() / wheel.table().options().maxCycleDays() - 1;
    }

    /** The largest share by which the wheel misses a product's limit or the cap on the cycle's length. */
    static double largestMiss(TimedWheel wheel) {
        return Math.max(missedCap(wheel), largestMissOfProducts(wheel));
    }

    private static double largestMissOfProducts(TimedWheel wheel) {
        double largest = -1;
        if (wheel.table().limitsLots()) {
            for (Limit limit : values()) {
                for (int run = 0; run < wheel.size(); run++) {
                    largest = Math.max(largest, limit.miss(wheel, run));
                }
            }
        }
        return largest;
    }

    /** Whether some product is at or past one of its limits. */
    static boolean anyBinds(TimedWheel wheel) {
        return largestMissOfProducts(wheel) > TOUCHING;
    }

    /** Names the limits that a wheel misses by most, such as "the largest lot of product A by 12.0%". */
    static String missedBy(TimedWheel wheel) {
        double largest = AS_LARGE * wheel.miss();
        List<String> names = new ArrayList<>();
        if (missedCap(wheel) >= largest) {
            names.add("the cap of " + Figures.plain(wheel.table().options().maxCycleDays()) + " days on the cycle");
        }
        for (Limit limit : values()) {
            IntStream.range(0, wheel.size())
                    .filter(run -> limit.miss(wheel, run) >= largest)
                    .map(wheel::product)
                    .distinct()
                    .limit(MOST_NAMED)
                    .forEach(product -> names.add("the " + limit.label + " of product "
                            + wheel.table().line().product(product).code()));
        }
        return String.join(" and ", names) + " by "
                + (wheel.miss() < 0.001 ? "less than 0.1%" : Figures.percent(wheel.miss()));
    }
}
