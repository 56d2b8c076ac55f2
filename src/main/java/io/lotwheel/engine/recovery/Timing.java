package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The run times of a given order (Hanson §3.3 and §4.1, with changeovers, downtime and lot limits).
 *
 * <p>The machine is never idle, and each run makes just what lasts until its product's next start. Every such need rises
 * with what the other runs make, so there is one least solution, in which every run starts as early as it can. If that
 * one is late, so is every other timing of the order. One sweep from the last run to the first finds it; smallest lots
 * push forwards, and take a few sweeps more. It keeps its last result, and serves one thread.
 */
final class Timing {
    private static final double IMPOSSIBLE_DAYS = 1e4;
    private static final int MOST_SWEEPS = 500;

    private final Problem problem;
    private final Machine machine;
    private final int[] lastRun;
    private final double[] made;
    private final double[] left;

    private int[] order = new int[0];
    private int length;
    private Finish finish = Finish.STILL_IN_STOCK;
    private int[] previous = new int[0];
    private double[] busyUntil = new double[0];
    private double[] madeUntil = new double[0];
    private double[] leastUntil = new double[0];
    private double[] start = new double[0];

    private double day;
    private double workEnds;
    private double lateness;
    private double doubt;
    private double worstLateness;
    private int worstProduct;

    Timing(Problem problem) {
        this.problem = problem;
        machine = problem.machine;
        lastRun = new int[machine.size];
        made = new double[machine.size];
        left = new double[machine.size];
    }

    Timing of(int[] products, Finish end) {
        return of(products, products.length, end);
    }

    /** Times the first {@code count} runs of an order. */
    Timing of(int[] products, int count, Finish end) {
        order = products;
        length = count;
        finish = end;
        doubt = 0;
        double setupFaults = link() + closingFault();
        for (int sweeps = 1; ; sweeps++) {
            lateness = setupFaults;
            worstLateness = 0;
            worstProduct = -1;
            if (!findTotals()) {
                return this;
            }
            sweep();
            if (!machine.hasSmallestLots || ruledOut() || !raiseToSmallestLots()) {
                break;
            }
            if (sweeps == MOST_SWEEPS) {
                doubt = 1;
                break;
            }
        }
        doubt += machine.hasIntervals ? daysOverIntervals() : 0;
        return this;
    }

    /** Notes each run's setup and its product's run before. Returns the penalty for forbidden changeovers. */
    private double link() {
        if (previous.length < length) {
            previous = new int[2 * length];
            busyUntil = new double[2 * length];
            madeUntil = new double[2 * length];
            leastUntil = new double[2 * length];
            start = new double[2 * length];
        }
        Arrays.fill(lastRun, -1);
        double busy = problem.downDays;
        double faults = 0;
        for (int run = 0; run < length; run++) {
            double setup = problem.setupDays(order, run);
            if (setup == Double.POSITIVE_INFINITY) {
                faults += IMPOSSIBLE_DAYS;
            } else {
                busy += setup;
            }
            busyUntil[run] = busy;
            int before = lastRun[order[run]];
            previous[run] = before;
            leastUntil[run] = (before < 0 ? 0 : leastUntil[before]) + shortest(run);
            lastRun[order[run]] = run;
        }
        return faults;
    }

    /** How far the machine's last setup is from what the cycle expects. */
    private double closingFault() {
        Finish.Landing landing = finish.landing;
        int last = length == 0 ? problem.setUpFor : order[length - 1];
        if (landing == null || (last == landing.product() && (landing.setUp() || length == 0))) {
            return 0;
        }
        boolean oneLot = last == landing.product() && landing.setupDays() == 0;
        return landing.setUp() || oneLot
                ? IMPOSSIBLE_DAYS
                : Math.min(
                        IMPOSSIBLE_DAYS, Math.max(0, machine.setupDays(last, landing.product()) - landing.setupDays()));
    }

    private boolean findTotals() {
        for (int i = 0; i < machine.size; i++) {
            made[i] = lastRun[i] < 0 ? 0 : leastUntil[lastRun[i]];
        }
        day = finish.dated() ? finish.day() : problem.soonest(busyDays(), made, finish);
        workEnds = busyDays();
        if (day == Double.POSITIVE_INFINITY) {
            day = 0;
            lateness += IMPOSSIBLE_DAYS * IMPOSSIBLE_DAYS;
            return false;
        }
        for (int i = 0; i < machine.size; i++) {
            double needed = machine.load[i] * day + problem.lack(i, finish);
            if (lastRun[i] < 0) {
                late(i, machine.load[i] > 0 ? needed / machine.load[i] : needed);
            } else {
                made[i] = Math.max(made[i], needed);
                workEnds += made[i];
            }
        }
        lateness += length > 0 ? Math.max(0, workEnds - day) : 0;
        return true;
    }

    private void sweep() {
        System.arraycopy(made, 0, left, 0, left.length);
        double production = workEnds - busyDays();
        for (int run = length - 1; run >= 0; run--) {
            int product = order[run];
            double load = machine.load[product];
            double others = busyUntil[run] + production - left[product];
            double earlier = 0;
            if (previous[run] < 0) {
                late(product, others - problem.runOut[product]);
                late(product, left[product] - longest(run));
            } else {
                double lasting = load < 1 ? (load * others - problem.spare[product]) / (1 - load) : 0;
                earlier = Math.max(lasting, Math.max(leastUntil[previous[run]], left[product] - longest(run)));
                earlier = Math.min(earlier, left[product]);
            }
            madeUntil[run] = left[product];
            start[run] = others + earlier;
            production -= left[product] - earlier;
            left[product] = earlier;
        }
    }

    private boolean raiseToSmallestLots() {
        boolean raised = false;
        for (int run = 0; run < length; run++) {
            double least = (previous[run] < 0 ? 0 : leastUntil[previous[run]]) + shortest(run);
            raised |= shortest(run) > 0 && runDays(run) < shortest(run) * (1 - 1e-8);
            leastUntil[run] = Math.max(least, madeUntil[run]);
        }
        return raised;
    }

    /** Idle time could mend a wait that is too long, so this is a doubt, and no proof rests on it. */
    private double daysOverIntervals() {
        double over = 0;
        for (int run = 0; run < length; run++) {
            int product = order[run];
            double limit = machine.longestInterval[product];
            if (previous[run] >= 0) {
                over += Math.max(0, start[run] - start[previous[run]] - limit);
            }
            if (run == lastRun[product] && Double.isFinite(limit)) {
                Finish.Landing landing = finish.landing;
                double next = day + (landing == null ? 0 : landing.nextStarts().daysUntil(product));
                over += Math.max(0, next - start[run] - limit);
            }
        }
        return over;
    }

    private double shortest(int run) {
        return run == length - 1 && finish.lastRunGoesOn() ? 0 : machine.shortestRun[order[run]];
    }

    private double longest(int run) {
        int product = order[run];
        Finish.Landing landing = finish.landing;
        return run == length - 1 && landing != null && landing.setUp()
                ? Math.max(0, machine.longestRun[product] - landing.lot() * machine.daysPerUnit[product])
                : machine.longestRun[product];
    }

    private void late(int product, double days) {
        if (days > 0) {
            lateness += days;
            if (days > worstLateness) {
                worstLateness = days;
                worstProduct = product;
            }
        }
    }

    boolean feasible() {
        return miss() <= Problem.slack(day);
    }

    /** Whether no timing of this order can meet the finish. */
    boolean ruledOut() {
        return lateness > Problem.slack(day);
    }

    /** By how many days in all the order misses its deadlines and limits. */
    double miss() {
        return lateness + doubt;
    }

    /** The product that misses by most, or −1. */
    int worstProduct() {
        return worstProduct;
    }

    double day() {
        return day;
    }

    double workEnds() {
        return workEnds;
    }

    /** Downtime and setups. */
    double busyDays() {
        return length == 0 ? problem.downDays : busyUntil[length - 1];
    }

    double start(int run) {
        return start[run];
    }

    double runDays(int run) {
        return madeUntil[run] - (previous[run] < 0 ? 0 : madeUntil[previous[run]]);
    }

    boolean firstOfItsProduct(int run) {
        return previous[run] < 0;
    }

    /** The days for which each product runs in all. The array is this timing's own. */
    double[] made() {
        return made;
    }

    /** The runs, without a first one that makes nothing and needs no setup. */
    List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        double free = problem.downDays;
        for (int run = 0; run < length; run++) {
            Product product = machine.line.product(order[run]);
            double days = runDays(run);
            double begins = free + problem.setupDays(order, run);
            if (run > 0 || order[0] != problem.setUpFor || days > 1e-13 * day) {
                runs.add(new Run(product.code(), free, begins, begins + days, days * product.ratePerDay()));
            }
            free = begins + days;
        }
        return runs;
    }
}
