package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.model.Setup;
import java.util.Arrays;

/**
 * The layout for changeovers that depend on order. A product can follow different ones in different periods: it pays
 * each true changeover, and starts late enough for the slowest, so that its runs stay evenly spaced.
 */
final class ChangeoverLayout extends Layout {
    private final SetupTable setups;
    private final int periods;
    private final int[] last;
    private final double[] chainSetupDays;
    private final double[] chainLoad;

    /** The mean time of a period's allowed setups. */
    double setupDays;

    /** The mean number of forbidden changeovers in a period. */
    double forbidden;

    /** Every multiplier divides {@code periods}. */
    ChangeoverLayout(Lots lots, SetupTable setups, int periods, int[] multipliers, int[] offsets, int[] order) {
        super(lots, multipliers, offsets, order);
        this.setups = setups;
        this.periods = periods;
        last = new int[periods];
        chainSetupDays = new double[periods];
        chainLoad = new double[periods];
    }

    @Override
    boolean usesForbiddenChangeover() {
        return forbidden > 0;
    }

    @Override
    void layOut(double period) {
        carryOverSetups();
        Arrays.fill(chainSetupDays, 0);
        Arrays.fill(chainLoad, 0);
        setupCost = 0;
        setupDays = 0;
        forbidden = 0;
        for (int product : order) {
            place(product, period);
        }
        setupCost /= periods;
        setupDays /= periods;
        forbidden /= periods;
        int critical = 0;
        for (int at = 1; at < periods; at++) {
            critical = end(at, period) > end(critical, period) ? at : critical;
        }
        criticalSetupDays = chainSetupDays[critical];
        criticalLoad = chainLoad[critical];
    }

    /** Sets, for each period, the product for which the machine is set up as it begins. */
    private void carryOverSetups() {
        Arrays.fill(last, -1);
        int unknown = periods;
        for (int place = order.length - 1; place >= 0 && unknown > 0; place--) {
            int product = order[place];
            for (int at = offsets[product]; at < periods; at += multipliers[product]) {
                int next = at + 1 == periods ? 0 : at + 1;
                if (last[next] < 0) {
                    last[next] = product;
                    unknown--;
                }
            }
        }
        for (int at = 0; unknown > 0; at = (at + 1) % periods) {
            if (last[(at + 1) % periods] < 0 && last[at] >= 0) {
                last[(at + 1) % periods] = last[at];
                unknown--;
            }
        }
    }

    private void place(int product, double period) {
        int multiplier = multipliers[product];
        double start = -1;
        double days = 0;
        double load = 0;
        for (int at = offsets[product]; at < periods; at += multiplier) {
            Setup setup = setups.between(last[at], product);
            if (setup.forbidden()) {
                forbidden++;
                setup = Setup.NONE;
            }
            setupCost += setup.cost();
            setupDays += setup.days();
            double ready = end(at, period) + setup.days();
            if (ready > start) {
                start = ready;
                days = chainSetupDays[at] + setup.days();
                load = chainLoad[at];
            }
        }
        starts[product] = start;
        for (int at = offsets[product]; at < periods; at += multiplier) {
            last[at] = product;
            chainSetupDays[at] = days;
            chainLoad[at] = load + lots.load[product] * multiplier;
        }
    }

    private double end(int at, double period) {
        return chainSetupDays[at] + chainLoad[at] * period;
    }
}
