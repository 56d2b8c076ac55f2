package io.lotwheel.engine.recovery;

import java.util.Arrays;

/** Edits of an order of runs. Each returns a new array. */
final class Orders {
    private Orders() {}

    /** The order with the runs from {@code from} up to {@code to} replaced. */
    static int[] splice(int[] order, int from, int to, int... products) {
        int[] edited = Arrays.copyOf(order, order.length - (to - from) + products.length);
        System.arraycopy(products, 0, edited, from, products.length);
        System.arraycopy(order, to, edited, from + products.length, order.length - to);
        return edited;
    }

    static int[] insert(int[] order, int position, int... products) {
        return splice(order, position, position, products);
    }

    static int[] move(int[] order, int from, int count, int to) {
        int[] rest = splice(order, from, from + count);
        return insert(rest, Math.max(0, Math.min(rest.length, to)), Arrays.copyOfRange(order, from, from + count));
    }

    /** Begins with the product that is set up, ends as the finish requires, and repeats no product for nothing. */
    static int[] tidy(int[] order, Problem problem, Finish finish) {
        int[] tidy = new int[order.length + 2];
        int length = 0;
        if (problem.startsFree() && order.length > 0 && order[0] != problem.setUpFor) {
            tidy[length++] = problem.setUpFor;
        }
        for (int product : order) {
            if (length == 0 || tidy[length - 1] != product || problem.machine.mayRepeat(product)) {
                tidy[length++] = product;
            }
        }
        int closing = finish.lastProduct();
        if (closing >= 0 && closing != (length == 0 ? problem.setUpFor : tidy[length - 1])) {
            tidy[length++] = closing;
        }
        return Arrays.copyOf(tidy, length);
    }

    /** The order without the runs in which its timing makes nothing. */
    static int[] withoutEmptyRuns(int[] order, Timing timing) {
        int[] kept = new int[order.length];
        int length = 0;
        for (int run = 0; run < order.length; run++) {
            if (timing.runDays(run) > 1e-12 * timing.day()) {
                kept[length++] = order[run];
            }
        }
        return Arrays.copyOf(kept, length);
    }
}
