package io.lotwheel.demand.table.internal;

import io.lotwheel.sheets.source.SheetLimits;
import java.util.Arrays;
import java.util.BitSet;

/** The sums of one pass, by product and by the place of a date. Returns are kept apart from sales. */
final class Tally {
    private static final int MOST_SUMS = 20_000_000;

    private static final int GROWTH = 256;
    private static final double[] EMPTY = {};

    private final double[][] forward;
    private final double[][] backward;
    private final BitSet[] stated;
    private long sums;

    Tally(int products) {
        forward = new double[products][];
        backward = new double[products][];
        stated = new BitSet[products];
        Arrays.fill(forward, EMPTY);
        Arrays.fill(backward, EMPTY);
        Arrays.setAll(stated, product -> new BitSet());
    }

    void add(int product, int place, double quantity) {
        stated[product].set(place);
        double[][] side = quantity < 0 ? backward : forward;
        if (place >= side[product].length) {
            int length = (place / GROWTH + 1) * GROWTH;
            sums += length - side[product].length;
            SheetLimits.requireAtMost(MOST_SUMS, sums, "sums by product and date");
            side[product] = Arrays.copyOf(side[product], length);
        }
        side[product][place] += quantity;
    }

    /** The places for which the file has a figure of the product, be it zero. */
    BitSet stated(int product) {
        return stated[product];
    }

    double forward(int product, int place) {
        return place < forward[product].length ? forward[product][place] : 0;
    }

    /** Zero or less. */
    double backward(int product, int place) {
        return place < backward[product].length ? backward[product][place] : 0;
    }

    /** Frees the memory of a product whose sums have been taken. */
    void release(int product) {
        forward[product] = EMPTY;
        backward[product] = EMPTY;
    }
}
