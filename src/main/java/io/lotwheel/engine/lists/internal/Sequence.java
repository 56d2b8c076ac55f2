package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.PlanningException;
import java.util.Arrays;

/**
 * What the search varies: the turns that products get until the wheel is rejoined, and the pace. Quantities and times
 * follow from it, in {@link TimedSequence}.
 */
final class Sequence {
    int size;
    int[] product = new int[0];

    /** The idle days planned before each step. */
    double[] idle = new double[0];

    /** The days of demand by which the stock may be below its target when each step starts. */
    double[] late = new double[0];

    /** Steps that are left out though their product is needed. Its earlier run then makes more. */
    boolean[] dropped = new boolean[0];

    int rejoinSlot;
    double rejoinDay;
    double rejoinLate;

    /** By product: the days from the rejoining to its next run on the wheel. Shared between copies. */
    double[] waits = new double[0];

    Sequence copy() {
        var copy = new Sequence();
        copy.copyFrom(this);
        return copy;
    }

    void copyFrom(Sequence other) {
        reserve(other.size);
        size = other.size;
        System.arraycopy(other.product, 0, product, 0, size);
        System.arraycopy(other.idle, 0, idle, 0, size);
        System.arraycopy(other.late, 0, late, 0, size);
        System.arraycopy(other.dropped, 0, dropped, 0, size);
        rejoinSlot = other.rejoinSlot;
        rejoinDay = other.rejoinDay;
        rejoinLate = other.rejoinLate;
        waits = other.waits;
    }

    void add(int made, double idleDays) {
        insert(size, made);
        idle[size - 1] = idleDays;
    }

    void insert(int place, int made) {
        reserve(size + 1);
        shift(place, place + 1, size - place);
        size++;
        product[place] = made;
        idle[place] = 0;
        late[place] = 0;
        dropped[place] = false;
    }

    /** Its idle time goes to the step that follows. */
    void remove(int place) {
        if (place + 1 < size) {
            idle[place + 1] += idle[place];
        }
        shift(place + 1, place, size - place - 1);
        size--;
    }

    /** Moves so many steps, so that the first of them comes to a place. Idle time stays where it is. */
    void move(int from, int count, int to) {
        int low = Math.min(from, to);
        int high = Math.max(from, to) + count;
        int cut = to < from ? from : from + count;
        reverse(low, cut);
        reverse(cut, high);
        reverse(low, high);
    }

    void swap(int one, int other) {
        int made = product[one];
        product[one] = product[other];
        product[other] = made;
        double days = late[one];
        late[one] = late[other];
        late[other] = days;
        boolean out = dropped[one];
        dropped[one] = dropped[other];
        dropped[other] = out;
    }

    void scaleIdle(int from, int to, double factor) {
        for (int step = from; step < to; step++) {
            idle[step] *= factor;
        }
    }

    /** Goes on along the wheel until the rejoining is not before a day. */
    void extend(WheelSlots wheel, double day) {
        while (rejoinDay < day) {
            if (size >= Tuning.MOST_STEPS) {
                throw new PlanningException(
                        "These days hold more than " + Tuning.MOST_STEPS + " runs. Ask for fewer days.");
            }
            add(wheel.product[rejoinSlot], wheel.idle[rejoinSlot]);
            rejoinDay += wheel.daysToNext(rejoinSlot);
            rejoinSlot = (rejoinSlot + 1) % wheel.count;
        }
        waits = wheel.waitsFrom(rejoinSlot);
    }

    private void reverse(int from, int to) {
        for (int low = from, high = to - 1; low < high; low++, high--) {
            swap(low, high);
        }
    }

    private void shift(int from, int to, int count) {
        System.arraycopy(product, from, product, to, count);
        System.arraycopy(idle, from, idle, to, count);
        System.arraycopy(late, from, late, to, count);
        System.arraycopy(dropped, from, dropped, to, count);
    }

    private void reserve(int steps) {
        if (steps > product.length) {
            int room = steps + steps / 2 + 8;
            product = Arrays.copyOf(product, room);
            idle = Arrays.copyOf(idle, room);
            late = Arrays.copyOf(late, room);
            dropped = Arrays.copyOf(dropped, room);
        }
    }
}
