package io.lotwheel.engine.model.internal;

import java.util.Arrays;

/**
 * A quantity that never falls, as a broken line from day 0. Two corners on one day are a jump, and the curve has the
 * higher value there. Outside its corners it goes on at a steady rate.
 */
public final class CumulativeCurve {
    private final double[] days;
    private final double[] values;
    private final double[] areas;
    private final double rate;
    private final int last;
    private final double lastDay;
    private final double lastValue;

    /** The arrays are kept, and must not change. The first day is 0. */
    CumulativeCurve(double[] days, double[] values, double rate) {
        this.days = days;
        this.values = values;
        this.rate = rate;
        last = days.length - 1;
        lastDay = days[last];
        lastValue = values[last];
        areas = new double[days.length];
        for (int i = 1; i <= last; i++) {
            areas[i] = areas[i - 1] + (days[i] - days[i - 1]) * (values[i] + values[i - 1]) / 2;
        }
    }

    public static CumulativeCurve steady(double rate) {
        return new CumulativeCurve(new double[] {0}, new double[] {0}, rate);
    }

    /** This curve with a margin that is {@code first} on day 0, grows evenly to {@code full} on a day, and then stays. */
    public CumulativeCurve plus(double first, double full, double fullOn) {
        boolean corner = full != first && Arrays.binarySearch(days, fullOn) < 0;
        int place = corner ? cornerAt(fullOn) + 1 : days.length;
        double[] moreDays = new double[days.length + (corner ? 1 : 0)];
        double[] moreValues = new double[moreDays.length];
        for (int i = 0; i < moreDays.length; i++) {
            int own = i < place ? i : i - 1;
            moreDays[i] = i == place ? fullOn : days[own];
            double margin = moreDays[i] >= fullOn ? full : first + (full - first) * moreDays[i] / fullOn;
            moreValues[i] = (i == place ? at(fullOn) : values[own]) + margin;
        }
        return new CumulativeCurve(moreDays, moreValues, rate);
    }

    /** The rate beyond the last corner. */
    public double rate() {
        return rate;
    }

    public int corners() {
        return days.length;
    }

    public double dayOf(int corner) {
        return days[corner];
    }

    public double valueOf(int corner) {
        return values[corner];
    }

    /** The last corner on or before a day, or −1. */
    public int cornerAt(double day) {
        return lastAtMost(days, day);
    }

    public double at(double day) {
        if (day >= lastDay) {
            return lastValue + rate * (day - lastDay);
        }
        int i = cornerAt(day);
        return i < 0
                ? values[0] + rate * day
                : values[i] + (values[i + 1] - values[i]) * (day - days[i]) / (days[i + 1] - days[i]);
    }

    /** The day on which the curve rises above a value: negative if it starts above, and infinite if it never does. */
    public double passes(double value) {
        int i = lastAtMost(values, value);
        if (i < 0) {
            return rate > 0 ? (value - values[0]) / rate : 0;
        }
        if (i == last) {
            return rate > 0 ? days[last] + (value - values[last]) / rate : Double.POSITIVE_INFINITY;
        }
        return days[i] + (days[i + 1] - days[i]) * (value - values[i]) / (values[i + 1] - values[i]);
    }

    /** The area under the curve from day 0. */
    public double areaUntil(double day) {
        int i = day >= lastDay ? last : Math.max(0, cornerAt(day));
        return areas[i] + (day - days[i]) * (values[i] + at(day)) / 2;
    }

    private int lastAtMost(double[] rising, double limit) {
        if (limit >= rising[last]) {
            return last;
        }
        int low = -1;
        int high = last;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (rising[middle] <= limit) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
