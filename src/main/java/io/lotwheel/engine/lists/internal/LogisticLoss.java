package io.lotwheel.engine.lists.internal;

import java.util.stream.IntStream;

/**
 * The expected shortage E(x + ε)⁺ = s·ln(1 + exp(x/s)), for an error ε that is logistic with scale s. Its exponential
 * tail suits lumpy orders better than the normal's, and its slope, the chance of a shortage, has a closed inverse.
 */
public final class LogisticLoss {
    /** The scale for a standard deviation of one. */
    private static final double SCALE = Math.sqrt(3) / Math.PI;

    private static final int REACH = 12;
    private static final int PER_UNIT = 16;
    private static final double[] TABLE = IntStream.rangeClosed(0, 2 * REACH * PER_UNIT + 1)
            .mapToDouble(i -> StrictMath.log1p(StrictMath.exp((double) i / PER_UNIT - REACH)))
            .toArray();

    private LogisticLoss() {}

    /** The units missed on average, where so many are missed (or, if negative, to spare) when demand is as expected. */
    public static double expected(double shortfall, double deviation) {
        double scale = SCALE * deviation;
        if (shortfall >= REACH * scale) {
            return shortfall;
        }
        if (shortfall <= -REACH * scale) {
            return 0;
        }
        double place = (shortfall / scale + REACH) * PER_UNIT;
        int below = (int) place;
        return scale * (TABLE[below] + (place - below) * (TABLE[below + 1] - TABLE[below]));
    }

    /** The stock that runs out with this chance. Zero from a chance of one half upward. */
    public static double stockFor(double chance, double deviation) {
        return chance >= 0.5 ? 0 : SCALE * deviation * StrictMath.log(1 / chance - 1);
    }
}
