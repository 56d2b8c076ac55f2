package io.lotwheel.engine.cyclic.timevarying;

import java.util.Arrays;

/**
 * Accepted moves that wait to be made together, so that they share one timing of the wheel. No two touch the same
 * changeover or the same product, so each one's estimate holds whatever the others do.
 */
final class TransferBatch {
    private static final int NONE = -1;

    /** By run: whether the changeover after it is spoken for, whether it leaves, and where its arrivals begin. */
    private final boolean[] linkTaken;

    private final boolean[] leaving;
    private final int[] firstArrival;
    private final boolean[] productTaken;

    /** Each move's arrivals, with {@link #NONE} behind them. */
    private final int[] arrivals;

    private int stored;
    int moves;
    int addedRuns;

    TransferBatch(int products, int capacity) {
        linkTaken = new boolean[capacity];
        leaving = new boolean[capacity];
        firstArrival = new int[capacity];
        Arrays.fill(firstArrival, NONE);
        productTaken = new boolean[products];
        arrivals = new int[2 * products];
    }

    /** Takes the move, unless it clashes with one that waits. */
    boolean add(PricedWheel wheel, Transfer move) {
        boolean clash =
                (move.arriving > 0 && linkTaken[move.place]) || (move.leaves && linkTaken[wheel.wrap(move.first - 1)]);
        for (int i = 0; i < move.length; i++) {
            int run = wheel.wrap(move.first + i);
            clash |= productTaken[wheel.product[run]] || (move.leaves && linkTaken[run]);
        }
        if (clash) {
            return false;
        }
        for (int i = 0; i < move.length; i++) {
            int run = wheel.wrap(move.first + i);
            productTaken[wheel.product[run]] = true;
            leaving[run] = move.leaves;
            linkTaken[run] |= move.leaves;
        }
        linkTaken[wheel.wrap(move.first - 1)] |= move.leaves;
        if (move.arriving > 0) {
            linkTaken[move.place] = true;
            firstArrival[move.place] = stored;
            System.arraycopy(move.arrivals, 0, arrivals, stored, move.arriving);
            stored += move.arriving;
            arrivals[stored++] = NONE;
        }
        moves++;
        addedRuns += move.addedRuns();
        return true;
    }

    /** Writes the wheel with the moves made, not yet timed, and empties the batch. Idle time stays where it is. */
    void apply(PricedWheel wheel, PricedWheel edited) {
        edited.size = 0;
        double idleAtTheEnd = 0;
        for (int run = 0; run < wheel.size; run++) {
            if (!leaving[run]) {
                edited.append(wheel.product[run], wheel.improvedIdle(run));
            } else if (edited.size > 0) {
                edited.idle[edited.size - 1] += wheel.idle[run];
            } else {
                idleAtTheEnd += wheel.idle[run];
            }
            for (int at = firstArrival[run]; at != NONE && arrivals[at] != NONE; at++) {
                edited.append(arrivals[at], 0);
            }
        }
        edited.idle[edited.size - 1] += idleAtTheEnd;
        Arrays.fill(linkTaken, 0, wheel.size, false);
        Arrays.fill(leaving, 0, wheel.size, false);
        Arrays.fill(firstArrival, 0, wheel.size, NONE);
        Arrays.fill(productTaken, false);
        stored = 0;
        moves = 0;
        addedRuns = 0;
    }
}
