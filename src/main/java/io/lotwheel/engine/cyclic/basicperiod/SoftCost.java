package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.cyclic.period.PeriodRange;
import java.util.Arrays;

/** A wheel's cost at its best period, with a penalty in place of a refusal, so that a search can cross bad ground. */
final class SoftCost {
    private static final double OVERRUN_PENALTY = 30;

    private final Lots lots;
    private final double overrunPrice;

    /** The period of a rotation with no limits, and its daily cost per product: the scale of the problem. */
    final double typicalPeriod;

    final double costPerProduct;

    /** The period that the last call chose. */
    double period;

    /** Whether the last call's setups did not fit. */
    boolean overrun;

    SoftCost(Lots lots) {
        this.lots = lots;
        double setupCost = Arrays.stream(lots.setupCost).sum();
        double holding = Arrays.stream(lots.holding).sum();
        PeriodRange periods =
                PeriodRange.ANY.atLeast(Arrays.stream(lots.setupDays).sum() / lots.freeShare);
        typicalPeriod = periods.best(setupCost, holding);
        double cost = periods.cost(setupCost, holding);
        costPerProduct = (cost > 0 ? cost : 1) / lots.size;
        overrunPrice = OVERRUN_PENALTY * costPerProduct * lots.size / lots.freeShare;
    }

    /**
     * Setups are means per period.
     *
     * @param waste the share of the period that stays idle because the periods are not equally full
     */
    double of(double setupCost, double setupDays, double holding, double waste, double shortest, double longest) {
        double room = lots.freeShare - waste;
        double wanted = longest < Double.POSITIVE_INFINITY ? longest : typicalPeriod;
        if (holding > 0) {
            double needed = room > 0 ? setupDays / room : Double.POSITIVE_INFINITY;
            wanted = holding * needed * needed <= setupCost
                    ? Math.sqrt(setupCost / holding)
                    : Math.min(needed, Math.sqrt((setupCost + overrunPrice * setupDays) / holding));
        }
        period = Math.min(Math.max(wanted > 0 ? wanted : typicalPeriod * 1e-3, shortest), longest);
        overrun = setupDays / period > room + 1e-9;
        return setupCost / period + holding * period + overrunPrice * Math.max(0, setupDays / period - room);
    }

    /** What a day of setups costs in the wheel of the last call: the price at which cost alone would choose its period. */
    double priceOfTime(double setupCost, double setupDays, double holding) {
        return setupDays > 0 ? Math.max(0, holding * period * period - setupCost) / setupDays : 0;
    }

    double forRuns(double runsPerCycle) {
        return costPerProduct * Math.max(0, runsPerCycle - lots.mostRuns - 1e-6);
    }
}
