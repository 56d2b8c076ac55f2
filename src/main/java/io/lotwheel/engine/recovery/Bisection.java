package io.lotwheel.engine.recovery;

import java.util.function.DoublePredicate;

/** Finds where a yes turns into a no. */
final class Bisection {
    private Bisection() {}

    /** The value nearest to {@code no} that passed the test, or {@code yes} if none did. Neither end is tested. */
    static double edge(double yes, double no, int halvings, DoublePredicate test) {
        double passed = yes;
        double failed = no;
        for (int i = 0; i < halvings; i++) {
            double middle = (passed + failed) / 2;
            if (test.test(middle)) {
                passed = middle;
            } else {
                failed = middle;
            }
        }
        return passed;
    }
}
