package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.search.Effort;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Packs any multipliers. Products that meet in pairs all meet in one period, so the fullest period is the heaviest
 * clique of meetings. That it fits is not enough: a second search looks for an order in which each product can keep
 * one start in all its periods.
 */
final class SpacingPacker extends Packer {
    /** Sets of products are bits of a long. */
    static final int MOST_PRODUCTS = Long.SIZE - 1;

    private final long[] meets;
    private final double[] ends;
    private final int[] order;

    SpacingPacker(Lots lots, int[] multipliers, int highest, Effort effort) {
        super(lots, multipliers, highest, effort);
        meets = new long[lots.size];
        ends = new double[lots.size];
        order = new int[lots.size];
    }

    @Override
    int[] levels(int multiplier) {
        IntStream.Builder levels = IntStream.builder();
        int rest = multiplier;
        for (int prime = 2; rest > 1; prime++) {
            for (int power = prime; rest % prime == 0; power *= prime, rest /= prime) {
                levels.add(power).add(power / prime);
            }
        }
        return levels.build().toArray();
    }

    /** Multipliers that share no factor meet whatever their offsets. */
    @Override
    boolean begin() {
        for (int item = 0; item < count; item++) {
            meets[item] = 0;
            for (int earlier = 0; earlier < item; earlier++) {
                if (Lots.gcd(multipliers[items[item]], multipliers[items[earlier]]) == 1) {
                    meets[item] |= 1L << earlier;
                    meets[earlier] |= 1L << item;
                }
            }
        }
        return heaviestClique(all()) <= room;
    }

    private long all() {
        return (1L << count) - 1;
    }

    @Override
    double fullnessWith(int item, int offset) {
        double peak = days[item] + heaviestClique(meets[item] | metByChoice(item, offset));
        return peak <= room ? peak : Double.POSITIVE_INFINITY;
    }

    @Override
    void put(int item, int offset) {
        toggle(item, offset);
    }

    @Override
    void take(int item, int offset) {
        toggle(item, offset);
    }

    private void toggle(int item, int offset) {
        long met = metByChoice(item, offset);
        meets[item] ^= met;
        for (long rest = met; rest != 0; rest &= rest - 1) {
            meets[Long.numberOfTrailingZeros(rest)] ^= 1L << item;
        }
    }

    /** The earlier items that this one meets with this offset, but would not with every offset. */
    private long metByChoice(int item, int offset) {
        long met = 0;
        for (int earlier = 0; earlier < item; earlier++) {
            int shared = Lots.gcd(multipliers[items[item]], multipliers[items[earlier]]);
            if (shared > 1 && (offset - offsets[items[earlier]]) % shared == 0) {
                met |= 1L << earlier;
            }
        }
        return met;
    }

    /** A heaviest clique holds the first item or one that does not meet it. If steps run out, it errs low. */
    private double heaviestClique(long among) {
        if (among == 0) {
            return 0;
        }
        double heaviest = 0;
        long left = among;
        long branches = among & ~meets[Long.numberOfTrailingZeros(among)];
        do {
            int item = Long.numberOfTrailingZeros(branches);
            heaviest = Math.max(heaviest, days[item] + heaviestClique(left & meets[item]));
            left ^= 1L << item;
            branches ^= 1L << item;
        } while (branches != 0 && step());
        return heaviest;
    }

    /** An item that meets all the others loses nothing by going first. */
    @Override
    boolean canBeSpaced() {
        Arrays.fill(ends, 0);
        long open = all();
        double clock = 0;
        int placed = 0;
        for (int item = 0; item < count; item++) {
            if ((meets[item] | 1L << item) == all()) {
                clock += days[item];
                ends[item] = clock;
                order[placed++] = items[item];
                open ^= 1L << item;
            }
        }
        return arrange(placed, open, clock, -1);
    }

    /** Tries the orders in which starts never fall, with equal starts in the items' own order. */
    private boolean arrange(int placed, long open, double latestStart, int latestItem) {
        if (latestStart + heaviestClique(open) > room) {
            return false;
        }
        for (long rest = open; rest != 0 && step(); rest &= rest - 1) {
            int item = Long.numberOfTrailingZeros(rest);
            double start = 0;
            for (long met = meets[item] & ~open; met != 0; met &= met - 1) {
                start = Math.max(start, ends[Long.numberOfTrailingZeros(met)]);
            }
            if (start + days[item] > room) {
                return false;
            }
            if (start > latestStart || (start == latestStart && item > latestItem)) {
                ends[item] = start + days[item];
                order[placed] = items[item];
                if (arrange(placed + 1, open ^ 1L << item, start, item)) {
                    return true;
                }
            }
        }
        return open == 0;
    }

    @Override
    Layout layout() {
        return new FixedSetupLayout(lots, multipliers, offsets, order);
    }
}
