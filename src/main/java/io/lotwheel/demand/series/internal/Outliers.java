package io.lotwheel.demand.series.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds sales that stand far above a product's others. Orders are skewed, so they are compared by their cube roots,
 * which are close to normal for gamma-like demand (Wilson and Hilferty), and by median and MAD, which outliers do not move.
 */
public final class Outliers {
    private static final double DEVIATIONS = 4.5;
    private static final double MAD_TO_DEVIATION = 1.4826;
    private static final double LEAST_MULTIPLE = 3;
    private static final int FEWEST_SALES = 12;
    private static final int MOST_LISTED = 10;

    /** A sale beside the usual one: the median of the product's sales for as many days. */
    public record Outlier(DateRange period, double quantity, double usual) {}

    private Outliers() {}

    /** The largest first. The series must be net of returns. */
    public static List<Outlier> of(Series sales) {
        if (sales.size() < FEWEST_SALES) {
            return List.of();
        }
        return IntStream.of(1, 7, 28)
                .boxed()
                .flatMap(grain -> ofGrain(sales, grain).stream())
                .sorted(Comparator.comparingDouble(Outlier::quantity).reversed())
                .limit(MOST_LISTED)
                .toList();
    }

    private static List<Outlier> ofGrain(Series sales, int grain) {
        int[] alike = alike(sales, grain);
        if (alike.length < FEWEST_SALES) {
            return List.of();
        }
        double usual = usual(sales, alike);
        double root = Math.cbrt(usual);
        double deviation = MAD_TO_DEVIATION
                * median(Arrays.stream(alike)
                        .mapToDouble(i -> Math.abs(Math.cbrt(sales.quantity(i)) - root))
                        .toArray());
        double limit = Math.max(LEAST_MULTIPLE * usual, Math.pow(root + DEVIATIONS * deviation, 3));
        return Arrays.stream(alike)
                .filter(i -> sales.quantity(i) > limit)
                .mapToObj(i -> new Outlier(sales.period(i), sales.quantity(i), usual))
                .toList();
    }

    /** The net sales, with the figure of each of these dates lowered to the usual one. */
    public static Series excluding(Series sales, Collection<LocalDate> dates) {
        Series net = Returns.netted(sales);
        var calmer = new Series.Builder();
        for (int i = 0; i < net.size(); i++) {
            DateRange period = net.period(i);
            boolean excluded = dates.stream().anyMatch(period::contains);
            calmer.add(period, excluded ? Math.min(net.quantity(i), usualBesides(net, i)) : net.quantity(i));
        }
        return calmer.build(net.covered());
    }

    private static double usualBesides(Series sales, int index) {
        return usual(
                sales,
                Arrays.stream(alike(sales, grain(sales.days(index))))
                        .filter(i -> i != index)
                        .toArray());
    }

    private static int grain(int days) {
        return days == 1 ? 1 : days <= 7 ? 7 : 28;
    }

    private static int[] alike(Series sales, int grain) {
        return IntStream.range(0, sales.size())
                .filter(i -> grain(sales.days(i)) == grain)
                .toArray();
    }

    private static double usual(Series sales, int[] indexes) {
        return median(Arrays.stream(indexes).mapToDouble(sales::quantity).toArray());
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values.length == 0 ? 0 : (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }
}
