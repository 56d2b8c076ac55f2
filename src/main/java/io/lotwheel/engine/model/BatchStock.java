package io.lotwheel.engine.model;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The stock that a wheel needs because the floor makes whole batches. The floor rounds each product's running total up
 * to whole batches, and skips a run that then has nothing to make. So a product with batch B is ahead of the wheel by
 * 0 to B, and by B/2 on average. Runs that are planned to make Q in all take at most (⌈Q/B⌉·B − Q)/p longer, which
 * delays later runs until idle time absorbs it. Every product holds its demand for its longest such delay.
 */
public final class BatchStock {
    private static final double ROUNDING = 1e-7;

    /** Of a long wheel, only so many pairs of runs are looked at. Earlier runs are taken at their worst. */
    private static final int MOST_PAIRS = 2_000_000;

    private static final int MOST_CYCLES_BACK = 8;

    private final Line line;
    private final boolean[] rounded;
    private final double[] delay;

    public BatchStock(Line line, Schedule wheel) {
        this.line = line;
        rounded = new boolean[line.size()];
        delay = new double[line.size()];
        int[] products = wheel.runs().stream()
                .mapToInt(run -> line.indexOf(run.product()))
                .toArray();
        for (int i = 0; i < products.length; i++) {
            rounded[products[i]] |=
                    !whole(line.product(products[i]), wheel.runs().get(i).quantity());
        }
        double worst = IntStream.range(0, line.size())
                .filter(i -> rounded[i])
                .mapToDouble(i -> line.product(i).batch() / line.product(i).ratePerDay())
                .sum();
        for (int i = 0; i < products.length && worst > 0; i++) {
            delay[products[i]] = longestDelay(wheel, products, i, worst, delay[products[i]]);
        }
    }

    private static boolean whole(Product product, double lot) {
        double batches = product.batch() == 0 ? 1 : lot / product.batch();
        return Math.abs(batches - Math.max(1, Math.rint(batches))) <= ROUNDING * Math.max(1, batches);
    }

    /** Looks back from a run, for as long as the idle time passed leaves a longer delay possible. */
    private double longestDelay(Schedule wheel, int[] products, int run, double worst, double known) {
        int count = products.length;
        int most = Math.min(MOST_CYCLES_BACK * count, MOST_PAIRS / count);
        Map<Integer, Double> planned = new HashMap<>();
        double longest = known;
        double idle = 0;
        double extra = 0;
        for (int back = 1; worst - idle > longest; back++) {
            if (back > most) {
                return worst - idle;
            }
            int at = Math.floorMod(run - back, count);
            Run earlier = wheel.runs().get(at);
            double nextSetup = wheel.runs().get((at + 1) % count).setupStart();
            idle += Math.max(0, nextSetup + (at == count - 1 ? wheel.cycleDays() : 0) - earlier.end());
            if (rounded[products[at]]) {
                Product product = line.product(products[at]);
                double total = planned.merge(products[at], earlier.quantity(), Double::sum);
                extra += extraDays(product, total) - extraDays(product, total - earlier.quantity());
            }
            longest = Math.max(longest, extra - idle);
        }
        return longest;
    }

    private static double extraDays(Product product, double planned) {
        return (Math.ceil(planned / product.batch() - ROUNDING) * product.batch() - planned) / product.ratePerDay();
    }

    /** What rounding up leaves in stock on average. Zero if the wheel's own lots are whole batches. */
    public double surplus(Product product) {
        return rounded[line.indexOf(product.code())] ? product.batch() / 2 : 0;
    }

    /** What keeps the product in stock while whole batches delay its run. */
    public double delayCover(Product product) {
        return product.makeToOrder() ? 0 : product.demandPerDay() * delay[line.indexOf(product.code())];
    }

    /** All that the wheel holds of the product for the sake of whole batches. */
    public double of(Product product) {
        return surplus(product) + delayCover(product);
    }
}
