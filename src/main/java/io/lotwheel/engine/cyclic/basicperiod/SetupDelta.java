package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.model.Setup;
import java.util.Arrays;

/**
 * What a move does to a period's mean setups, worked out near the places that it touched. A product's periods are the
 * bits of a word, so the predecessors of all its runs are found in one short walk back through the order.
 */
final class SetupDelta {
    private final SetupTable setups;
    private final int periods;
    private final long allPeriods;

    /** The annealer's own arrays. */
    private final int[] order;

    private final long[] periodsOf;
    private final int[] position;

    /** By product: the priced setups of its runs in one cycle, as they stand and as the last move would leave them. */
    private final double[] entering;

    private final double[] proposed;
    private final int[] touched;
    private final boolean[] isTouched;
    private int touches;
    private double price;
    private double forbiddenWeight;

    /** A cycle has at most 64 periods. */
    SetupDelta(SetupTable setups, int periods, int[] order) {
        this.setups = setups;
        this.periods = periods;
        this.order = order;
        allPeriods = -1L >>> (Long.SIZE - periods);
        periodsOf = new long[order.length];
        position = new int[order.length];
        entering = new double[order.length];
        proposed = new double[order.length];
        touched = new int[order.length];
        isTouched = new boolean[order.length];
        reordered(0, order.length);
    }

    void assigned(int product, int multiplier, int offset) {
        periodsOf[product] = Long.divideUnsigned(allPeriods, -1L >>> (Long.SIZE - multiplier)) << offset;
    }

    void reordered(int from, int to) {
        for (int place = from; place < to; place++) {
            position[order[place]] = place;
        }
    }

    int position(int product) {
        return position[product];
    }

    /** Starts afresh, with setup time at this price a day. */
    void reprice(double priceOfTime, double weightOfForbidden) {
        price = priceOfTime;
        forbiddenWeight = weightOfForbidden;
        Arrays.setAll(entering, product -> enteringAt(position[product]));
        forget();
    }

    /** Tells that the product at this place, or the one before it, is not what it was. */
    void touch(int place) {
        long followed = 0;
        for (int steps = 0, at = place % order.length; steps < order.length && followed != allPeriods; steps++) {
            int product = order[at];
            if (!isTouched[product]) {
                isTouched[product] = true;
                touched[touches++] = product;
                proposed[product] = enteringAt(at);
            }
            followed |= steps > 0 ? periodsOf[product] : 0;
            if (++at == order.length) {
                at = 0;
                followed = (followed << 1 | followed >>> (periods - 1)) & allPeriods;
            }
        }
    }

    /** The change in a period's mean priced setups, over all that was touched. */
    double change() {
        double change = 0;
        for (int i = 0; i < touches; i++) {
            change += proposed[touched[i]] - entering[touched[i]];
        }
        return change / periods;
    }

    void keep() {
        for (int i = 0; i < touches; i++) {
            entering[touched[i]] = proposed[touched[i]];
        }
        forget();
    }

    void forget() {
        for (; touches > 0; touches--) {
            isTouched[touched[touches - 1]] = false;
        }
    }

    private double enteringAt(int place) {
        int product = order[place];
        double sum = 0;
        long open = periodsOf[product];
        for (int at = place; open != 0; ) {
            if (at == 0) {
                at = order.length;
                open = (open >>> 1 | open << (periods - 1)) & allPeriods;
            }
            long met = open & periodsOf[order[--at]];
            if (met != 0) {
                Setup setup = setups.between(order[at], product);
                sum += Long.bitCount(met) * (setup.forbidden() ? forbiddenWeight : setup.cost() + price * setup.days());
                open ^= met;
            }
        }
        return sum;
    }
}
