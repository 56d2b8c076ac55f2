package io.lotwheel.engine.policy.internal;

import java.util.SplittableRandom;

/** Gamma variates by the squeeze method of Marsaglia and Tsang (2000), the same on every machine. */
public final class Gamma {
    private Gamma() {}

    /** A draw with a mean of 1 and this standard deviation. */
    public static double draw(double variation, SplittableRandom random) {
        if (variation == 0) {
            return 1;
        }
        double shape = 1 / (variation * variation);
        double boost = shape < 1 ? StrictMath.pow(random.nextDouble(), 1 / shape) : 1;
        double d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
        while (true) {
            double x = random.nextGaussian();
            double root = 1 + x / Math.sqrt(9 * d);
            double v = root * root * root;
            if (v > 0 && StrictMath.log(random.nextDouble()) < x * x / 2 + d - d * v + d * StrictMath.log(v)) {
                return d * v * boost / shape;
            }
        }
    }
}
