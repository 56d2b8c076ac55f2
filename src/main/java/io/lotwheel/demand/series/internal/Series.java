package io.lotwheel.demand.series.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One product's quantities in order of time, each for a day, a week or a month. A negative one is a return or a
 * reversal. A covered day without a quantity had none; of any other day nothing is known. The figures are kept in
 * arrays because a line may have millions.
 */
public final class Series {
    public static final Series EMPTY = new Builder().build(List.of());

    private final List<DateRange> covered;
    private final int[] firstDays;
    private final byte[] lengths;
    private final double[] quantities;

    private Series(List<DateRange> covered, int[] firstDays, byte[] lengths, double[] quantities) {
        this.covered = List.copyOf(covered);
        this.firstDays = firstDays;
        this.lengths = lengths;
        this.quantities = quantities;
    }

    public List<DateRange> covered() {
        return covered;
    }

    public boolean covers(LocalDate date) {
        return covered.stream().anyMatch(range -> range.contains(date));
    }

    public int size() {
        return quantities.length;
    }

    public DateRange period(int index) {
        return DateRange.of(LocalDate.ofEpochDay(firstDays[index]), lengths[index]);
    }

    /** As days since 1970. */
    public int firstDay(int index) {
        return firstDays[index];
    }

    public int days(int index) {
        return lengths[index];
    }

    public double quantity(int index) {
        return quantities[index];
    }

    /** The most days that one figure stands for. */
    public int longestPeriod() {
        int longest = 1;
        for (byte length : lengths) {
            longest = Math.max(longest, length);
        }
        return longest;
    }

    /** Net of returns. */
    public double total() {
        return Arrays.stream(quantities).sum();
    }

    /** Net of returns. A week or a month that lies partly in the range counts by its share of days. */
    public double within(DateRange range) {
        long from = range.first().toEpochDay();
        long to = range.last().toEpochDay();
        double sum = 0;
        for (int i = 0; i < size() && firstDays[i] <= to; i++) {
            long days = Math.min(to, firstDays[i] + lengths[i] - 1L) - Math.max(from, firstDays[i]) + 1;
            sum += days > 0 ? quantities[i] * days / lengths[i] : 0;
        }
        return sum;
    }

    /** Each day has the figure of the first series that covers it. A period that is partly replaced keeps the share of its other days. */
    public static Series layered(List<Series> newestFirst) {
        if (newestFirst.size() == 1) {
            return newestFirst.get(0);
        }
        var taken = new BitSet();
        var all = new Builder();
        for (Series series : newestFirst) {
            for (int i = 0; i < series.size(); i++) {
                int end = series.firstDays[i] + series.lengths[i];
                for (int from = taken.nextClearBit(series.firstDays[i]); from < end; ) {
                    int next = taken.nextSetBit(from);
                    int to = next < 0 ? end : Math.min(end, next);
                    all.add(from, to - from, series.quantities[i] * ((double) (to - from) / series.lengths[i]));
                    from = taken.nextClearBit(to);
                }
            }
            series.covered.forEach(range -> taken.set(
                    (int) range.first().toEpochDay(), (int) range.last().toEpochDay() + 1));
        }
        return all.build(DateRange.joined(
                newestFirst.stream().flatMap(series -> series.covered.stream()).toList(), 0));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series series
                && covered.equals(series.covered)
                && Arrays.equals(firstDays, series.firstDays)
                && Arrays.equals(lengths, series.lengths)
                && Arrays.equals(quantities, series.quantities);
    }

    @Override
    public int hashCode() {
        return 31 * covered.hashCode() + Arrays.hashCode(quantities);
    }

    /** Takes quantities in any order, dated 1970 or later. */
    public static final class Builder {
        private int[] firstDays = new int[16];
        private byte[] lengths = new byte[16];
        private double[] quantities = new double[16];
        private int size;

        public Builder add(DateRange period, double quantity) {
            return add((int) period.first().toEpochDay(), period.days(), quantity);
        }

        public Builder add(int firstDay, int days, double quantity) {
            if (firstDay < 0 || days < 1 || days > Byte.MAX_VALUE || !Double.isFinite(quantity)) {
                throw new IllegalArgumentException(quantity + " for " + days + " days from day " + firstDay);
            }
            if (quantity != 0) {
                if (size == quantities.length) {
                    firstDays = Arrays.copyOf(firstDays, 2 * size);
                    lengths = Arrays.copyOf(lengths, 2 * size);
                    quantities = Arrays.copyOf(quantities, 2 * size);
                }
                firstDays[size] = firstDay;
                lengths[size] = (byte) days;
                quantities[size++] = quantity;
            }
            return this;
        }

        public Series build(List<DateRange> covered) {
            long[] order = new long[size];
            for (int i = 0; i < size; i++) {
                order[i] = (long) firstDays[i] << Integer.SIZE | i;
            }
            Arrays.sort(order);
            var series = new Series(covered, new int[size], new byte[size], new double[size]);
            for (int i = 0; i < size; i++) {
                int from = (int) order[i];
                series.firstDays[i] = firstDays[from];
                series.lengths[i] = lengths[from];
                series.quantities[i] = quantities[from];
            }
            return series;
        }
    }
}
