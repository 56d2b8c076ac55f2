package io.lotwheel.engine.search.internal;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;

/** Finds where a yes turns into a no. */
public final class Bisection {
    private Bisection() {}

    /** The value nearest to {@code no} that passed the test, or {@code yes} if none did. Neither end is tested. */
    public static double edge(double yes, double no, int halvings, DoublePredicate test) {
        return edge(yes, no, halvings, test, (one, other) -> (one + other) / 2);
    }

    /** The same on a logarithmic scale, for ends above zero that lie orders of magnitude apart. */
    public static double geometricEdge(double yes, double no, int halvings, DoublePredicate test) {
        return edge(yes, no, halvings, test, (one, other) -> Math.sqrt(one * other));
    }

    private static double edge(double yes, double no, int halvings, DoublePredicate test, DoubleBinaryOperator mean) {
        double passed = yes;
        double failed = no;
        for (int i = 0; i < halvings; i++) {
            double middle = mean.applyAsDouble(passed, failed);
            if (test.test(middle)) {
                passed = middle;
            } else {
                failed = middle;
            }
        }
        return passed;
    }
}
