package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.search.Effort;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Packs a ladder's multipliers, for which windows that fit the period are all that it takes. */
final class LadderPacker extends Packer {
    private final Ladder ladder;
    private final Windows windows;

    /** No packing that extends the present one has a shorter window. */
    private final double[] lengths;

    private final double[] lengthBefore;
    private double total;

    LadderPacker(Lots lots, Ladder ladder, int[] multipliers, Effort effort) {
        super(lots, multipliers, Arrays.stream(ladder.multipliers()).max().orElseThrow(), effort);
        this.ladder = ladder;
        windows = new Windows(ladder);
        lengths = new double[windows.count()];
        lengthBefore = new double[lots.size];
    }

    @Override
    int[] levels(int multiplier) {
        int[] rungs = ladder.stepsTo(multiplier);
        return IntStream.range(1, rungs.length)
                .flatMap(at -> IntStream.of(rungs[at], rungs[at - 1]))
                .toArray();
    }

    @Override
    boolean begin() {
        windows.clear();
        Arrays.fill(lengths, 0);
        for (int item = 0; item < count; item++) {
            lengths[window(item)] += days[item] / multipliers[items[item]];
        }
        for (int item = 0; item < count; item++) {
            lengths[window(item)] = Math.max(lengths[window(item)], days[item]);
        }
        total = 0;
        for (double length : lengths) {
            total += length;
        }
        return total <= room;
    }

    @Override
    double fullnessWith(int item, int offset) {
        double peak = windows.peak(multipliers[items[item]], offset) + days[item];
        return total - lengths[window(item)] + peak <= room ? peak : Double.POSITIVE_INFINITY;
    }

    @Override
    void put(int item, int offset) {
        int multiplier = multipliers[items[item]];
        windows.add(multiplier, offset, days[item]);
        lengthBefore[item] = lengths[window(item)];
        resize(item, Math.max(lengthBefore[item], windows.peak(multiplier, offset)));
    }

    @Override
    void take(int item, int offset) {
        windows.add(multipliers[items[item]], offset, -days[item]);
        resize(item, lengthBefore[item]);
    }

    private void resize(int item, double length) {
        total += length - lengths[window(item)];
        lengths[window(item)] = length;
    }

    private int window(int item) {
        return windows.windowOf(multipliers[items[item]]);
    }

    @Override
    boolean canBeSpaced() {
        return true;
    }

    @Override
    Layout layout() {
        return new FixedSetupLayout(lots, multipliers, offsets, ladder.order(multipliers));
    }
}
