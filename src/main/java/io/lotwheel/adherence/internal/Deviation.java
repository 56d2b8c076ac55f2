package io.lotwheel.adherence.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far measurements lie from a planned figure, and how sure that is. Each is Student's t, turned into a normal deviate
 * by Wallace's approximation, z = sqrt((df - 1/2) ln(1 + t² / df)), so that few and many samples share one limit.
 */
public record Deviation(double planned, double measured, double evidence, int samples) {
    private static final int[] WINDOW_WEEKS = {4, 8, 13, 26};
    private static final int REFERENCE_WEEKS = 52;
    private static final double HIGHEST_CORRELATION = 0.8;
    private static final int FEWEST_RUNS = 4;

    /** Figures that never vary are still taken to be uncertain by this share, as they are typed in round numbers. */
    private static final double LEAST_SPREAD = 0.01;

    /**
     * The clearest of several windows that end now. The noise is that of the year before the window, or the window's own
     * where that is greater, so one huge order proves nothing. It is widened where one week follows the last, and by the
     * error of a planned level that was itself a year's mean.
     *
     * @param weeks each week's demand a day, oldest first
     * @param inForce how many of the last weeks the plan has been active
     */
    public static Optional<Deviation> ofDemand(double[] weeks, int inForce, double planned) {
        return windows(weeks, inForce)
                .map(window -> {
                    int end = weeks.length - window.length;
                    double[] before = Arrays.copyOfRange(weeks, Math.max(0, end - REFERENCE_WEEKS), end);
                    int freedom = window.length - 1 + Math.max(0, before.length - 1);
                    double variance = Math.max(
                            (squares(before) + squares(window)) / freedom, squares(window) / (window.length - 1));
                    double correlation = Math.min(HIGHEST_CORRELATION, Math.max(0, autocorrelation(before)));
                    double error = variance
                            * (1 + correlation)
                            / (1 - correlation)
                            * (1.0 / window.length + 1.0 / REFERENCE_WEEKS);
                    return of(window, planned, error, freedom);
                })
                .max(Comparator.comparingDouble(Deviation::evidence));
    }

    /**
     * The clearest window in which the fill rate was below a limit. The spread is the window's own, so one bad week proves
     * nothing.
     */
    public static Optional<Deviation> ofFillRate(double[] weeks, double lowest) {
        return windows(weeks, weeks.length)
                .map(window ->
                        of(window, lowest, squares(window) / (window.length - 1) / window.length, window.length - 1))
                .filter(deviation -> deviation.measured < lowest)
                .max(Comparator.comparingDouble(Deviation::evidence));
    }

    /**
     * The last runs' measurements, each as a multiple of its planned value.
     *
     * @param groups the measurements of every product, whose spreads about their own means are pooled
     */
    public static Optional<Deviation> ofRatios(double[] ratios, Collection<double[]> groups) {
        int freedom =
                groups.stream().mapToInt(group -> Math.max(0, group.length - 1)).sum();
        if (ratios.length < FEWEST_RUNS || freedom == 0) {
            return Optional.empty();
        }
        double pooled = groups.stream().mapToDouble(Deviation::squares).sum() / freedom;
        double variance = Math.max(pooled, squares(ratios) / (ratios.length - 1));
        return Optional.of(of(ratios, 1, variance / ratios.length, freedom));
    }

    private static Stream<double[]> windows(double[] weeks, int most) {
        return IntStream.of(WINDOW_WEEKS)
                .filter(length -> length <= Math.min(most, weeks.length))
                .mapToObj(length -> Arrays.copyOfRange(weeks, weeks.length - length, weeks.length));
    }

    private static Deviation of(double[] values, double planned, double squaredError, int freedom) {
        double measured = mean(values);
        double least = Math.pow(LEAST_SPREAD * Math.max(planned, measured), 2) / values.length;
        double tSquared = measured == planned ? 0 : Math.pow(measured - planned, 2) / Math.max(squaredError, least);
        return new Deviation(
                planned, measured, Math.sqrt((freedom - 0.5) * Math.log1p(tSquared / freedom)), values.length);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }

    private static double squares(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }

    private static double autocorrelation(double[] values) {
        double mean = mean(values);
        double products = IntStream.range(1, values.length)
                .mapToDouble(i -> (values[i] - mean) * (values[i - 1] - mean))
                .sum();
        return products == 0 ? 0 : products / squares(values);
    }
}
