package io.lotwheel.demand.series.internal;

import java.util.Arrays;
import java.util.Random;

/**
 * Shares a week's or a month's sales out among its days. Equal shares would look far steadier than real days, and a
 * promise made on them would not be kept.
 *
 * <p>If n independent days are gamma distributed with shape k, their sum has a squared coefficient of variation of
 * 1/(n·k), and given that sum their shares follow a Dirichlet(k, …, k) law. So k is estimated from the differences
 * between neighbouring periods, which a trend or a season hardly affects, and the shares are drawn from that law. The
 * draws depend only on the product and the period, and each period keeps its total.
 */
final class PeriodSplit {
    private static final double LEAST_SHAPE = 0.05;
    private static final double MOST_SHAPE = 1e6;

    /** With too few periods to tell, a day's deviation is taken to equal its mean. */
    private static final double ASSUMED_SHAPE = 1;

    private static final int FEWEST_PAIRS = 3;

    private final long seed;
    private final double shape;

    /** @param workingDays how many working days each of the series' periods has */
    PeriodSplit(String product, Series sales, int[] workingDays) {
        seed = product.hashCode();
        double squares = 0;
        double level = 0;
        int pairs = 0;
        for (int i = 1; i < sales.size(); i++) {
            if (sales.days(i) > 1 && sales.days(i - 1) > 1 && workingDays[i] > 0 && workingDays[i - 1] > 0) {
                double now = sales.quantity(i) / workingDays[i];
                double before = sales.quantity(i - 1) / workingDays[i - 1];
                squares += (now - before) * (now - before) / (1.0 / workingDays[i] + 1.0 / workingDays[i - 1]);
                level += (now + before) / 2;
                pairs++;
            }
        }
        double estimate = pairs < FEWEST_PAIRS ? ASSUMED_SHAPE : level * level / (pairs * squares);
        shape = Math.max(LEAST_SHAPE, Math.min(MOST_SHAPE, estimate));
    }

    /** Shares that add up to one. */
    double[] shares(int firstDay, int days) {
        var random = new Random((seed * 31 + firstDay) * 0x9E3779B97F4A7C15L);
        double[] shares = new double[days];
        Arrays.setAll(shares, day -> gamma(shape, random) + Double.MIN_NORMAL);
        double sum = Arrays.stream(shares).sum();
        Arrays.setAll(shares, day -> shares[day] / sum);
        return shares;
    }

    /** Marsaglia and Tsang's method. */
    private static double gamma(double shape, Random random) {
        if (shape < 1) {
            return gamma(shape + 1, random) * StrictMath.pow(random.nextDouble(), 1 / shape);
        }
        double d = shape - 1.0 / 3;
        while (true) {
            double x = random.nextGaussian();
            double v = StrictMath.pow(1 + x / Math.sqrt(9 * d), 3);
            if (v > 0 && StrictMath.log(random.nextDouble()) < x * x / 2 + d - d * v + d * StrictMath.log(v)) {
                return d * v;
            }
        }
    }
}
