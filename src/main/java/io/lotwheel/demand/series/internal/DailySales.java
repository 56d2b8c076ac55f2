package io.lotwheel.demand.series.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.DemandHistory;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A sales history on the line's working days. Days of which nothing is known are left out. What was sold while the
 * line was closed had to be made before: a weekend's sales count on the working day before it, and those of a longer
 * closure are spread over the four weeks before it.
 */
public final class DailySales {
    private static final int LONGEST_WEEKEND = 4;
    private static final int BUILD_AHEAD_DAYS = 20;

    /** A first sale is a launch if the wait for it is this many times the product's longest later pause. */
    private static final int LAUNCH_PAUSES = 2;

    private static final int SHORTEST_WAIT_FOR_LAUNCH = 10;

    private final DatedQuantities sales;
    private final List<LocalDate> dates;
    private final long[] epochDays;

    public DailySales(DatedQuantities sales, WorkingDays workingDays) {
        this.sales = sales;
        dates = List.copyOf(workingDays.within(sales.covered()));
        epochDays = dates.stream().mapToLong(LocalDate::toEpochDay).toArray();
    }

    public List<LocalDate> dates() {
        return dates;
    }

    /** The first working day on or after the date, or the number of days if there is none. */
    public int dayOf(LocalDate date) {
        return dayOf(date.toEpochDay());
    }

    private int dayOf(long epochDay) {
        int found = Arrays.binarySearch(epochDays, epochDay);
        return found >= 0 ? found : -found - 1;
    }

    /** The product's units on each working day, net of returns, with a week's or a month's shared out as days vary. */
    public double[] units(String product) {
        Series net = Returns.netted(sales.of(product));
        double[] units = new double[epochDays.length];
        if (units.length == 0) {
            return units;
        }
        int[] from = new int[net.size()];
        int[] days = new int[net.size()];
        for (int i = 0; i < net.size(); i++) {
            from[i] = dayOf(net.firstDay(i));
            days[i] = dayOf((long) net.firstDay(i) + net.days(i)) - from[i];
        }
        var split = new PeriodSplit(product, net, days);
        for (int i = 0; i < net.size(); i++) {
            if (days[i] == 0) {
                addWhileClosed(units, from[i], net.quantity(i));
            } else if (days[i] == 1) {
                units[from[i]] += net.quantity(i);
            } else {
                double[] shares = split.shares(net.firstDay(i), days[i]);
                for (int day = 0; day < days[i]; day++) {
                    units[from[i] + day] += net.quantity(i) * shares[day];
                }
            }
        }
        return units;
    }

    private void addWhileClosed(double[] units, int reopening, double quantity) {
        boolean longClosure = reopening > 0
                && reopening < units.length
                && epochDays[reopening] - epochDays[reopening - 1] - 1 > LONGEST_WEEKEND;
        int end = Math.max(1, reopening);
        int days = longClosure ? Math.min(end, BUILD_AHEAD_DAYS) : 1;
        for (int day = end - days; day < end; day++) {
            units[day] += quantity / days;
        }
    }

    /** The working day from which the product was on sale: 0, unless its first sale came after too long a wait. */
    public int launch(String product) {
        Series net = Returns.netted(sales.of(product));
        if (net.size() == 0) {
            return 0;
        }
        int first = Math.min(dayOf(net.firstDay(0)), Math.max(0, epochDays.length - 1));
        int longestPause = IntStream.range(0, net.size())
                .map(i -> pauseAfter(net, i))
                .max()
                .orElse(0);
        // A lone order near the end of the history says nothing of the pauses between orders.
        boolean repeated = net.size() > 2;
        return repeated && isUnusual(first, longestPause) ? first : 0;
    }

    /** The date of the product's last sale, if the wait since then is as unusual as one before a launch. */
    public Optional<LocalDate> stop(String product) {
        Series net = Returns.netted(sales.of(product));
        if (net.size() <= 2) {
            return Optional.empty();
        }
        int last = net.size() - 1;
        int wait = pauseAfter(net, last);
        int longest =
                IntStream.range(0, last).map(i -> pauseAfter(net, i)).max().orElse(0);
        return Optional.of(net.period(last).last()).filter(date -> isUnusual(wait, longest));
    }

    private int pauseAfter(Series net, int index) {
        int next = index + 1 < net.size() ? dayOf(net.firstDay(index + 1)) : epochDays.length;
        return Math.max(0, next - dayOf((long) net.firstDay(index) + net.days(index)));
    }

    private static boolean isUnusual(int wait, int longestPause) {
        return wait >= SHORTEST_WAIT_FOR_LAUNCH && wait > LAUNCH_PAUSES * longestPause;
    }

    /** For the engine, which is told the usual period only to judge how thin the history is. */
    public DemandHistory history(Line line) {
        Map<String, double[]> series = new LinkedHashMap<>();
        for (Product product : line.products()) {
            // Nothing but zeros is the row of a product that is yet to come, whose demand the product table gives.
            if (sales.of(product.code()).size() > 0) {
                double[] units = units(product.code());
                series.put(product.code(), Arrays.copyOfRange(units, launch(product.code()), units.length));
            }
        }
        int[] lengths = sales.products().values().stream()
                .mapToInt(Series::longestPeriod)
                .sorted()
                .toArray();
        int calendarDays = sales.covered().stream().mapToInt(DateRange::days).sum();
        return new DemandHistory(
                series,
                lengths.length == 0
                        ? 1
                        : Math.max(1, (double) lengths[lengths.length / 2] * dates.size() / calendarDays));
    }

    /** The mean a working day over the last 365 days, or since the launch. */
    public double level(String product) {
        if (dates.isEmpty()) {
            return 0;
        }
        double[] units = units(product);
        int from = Math.max(launch(product), dayOf(epochDays[epochDays.length - 1] - 364));
        return Arrays.stream(units, from, units.length).average().orElse(0);
    }
}
