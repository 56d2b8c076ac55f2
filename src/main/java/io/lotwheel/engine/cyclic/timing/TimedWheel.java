package io.lotwheel.engine.cyclic.timing;

import io.lotwheel.engine.cyclic.OpeningStock;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A wheel with its times and lots. It fits the machine and meets demand, but may miss limits. Immutable. */
public final class TimedWheel {
    /** The share by which rounding may take a figure past its limit. */
    static final double ROUNDING = 2e-8;

    private final LineTable table;
    private final int[] order;
    private final double[] starts;
    private final double[] covers;
    private final double cycleDays;
    private final int[] nextRuns;
    private final double cost;
    private final double miss;

    /**
     * Takes over the arrays.
     *
     * @param starts when each run's production starts, counted from that of the first
     * @param covers the days of demand in each lot
     */
    TimedWheel(LineTable table, int[] order, double[] starts, double[] covers, double cycleDays) {
        this.table = table;
        this.order = order;
        this.starts = starts;
        this.covers = covers;
        this.cycleDays = cycleDays;
        nextRuns = nextRuns();
        cost = costPerCycle() / cycleDays;
        miss = Limit.largestMiss(this);
    }

    /** Another strategy's schedule for the table's line. */
    public static TimedWheel of(LineTable table, Schedule schedule) {
        Line line = table.line();
        List<Run> runs = schedule.runs();
        double first = runs.get(0).start();
        return new TimedWheel(
                table,
                runs.stream().mapToInt(run -> line.indexOf(run.product())).toArray(),
                runs.stream().mapToDouble(run -> run.start() - first).toArray(),
                runs.stream()
                        .mapToDouble(run ->
                                run.quantity() / line.product(run.product()).demandPerDay())
                        .toArray(),
                schedule.cycleDays());
    }

    private int[] nextRuns() {
        int[] next = new int[order.length];
        int[] upcoming = new int[table.size()];
        for (int lap = 0; lap < 2; lap++) {
            for (int run = order.length - 1; run >= 0; run--) {
                next[run] = upcoming[order[run]];
                upcoming[order[run]] = run;
            }
        }
        return next;
    }

    private int[] runsOf() {
        int[] runsOf = new int[table.size()];
        for (int product : order) {
            runsOf[product]++;
        }
        return runsOf;
    }

    private double costPerCycle() {
        int[] runsOf = runsOf();
        double[] early = daysEarly();
        double total = 0;
        for (int run = 0; run < order.length; run++) {
            int product = order[run];
            double average = cycleDays / runsOf[product];
            double uneven = covers[run] - average;
            double carried = 2 * covers[run] * early[run] / (1 - table.load(product));
            total += setupBefore(run).cost()
                    + table.holding(product) * average * average
                    + table.unevenness(product) * (uneven * uneven + carried);
        }
        return total;
    }

    /** The days of stock that are left when each run starts. */
    private double[] daysEarly() {
        double[] supplied = new double[table.size()];
        double[] lowest = new double[table.size()];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        double[] early = new double[order.length];
        for (int run = 0; run < order.length; run++) {
            early[run] = supplied[order[run]] - starts[run];
            lowest[order[run]] = Math.min(lowest[order[run]], early[run]);
            supplied[order[run]] += covers[run];
        }
        Arrays.setAll(early, run -> early[run] - lowest[order[run]]);
        return early;
    }

    /** Whether some run starts before its product has run out. */
    boolean carriesStock() {
        return Arrays.stream(daysEarly()).anyMatch(days -> days > 1e-6 * cycleDays);
    }

    /** The cost per day without safety stock. Under a service level the replay may find a little less. */
    public double cost() {
        return cost;
    }

    /** The largest share by which a limit is missed. It is negative if every limit has room. */
    public double miss() {
        return miss;
    }

    public boolean withinLimits() {
        return miss <= ROUNDING;
    }

    /** Within limits beats outside them; then the cheaper wins, or the one that comes closer. */
    public boolean beats(TimedWheel other) {
        return (withinLimits() && other.withinLimits()) ? cost < other.cost : miss < other.miss;
    }

    public int size() {
        return order.length;
    }

    public double cycleDays() {
        return cycleDays;
    }

    LineTable table() {
        return table;
    }

    int product(int run) {
        return order[run];
    }

    double start(int run) {
        return starts[run];
    }

    double cover(int run) {
        return covers[run];
    }

    /** The same product's next run, which is the run itself for a product that runs once. */
    int nextRun(int run) {
        return nextRuns[run];
    }

    double daysBetween(int run, int later) {
        return starts[later] - starts[run] + (later <= run ? cycleDays : 0);
    }

    Setup setupBefore(int run) {
        return table.setup(order[run == 0 ? order.length - 1 : run - 1], order[run]);
    }

    /** A copy to edit. */
    public Wheel wheel() {
        Wheel wheel = new Wheel(order);
        for (int run = 0; run < order.length; run++) {
            int following = wheel.wrap(run + 1);
            double making = table.load(order[run]) * covers[run];
            double idle = daysBetween(run, following)
                    - making
                    - setupBefore(following).days();
            wheel.setDays(run, setupBefore(run).days() + making, idle > ROUNDING * cycleDays ? idle : 0);
        }
        return wheel;
    }

    /**
     * The same order, cycle and idle time with equal lots, most of which then start before their product runs out. That
     * costs more stock, but meets every smallest and largest lot that any timing of this cycle can meet.
     */
    public TimedWheel withEqualLots() {
        int[] runsOf = runsOf();
        double[] equal = new double[order.length];
        double[] moved = new double[order.length];
        double delay = 0;
        for (int run = 0; run < order.length; run++) {
            equal[run] = cycleDays / runsOf[order[run]];
            moved[run] = starts[run] + delay;
            delay += table.load(order[run]) * (equal[run] - covers[run]);
        }
        return new TimedWheel(table, order, moved, equal, cycleDays);
    }

    /** The schedule of a wheel within its limits, beginning with the first run's setup. */
    public Schedule schedule() {
        List<Run> runs = new ArrayList<>(order.length);
        double firstStart = setupBefore(0).days();
        double freeAt = 0;
        for (int run = 0; run < order.length; run++) {
            Product product = table.line().product(order[run]);
            double quantity = Math.min(
                    Math.max(
                            covers[run] * product.demandPerDay(),
                            product.limits().minLot()),
                    product.limits().maxLot());
            Setup setup = setupBefore(run);
            runs.add(Run.of(product, Math.max(freeAt, firstStart + starts[run] - setup.days()), setup, quantity));
            freeAt = runs.get(run).end();
        }
        return OpeningStock.leastFor(table.line(), Math.max(cycleDays, freeAt), runs);
    }
}
