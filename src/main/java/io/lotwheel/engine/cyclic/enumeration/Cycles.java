package io.lotwheel.engine.cyclic.enumeration;

import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Every distinct cycle of one length that makes all products. Cycles that differ only in their starting point count
 * once, and repeats of a shorter cycle not at all: these are the Lyndon words, generated in dictionary order.
 */
final class Cycles {
    private final int[] order;
    private final int[] runsOf;
    private final BiPredicate<Integer, Integer> mayFollow;
    private final Consumer<int[]> visitor;
    private final BooleanSupplier goOn;

    /**
     * Prepares the walk.
     *
     * @param mayFollow given two products, whether the second may come straight after the first
     * @param visitor is lent each cycle, and must not keep the array
     * @param goOn is asked at every step
     */
    Cycles(
            int products,
            int length,
            BiPredicate<Integer, Integer> mayFollow,
            Consumer<int[]> visitor,
            BooleanSupplier goOn) {
        order = new int[length];
        runsOf = new int[products];
        this.mayFollow = mayFollow;
        this.visitor = visitor;
        this.goOn = goOn;
    }

    /** Visits the cycles, and says whether it got through all of them. */
    boolean visitAll() {
        runsOf[0] = 1;
        return extend(1, 1, runsOf.length - 1);
    }

    /** The first {@code filled} runs repeat their first {@code period}, which is the least of its own rotations. */
    private boolean extend(int filled, int period, int missing) {
        if (filled == order.length) {
            if (period == filled && missing == 0 && mayFollow.test(order[filled - 1], order[0])) {
                visitor.accept(order);
            }
            return true;
        }
        int repeated = order[filled - period];
        for (int product = repeated; product < runsOf.length; product++) {
            int stillMissing = runsOf[product] == 0 ? missing - 1 : missing;
            if (stillMissing < order.length - filled && mayFollow.test(order[filled - 1], product)) {
                order[filled] = product;
                runsOf[product]++;
                boolean complete = goOn.getAsBoolean()
                        && extend(filled + 1, product == repeated ? period : filled + 1, stillMissing);
                runsOf[product]--;
                if (!complete) {
                    return false;
                }
            }
        }
        return true;
    }
}
