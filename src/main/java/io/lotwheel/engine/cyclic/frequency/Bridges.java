package io.lotwheel.engine.cyclic.frequency;

import io.lotwheel.engine.cyclic.timing.LineTable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/** Rids an order of forbidden changeovers: a later run is brought forward, or else extra runs bridge the gap. */
final class Bridges {
    private static final int LOOK_AHEAD = 12;

    private final LineTable table;

    /** Moves on with every bridge, so that the extra runs do not all fall to one product. */
    private int firstTried;

    /** The line must have a chain of allowed changeovers from every product to every other. */
    Bridges(LineTable table) {
        this.table = table;
    }

    int[] mend(int[] order) {
        if (!table.hasChangeovers()) {
            return order;
        }
        int[] runs = order.clone();
        IntStream.Builder mended = IntStream.builder();
        for (int run = 0; run < runs.length; run++) {
            mended.add(runs[run]);
            bringAllowedRunForward(runs, run);
            bridge(runs[run], runs[(run + 1) % runs.length]).forEach(mended::add);
        }
        return mended.build().toArray();
    }

    private boolean allowed(int before, int after) {
        return !table.setup(before, after).forbidden();
    }

    private void bringAllowedRunForward(int[] runs, int run) {
        for (int later = run + 1; later < Math.min(runs.length, run + LOOK_AHEAD); later++) {
            int product = runs[later];
            if (allowed(runs[run], product)) {
                System.arraycopy(runs, run + 1, runs, run + 2, later - run - 1);
                runs[run + 1] = product;
                return;
            }
        }
    }

    /** The fewest products that lead from one to the other, found breadth first. */
    private Deque<Integer> bridge(int from, int to) {
        Deque<Integer> path = new ArrayDeque<>();
        if (!allowed(from, to)) {
            int[] reachedFrom = new int[table.size()];
            for (int product = lastBefore(from, to, reachedFrom); product != from; product = reachedFrom[product]) {
                path.addFirst(product);
            }
            firstTried = path.getLast() + 1;
        }
        return path;
    }

    private int lastBefore(int from, int to, int[] reachedFrom) {
        Arrays.fill(reachedFrom, -1);
        reachedFrom[from] = from;
        Deque<Integer> queue = new ArrayDeque<>();
        for (int before = from; ; before = queue.remove()) {
            for (int i = 0; i < reachedFrom.length; i++) {
                int product = (firstTried + i) % reachedFrom.length;
                if (reachedFrom[product] < 0 && allowed(before, product)) {
                    reachedFrom[product] = before;
                    if (allowed(product, to)) {
                        return product;
                    }
                    queue.add(product);
                }
            }
        }
    }
}
