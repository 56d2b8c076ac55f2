package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.search.Effort;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Decides exactly whether products with given multipliers fit a period, by a search over their offsets, longest run
 * first. Of offsets that only differ by a renumbering of the periods, it tries one.
 */
abstract class Packer {
    private static final double OVERRUN = 1e-12;

    final Lots lots;
    final int[] multipliers;
    final int[] offsets;

    /** The products being packed, longest run first, and their runs' days. */
    final int[] items;

    final double[] days;
    int count;
    double room;

    private final Effort effort;
    private final Map<Integer, int[]> stepsByMultiplier = new HashMap<>();
    private final int[][] steps;
    private final int[] stepsFor;
    private final int[][] users;
    private final double[][] fullness;
    private long patience;

    /** It reads the caller's multipliers, none of which is above {@code highest}. */
    Packer(Lots lots, int[] multipliers, int highest, Effort effort) {
        this.lots = lots;
        this.multipliers = multipliers;
        this.effort = effort;
        offsets = new int[lots.size];
        items = new int[lots.size];
        days = new double[lots.size];
        steps = new int[lots.size][];
        stepsFor = new int[lots.size];
        fullness = new double[lots.size][highest];
        users = new int[highest + 1][];
        Arrays.setAll(users, int[]::new);
    }

    /** Pairs of a divisor of the multiplier and the next coarser one: the levels at which periods can be renumbered. */
    abstract int[] levels(int multiplier);

    /** Prepares for the present items, and returns false if they plainly cannot fit. */
    abstract boolean begin();

    /** How full the item's periods would get with this offset, or infinity if it does not fit. */
    abstract double fullnessWith(int item, int offset);

    abstract void put(int item, int offset);

    abstract void take(int item, int offset);

    /** Whether the items can be evenly spaced with the offsets that they now have. */
    abstract boolean canBeSpaced();

    /** The packing that {@link #fits} last found for all products. */
    abstract Layout layout();

    /** False only if the first {@code count} products provably do not fit. */
    final boolean mayFit(int[] products, int count, double period, long mostSteps) {
        return search(products, count, period, mostSteps) || patience < 0;
    }

    /** Whether all products fit. If the effort runs out, the answer is no. */
    final boolean fits(int[] products, double period) {
        return search(products, products.length, period, Long.MAX_VALUE);
    }

    private boolean search(int[] products, int itemCount, double period, long mostSteps) {
        count = itemCount;
        room = period * (1 + OVERRUN);
        patience = mostSteps;
        for (int item = 0; item < count; item++) {
            insert(item, products[item], period);
        }
        return begin() && place(0);
    }

    private void insert(int filled, int product, double period) {
        if (stepsFor[product] != multipliers[product]) {
            stepsFor[product] = multipliers[product];
            steps[product] = stepsByMultiplier.computeIfAbsent(multipliers[product], this::levels);
        }
        double runDays = lots.runDays(product, multipliers[product], period);
        int at = filled;
        for (; at > 0 && days[at - 1] < runDays; at--) {
            items[at] = items[at - 1];
            days[at] = days[at - 1];
        }
        items[at] = product;
        days[at] = runDays;
    }

    /** Counts one step, and says whether the search may go on. */
    final boolean step() {
        return --patience >= 0 && effort.spend(1);
    }

    private boolean place(int item) {
        if (item == count) {
            return canBeSpaced();
        }
        int product = items[item];
        int multiplier = multipliers[product];
        double[] options = fullness[item];
        for (int offset = 0; offset < multiplier; offset++) {
            options[offset] = isFirstOfItsKind(product, offset) ? fullnessWith(item, offset) : Double.POSITIVE_INFINITY;
        }
        while (true) {
            int offset = 0;
            for (int other = 1; other < multiplier; other++) {
                offset = options[other] < options[offset] ? other : offset;
            }
            if (options[offset] == Double.POSITIVE_INFINITY || !step()) {
                return false;
            }
            options[offset] = Double.POSITIVE_INFINITY;
            if (placeAt(item, offset)) {
                return true;
            }
        }
    }

    private boolean placeAt(int item, int offset) {
        offsets[items[item]] = offset;
        countUsers(items[item], offset, 1);
        put(item, offset);
        boolean packed = place(item + 1);
        take(item, offset);
        countUsers(items[item], offset, -1);
        return packed;
    }

    private boolean isFirstOfItsKind(int product, int offset) {
        int[] levels = steps[product];
        for (int at = 0; at < levels.length; at += 2) {
            int sibling = offset % levels[at] - levels[at + 1];
            if (sibling >= 0 && users[levels[at]][sibling] == 0) {
                return false;
            }
        }
        return true;
    }

    private void countUsers(int product, int offset, int change) {
        int[] levels = steps[product];
        for (int at = 0; at < levels.length; at += 2) {
            users[levels[at]][offset % levels[at]] += change;
        }
    }
}
