package io.lotwheel.engine.cyclic.timing;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An order of runs that a search edits in place, with the idle time after each run. It also remembers how long each run
 * and its setup took when it was last timed, so that an edit can aim at a point in time.
 */
public final class Wheel {
    private int[] products;
    private double[] busy;
    private double[] idle;
    private int size;

    /** The products in this order, not yet timed. */
    public Wheel(int... order) {
        products = order.clone();
        size = order.length;
        busy = new double[size];
        idle = new double[size];
    }

    public Wheel copy() {
        Wheel copy = new Wheel();
        copy.become(this);
        return copy;
    }

    public void become(Wheel other) {
        size = other.size;
        makeRoom();
        System.arraycopy(other.products, 0, products, 0, size);
        System.arraycopy(other.busy, 0, busy, 0, size);
        System.arraycopy(other.idle, 0, idle, 0, size);
    }

    private void makeRoom() {
        if (products.length < size) {
            products = Arrays.copyOf(products, 2 * size);
            busy = Arrays.copyOf(busy, 2 * size);
            idle = Arrays.copyOf(idle, 2 * size);
        }
    }

    public int size() {
        return size;
    }

    public int[] order() {
        return Arrays.copyOf(products, size);
    }

    /** The live array, which may be longer than the wheel. */
    int[] products() {
        return products;
    }

    public int product(int run) {
        return products[run];
    }

    /** The run at any position, counted round the wheel in either direction. */
    public int wrap(int position) {
        return position >= 0 && position < size ? position : Math.floorMod(position, size);
    }

    public double busyDays(int run) {
        return busy[run];
    }

    public double idleDays(int run) {
        return idle[run];
    }

    public double idleDays() {
        double days = 0;
        for (int run = 0; run < size; run++) {
            days += idle[run];
        }
        return days;
    }

    public void setProduct(int run, int product) {
        products[run] = product;
    }

    public void setIdleDays(int run, double days) {
        idle[run] = days;
    }

    void setDays(int run, double busyDays, double idleDays) {
        busy[run] = busyDays;
        idle[run] = idleDays;
    }

    /** Exchanges two runs. The idle time stays where it is. */
    public void swap(int one, int other) {
        int product = products[one];
        products[one] = products[other];
        products[other] = product;
        double days = busy[one];
        busy[one] = busy[other];
        busy[other] = days;
    }

    /** Takes a run out of a wheel of at least two. The time that it took becomes idle time if it leaves a gap. */
    public void remove(int run, boolean leaveGap) {
        idle[wrap(run - 1)] += idle[run] + (leaveGap ? busy[run] : 0);
        size--;
        System.arraycopy(products, run + 1, products, run, size - run);
        System.arraycopy(busy, run + 1, busy, run, size - run);
        System.arraycopy(idle, run + 1, idle, run, size - run);
    }

    /**
     * Puts a new run straight after another.
     *
     * @param wait how much of the idle time at that place goes before the new run, in days
     */
    public void insertAfter(int before, int product, double busyDays, double wait) {
        int run = before + 1;
        int later = size++ - run;
        makeRoom();
        System.arraycopy(products, run, products, run + 1, later);
        System.arraycopy(busy, run, busy, run + 1, later);
        System.arraycopy(idle, run, idle, run + 1, later);
        products[run] = product;
        setDays(run, busyDays, Math.max(0, idle[before] - Math.max(0, wait)));
        idle[before] -= idle[run];
    }

    /** Takes the time for a run from the nearest idle time, so that runs further away keep their times. */
    public void fitIntoIdleTime(int run) {
        double needed = busy[run];
        for (int step = 0; step < size && needed > 0; step++) {
            int gap = wrap(step % 2 == 0 ? run + step / 2 : run - 1 - step / 2);
            double taken = Math.min(needed, idle[gap]);
            idle[gap] -= taken;
            needed -= taken;
        }
    }

    /** Makes one cycle out of two, which can then be edited to differ. */
    public void repeat() {
        int once = size;
        size *= 2;
        makeRoom();
        System.arraycopy(products, 0, products, once, once);
        System.arraycopy(busy, 0, busy, once, once);
        System.arraycopy(idle, 0, idle, once, once);
    }

    /** Cuts a wheel that only repeats a shorter one down to that one. */
    public void dropRepetitions() {
        size = IntStream.rangeClosed(1, size)
                .filter(length -> size % length == 0)
                .filter(length -> Arrays.equals(products, 0, size - length, products, length, size))
                .findFirst()
                .orElseThrow();
    }
}
