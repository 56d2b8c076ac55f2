package io.lotwheel.engine.cyclic.timing;

import io.lotwheel.engine.cyclic.period.PeriodRange;
import io.lotwheel.engine.cyclic.timing.internal.Covers;

/**
 * Times a wheel in a few passes over its runs. It keeps the places and proportions of the wheel's idle time, or spreads
 * idle time evenly if there is none, and chooses only the amount. Every cover is then linear in the cycle length T, so
 * the cost has the form a/T + b + c·T. One instance serves one thread.
 */
public final class QuickTiming {
    private static final double SEARCH_TOLERANCE = 2e-6;
    private static final double PLAN_TOLERANCE = 1e-12;
    private static final double MISSED_CYCLE_PENALTY = 10;

    /** Lets penalties, which are shares of the cost, tell wheels apart on a line where everything is free. */
    static final double LEAST_COST = 1e-12;

    private final LineTable table;
    private final WheelTotals totals;
    private final Covers fromSetups;
    private final Covers fromIdling;
    private final double penalty;
    private double[] idleShares = new double[0];
    private boolean idles;
    private double overCycle;
    private double constant;
    private double timesCycle;
    private double cycleDays;

    /** A lot that misses a limit by a share of the cycle adds that share of the cost, times the penalty. */
    public QuickTiming(LineTable table, double penalty) {
        this.table = table;
        this.penalty = penalty;
        totals = new WheelTotals(table);
        fromSetups = new Covers(table.size(), table::load);
        fromIdling = new Covers(table.size(), table::load);
    }

    /**
     * The cost per day without safety stock, raised by penalties for missed limits. It is infinite if a product is
     * missing or a changeover is forbidden, and may be so if it is above the cutoff.
     */
    public double score(Wheel wheel, double cutoff) {
        return score(wheel, cutoff, SEARCH_TOLERANCE);
    }

    private double score(Wheel wheel, double cutoff, double tolerance) {
        if (!totals.addUp(wheel)) {
            return Double.POSITIVE_INFINITY;
        }
        PeriodRange cycles = totals.cycles();
        double missed = 1;
        if (cycles.isEmpty()) {
            missed += MISSED_CYCLE_PENALTY * (cycles.shortest() / cycles.longest() - 1);
            cycles = new PeriodRange(cycles.shortest(), cycles.shortest(), 0);
        }
        double evenCycle = cycles.best(totals.setupCost(), totals.holding());
        if (missed * (totals.setupCost() / evenCycle + totals.holding() * evenCycle) > cutoff) {
            return Double.POSITIVE_INFINITY;
        }
        solve(wheel, evenCycle > totals.busyCycleDays() || table.limitsLots(), tolerance);
        cycleDays = idles ? cycles.best(overCycle, timesCycle) : totals.busyCycleDays();
        return missed * (table.limitsLots() ? scoreNearLimits(wheel, cycles) : cost(cycleDays));
    }

    /** Writes the times of the last score into the wheel that was scored. */
    public void settle(Wheel wheel) {
        double[] setupDays = totals.nextSetupDays();
        double extra = cycleDays - totals.busyCycleDays();
        for (int run = 0; run < wheel.size(); run++) {
            double busy = setupDays[wheel.wrap(run - 1)] + table.load(wheel.product(run)) * cover(run, cycleDays);
            wheel.setDays(run, busy, idles ? extra * idleShares[run] : 0);
        }
    }

    /** The full timing of a wheel that makes every product with no forbidden changeover. */
    public TimedWheel time(Wheel wheel) {
        score(wheel, Double.POSITIVE_INFINITY, PLAN_TOLERANCE);
        return timed(wheel);
    }

    /** The timing with equal idle time after every run, in a cycle that is longer than the setups require. */
    TimedWheel timeLoosely(int[] order, double cycle) {
        Wheel wheel = new Wheel(order);
        totals.addUp(wheel);
        solve(wheel, true, PLAN_TOLERANCE);
        cycleDays = cycle;
        return timed(wheel);
    }

    private TimedWheel timed(Wheel wheel) {
        double[] setupDays = totals.nextSetupDays();
        double extra = cycleDays - totals.busyCycleDays();
        double[] starts = new double[wheel.size()];
        double[] covers = new double[wheel.size()];
        double clock = 0;
        for (int run = 0; run < starts.length; run++) {
            starts[run] = clock;
            covers[run] = cover(run, cycleDays);
            clock += table.load(wheel.product(run)) * covers[run] + setupDays[run];
            clock += idles ? extra * idleShares[run] : 0;
        }
        return new TimedWheel(table, wheel.order(), starts, covers, cycleDays);
    }

    private void solve(Wheel wheel, boolean mayNeedIdling, double tolerance) {
        fromSetups.solve(wheel.products(), wheel.size(), totals.nextSetupDays(), totals.busyCycleDays(), tolerance);
        double idleDays = wheel.idleDays();
        idles = mayNeedIdling || idleDays > 0;
        if (idles) {
            shareIdleTime(wheel, idleDays);
            fromIdling.solve(wheel.products(), wheel.size(), idleShares, 1, tolerance);
        }
        double fixedPart = 0;
        double mixedPart = 0;
        double growingPart = 0;
        for (int run = 0; run < wheel.size(); run++) {
            int product = wheel.product(run);
            double fixed = cover(run, 0);
            double growing = growth(run) - totals.shareOfCycle(product);
            if (!idles) {
                fixed += growing * totals.busyCycleDays();
                growing = 0;
            }
            double weight = table.unevenness(product);
            fixedPart += weight * fixed * fixed;
            mixedPart += weight * fixed * growing;
            growingPart += weight * growing * growing;
        }
        overCycle = totals.setupCost() + fixedPart;
        constant = 2 * mixedPart + LEAST_COST;
        timesCycle = totals.holding() > 0 ? totals.holding() + growingPart : 0;
    }

    /** The idle days after each run that lengthen the cycle by one day. */
    private void shareIdleTime(Wheel wheel, double idleDays) {
        if (idleShares.length < wheel.size()) {
            idleShares = new double[2 * wheel.size()];
        }
        boolean even = idleDays <= Double.MIN_NORMAL;
        double scale = table.freeShare() / (even ? wheel.size() : idleDays);
        for (int run = 0; run < wheel.size(); run++) {
            idleShares[run] = even ? scale : scale * wheel.idleDays(run);
        }
    }

    private double growth(int run) {
        return idles ? fromIdling.days(run) : 0;
    }

    private double cover(int run, double cycle) {
        return fromSetups.days(run) + (cycle - totals.busyCycleDays()) * growth(run);
    }

    private double cost(double cycle) {
        return overCycle / cycle + constant + timesCycle * cycle;
    }

    /** Chooses between the cheapest cycle length and the nearest that suits every single lot. */
    private double scoreNearLimits(Wheel wheel, PeriodRange cycles) {
        double missed = missedShare(wheel, cycleDays);
        double score = cost(cycleDays) * (1 + penalty * missed);
        if (missed == 0) {
            return score;
        }
        double suited = Math.min(Math.max(suitedCycle(wheel), cycles.first()), cycles.last());
        double suitedScore = cost(suited) * (1 + penalty * missedShare(wheel, suited));
        if (suitedScore < score) {
            cycleDays = suited;
            return suitedScore;
        }
        return score;
    }

    private double suitedCycle(Wheel wheel) {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        for (int run = 0; run < wheel.size(); run++) {
            int product = wheel.product(run);
            if (growth(run) > SEARCH_TOLERANCE) {
                low = Math.max(low, (table.shortestCover(product) - cover(run, 0)) / growth(run));
                high = Math.min(high, (table.longestCover(product) - cover(run, 0)) / growth(run));
            }
        }
        return Math.min(Math.max(cycleDays, Math.min(low, high)), Math.max(low, high));
    }

    private double missedShare(Wheel wheel, double cycle) {
        double days = 0;
        for (int run = 0; run < wheel.size(); run++) {
            int product = wheel.product(run);
            double cover = cover(run, cycle);
            if (cover < table.shortestCover(product)) {
                days += table.shortestCover(product) - cover;
            } else if (cover > table.longestCover(product)) {
                days += cover - table.longestCover(product);
            }
        }
        return days / cycle;
    }
}
