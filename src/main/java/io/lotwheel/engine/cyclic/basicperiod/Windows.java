package io.lotwheel.engine.cyclic.basicperiod;

import java.util.Arrays;
import java.util.List;

/**
 * The time that a ladder's runs take in each period, with one window per chain and one for the multiplier 1. The
 * chains share no factor, so their fullest periods meet at some time: the period must hold the sum of their peaks.
 */
final class Windows {
    private final int[] windowOf;
    private final double[][] loads;

    Windows(Ladder ladder) {
        int[] multipliers = ladder.multipliers();
        windowOf = new int[multipliers[multipliers.length - 1] + 1];
        loads = new double[ladder.chains().size() + 1][];
        loads[0] = new double[1];
        for (int window = 1; window < loads.length; window++) {
            List<Integer> chain = ladder.chains().get(window - 1);
            loads[window] = new double[chain.get(chain.size() - 1)];
            for (int multiplier : chain) {
                windowOf[multiplier] = window;
            }
        }
    }

    int count() {
        return loads.length;
    }

    int windowOf(int multiplier) {
        return windowOf[multiplier];
    }

    void clear() {
        for (double[] window : loads) {
            Arrays.fill(window, 0);
        }
    }

    void add(int multiplier, int offset, double days) {
        double[] window = loads[windowOf[multiplier]];
        for (int period = offset; period < window.length; period += multiplier) {
            window[period] += days;
        }
    }

    /** The fullest of the periods that a run with this multiplier and offset would use, within its window. */
    double peak(int multiplier, int offset) {
        return peak(loads[windowOf[multiplier]], offset, multiplier);
    }

    /** The shortest period that holds every window. */
    double length() {
        double sum = 0;
        for (double[] window : loads) {
            sum += peak(window, 0, 1);
        }
        return sum;
    }

    int emptiestOffset(int multiplier) {
        int emptiest = 0;
        for (int offset = 1; offset < multiplier; offset++) {
            if (peak(multiplier, offset) < peak(multiplier, emptiest)) {
                emptiest = offset;
            }
        }
        return emptiest;
    }

    private static double peak(double[] window, int first, int every) {
        double peak = 0;
        for (int period = first; period < window.length; period += every) {
            peak = window[period] > peak ? window[period] : peak;
        }
        return peak;
    }
}
