package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.cyclic.EvenPattern;
import io.lotwheel.engine.cyclic.period.PeriodRange;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The best wheel so far. Of two that cost the same, it keeps the one with fewer runs. Costs leave out safety stock. Several threads may offer wheels. */
final class BestWheel {
    /** Costs this close, as a share, count as the same. */
    static final double TIE = 1e-9;

    private static final double OVERRUN = 1e-9;

    /** With changeovers nothing is proven, and a wheel with e times the runs must save this share of the cost. */
    private static final double PRICE_OF_LENGTH = 0.001;

    /** The best wheel as a search holds it. */
    static final class Packed {
        final double period;
        final int[] multipliers;
        final int[] offsets;
        final int[] order;

        Packed(Layout layout, double period) {
            this.period = period;
            multipliers = layout.multipliers.clone();
            offsets = layout.offsets.clone();
            order = layout.order.clone();
        }
    }

    private final Lots lots;
    private final DoubleConsumer listener;
    private volatile double cost = Double.POSITIVE_INFINITY;
    private long runs = Long.MAX_VALUE;
    private @Nullable EvenPattern pattern;
    private @Nullable Packed packed;
    private Optional<String> openEndedNote = Optional.empty();

    BestWheel(Lots lots, DoubleConsumer listener) {
        this.lots = lots;
        this.listener = listener;
    }

    double cost() {
        return cost;
    }

    Optional<EvenPattern> pattern() {
        return Optional.ofNullable(pattern);
    }

    synchronized Optional<Packed> packed() {
        return Optional.ofNullable(packed);
    }

    Optional<String> openEndedNote() {
        return openEndedNote;
    }

    /** The most that a wheel with at least this many runs may cost, to be sure that {@link #offer} takes it. */
    double target(double fewestRuns) {
        return cost * (fewestRuns < runs - 0.5 ? 1 + TIE : 1 - TIE);
    }

    /** Finds the best period at which this layout fits, and returns whether that makes it the best wheel. */
    synchronized boolean offer(Layout layout) {
        long itsRuns = Lots.runsPerCycle(layout.multipliers);
        PeriodRange periods = lots.periodsFor(layout.multipliers);
        layout.layOut(1);
        if (itsRuns > lots.mostRuns || layout.usesForbiddenChangeover()) {
            return false;
        }
        double holding = lots.holding(layout.multipliers);
        double toBeat = cost * (itsRuns < runs ? 1 + 2 * TIE : 1 - TIE / 2);
        if (lots.line.setupsDependOnOrder() && itsRuns > runs) {
            toBeat *= 1 - PRICE_OF_LENGTH * StrictMath.log((double) itsRuns / runs);
        }
        while (layout.criticalLoad <= 1 + OVERRUN) {
            if (layout.criticalSetupDays > 0) {
                periods = periods.atLeast(layout.criticalSetupDays / Math.max(0, 1 - layout.criticalLoad));
            }
            if (!(periods.cost(layout.setupCost, holding) < toBeat)) {
                return false;
            }
            double period = periods.best(layout.setupCost, holding);
            layout.layOut(period);
            if (layout.criticalSetupDays / period + layout.criticalLoad <= 1 + OVERRUN) {
                cost = layout.setupCost / period + holding * period;
                runs = itsRuns;
                packed = new Packed(layout, period);
                pattern = layout.pattern(period);
                openEndedNote = periods.openEndedNote(layout.setupCost, holding);
                listener.accept(cost);
                return true;
            }
        }
        return false;
    }
}
