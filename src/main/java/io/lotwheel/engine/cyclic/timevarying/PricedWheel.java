package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.cyclic.timing.Wheel;
import io.lotwheel.engine.cyclic.timing.internal.Covers;
import io.lotwheel.engine.model.Setup;
import java.util.Arrays;

/**
 * A timed wheel with the shadow price of time after each run, from which a move's effect is estimated without timing
 * the wheel again. As in Dinkelbach's method, a wheel that costs C a day is improved by any change that lowers
 *
 * <pre>J = Σ setup costs + Σ lot costs − C·T.</pre>
 *
 * A day put in after run k lengthens one cover of every product, and with it that product's lot. Its price ∂J is the
 * sum of those covers' marginal costs, less C.
 */
final class PricedWheel {
    /** The share of the Newton step that idle time takes down its price, each time that the wheel is edited. */
    private static final double IDLE_STEP = 0.5;

    private final LineTable table;
    private final LotCosts lots;
    private final Detours detours;
    /** By product: its last run. */
    final int[] latest;

    private final double[] marginal;

    int size;
    final int[] product;
    final double[] idle;

    /** The setup that follows each run, with its days and the idle time summed in {@link #pause}. */
    final Setup[] link;

    private final double[] pause;
    final double[] cover;

    /** When each run starts, counted from the first. One more entry holds the cycle's length. */
    final double[] start;

    final double[] priceOfTime;

    /** The setup after each run with its time at the price there, and as {@link Detours} has it. */
    final double[] pricedLink;

    final float[] detour;
    final int[] classOf;

    /** The same product's run before and after each run, round the wheel. */
    final int[] previous;

    final int[] next;

    double cycleDays;
    double costPerDay;
    /** About how fast the price of time at a place rises with each day that is moved there, and with each that is added. */
    double curvatureOfShift;

    double curvatureOfGrowth;
    private double pauseDays;

    /** The days by which idle time moves for each unit of its price. */
    private double idleRate;

    PricedWheel(LineTable table, LotCosts lots, Detours detours, int capacity) {
        this.detours = detours;
        classOf = new int[capacity];
        detour = new float[capacity];
        pricedLink = new double[capacity];
        this.table = table;
        this.lots = lots;
        latest = new int[table.size()];
        marginal = new double[capacity];
        product = new int[capacity];
        idle = new double[capacity];
        link = new Setup[capacity];
        pause = new double[capacity];
        cover = new double[capacity];
        start = new double[capacity + 1];
        priceOfTime = new double[capacity];
        previous = new int[capacity];
        next = new int[capacity];
    }

    void append(int itsProduct, double idleDays) {
        product[size] = itsProduct;
        idle[size++] = idleDays;
    }

    int wrap(int position) {
        return position < 0 ? position + size : position >= size ? position - size : position;
    }

    /** A setup's cost with its time at the price after this run. */
    double priced(Setup setup, int run) {
        return priceOfTime[run] > 0 ? setup.cost() + priceOfTime[run] * setup.days() : setup.cost();
    }

    /** The idle time after a run, one step of projected gradient descent further. */
    double improvedIdle(int run) {
        double days = idle[run] - idleRate * priceOfTime[run];
        return days > 0 ? days : 0;
    }

    /** Works out the covers and the cost. It is not a number if the wheel has neither setup time nor idle time. */
    void time(Covers covers, double tolerance) {
        double cost = 0;
        double days = 0;
        for (int run = 0; run < size; run++) {
            Setup setup = table.setup(product[run], product[run + 1 == size ? 0 : run + 1]);
            link[run] = setup;
            pause[run] = setup.days() + idle[run];
            cost += setup.cost();
            days += pause[run];
        }
        pauseDays = days;
        cycleDays = days / table.freeShare();
        covers.solve(product, size, pause, cycleDays, tolerance);
        for (int run = 0; run < size; run++) {
            cover[run] = covers.days(run);
            cost += lots.cost(product[run], cover[run]);
        }
        costPerDay = days > 0 ? (cost + lots.costOfCycle(cycleDays)) / cycleDays : Double.NaN;
    }

    /** Works out the starts, the links between each product's runs, and the prices, after {@link #time}. */
    void price() {
        for (int run = 0; run < size; run++) {
            latest[product[run]] = run;
        }
        double scaling = (lots.marginalCostOfCycle(cycleDays) - costPerDay) * cycleDays;
        double curvature = 0;
        for (int run = 0; run < size; run++) {
            int made = product[run];
            previous[run] = latest[made];
            next[latest[made]] = run;
            latest[made] = run;
            start[run + 1] = start[run] + table.load(made) * cover[run] + pause[run];
            marginal[run] = lots.marginalCost(made, cover[run]);
            scaling += marginal[run] * cover[run];
            curvature += lots.curvature(made, cover[run]) * cover[run] / cycleDays;
        }
        addUpMarginals(scaling);
        for (int run = 0; run < size; run++) {
            marginal[run] += table.load(product[run]) * priceOfTime[run];
        }
        addUpMarginals(scaling);
        int free = 1;
        for (int run = 0; run < size; run++) {
            pricedLink[run] = priced(link[run], run);
            classOf[run] = detours.classOf(product[run]);
            detour[run] = detours.from(product[run])[product[run + 1 == size ? 0 : run + 1]];
            free += idle[run] > 0 || priceOfTime[run] < 0 ? 1 : 0;
        }
        curvatureOfShift = curvature;
        curvatureOfGrowth = curvature
                + (lots.curvatureOfCycle(cycleDays) + costPerDay / cycleDays) / (table.freeShare() * table.freeShare());
        idleRate = IDLE_STEP / (free * curvatureOfGrowth);
    }

    /** The running sum fixes the prices up to a constant. That follows from what scaling every pause does to J. */
    private void addUpMarginals(double scaling) {
        double sum = 0;
        double weighted = 0;
        for (int run = 0; run < size; run++) {
            sum += marginal[run] - marginal[previous[run]];
            priceOfTime[run] = sum;
            weighted += sum * pause[run];
        }
        double constant = (scaling - weighted) / pauseDays;
        for (int run = 0; run < size; run++) {
            priceOfTime[run] += constant;
        }
    }

    Wheel wheel() {
        Wheel wheel = new Wheel(Arrays.copyOf(product, size));
        for (int run = 0; run < size; run++) {
            wheel.setIdleDays(run, idle[run]);
        }
        return wheel;
    }
}
