package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.cyclic.EvenPattern;
import io.lotwheel.engine.cyclic.EvenPattern.Slot;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Gives each product one start within the period, the earliest that the order allows in every period that it uses.
 * Runs are then evenly spaced by construction. It reads the caller's arrays, so a search can change them and lay out
 * again.
 */
abstract class Layout {
    final Lots lots;
    final int[] multipliers;
    final int[] offsets;
    final int[] order;
    final double[] starts;

    /** The mean cost of a period's setups. */
    double setupCost;

    /** The chain of runs that ends last takes {@code criticalSetupDays + criticalLoad·period}. */
    double criticalSetupDays;

    double criticalLoad;

    Layout(Lots lots, int[] multipliers, int[] offsets, int[] order) {
        this.lots = lots;
        this.multipliers = multipliers;
        this.offsets = offsets;
        this.order = order;
        starts = new double[lots.size];
    }

    /** Works out the starts, the setup cost and the critical chain for this period. */
    abstract void layOut(double period);

    boolean usesForbiddenChangeover() {
        return false;
    }

    /** The last lay-out, written with the longest period that describes it. */
    final EvenPattern pattern(double period) {
        int factor = Lots.commonFactor(multipliers);
        return new EvenPattern(
                period * factor,
                Arrays.stream(order)
                        .mapToObj(product -> new Slot(
                                lots.line.product(product).code(),
                                multipliers[product] / factor,
                                offsets[product] / factor,
                                starts[product] + (offsets[product] % factor) * period))
                        .sorted(Comparator.comparingInt(slot -> lots.line.indexOf(slot.product())))
                        .toList());
    }
}
