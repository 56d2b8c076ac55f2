package io.lotwheel.demand.series.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shape of one product's sales since its launch.
 *
 * @param level units a working day, over the last 365 days
 * @param spread the standard deviation of a week's sales over their mean, in the same time
 * @param trend the change in a year as a share of the level, or zero where chance could explain it
 * @param season null where none shows, or the history is shorter than two years
 * @param weeksWithSales as a share of all weeks in the last 365 days
 * @param launch null if it was on sale from the start of the history
 * @param stop the date of its last sale, if it has not sold for unusually long
 */
public record DemandPattern(
        double level,
        double spread,
        double trend,
        @Nullable Season season,
        double weeksWithSales,
        @Nullable LocalDate launch,
        @Nullable LocalDate stop) {
    private static final int MONTHS = 12;
    private static final int FEWEST_WEEKS_FOR_TREND = 12;
    private static final double SIGNIFICANT = 3;
    private static final double LEAST_TREND = 0.05;

    /** Two unrelated years of twelve months reach this correlation less than once in a hundred times. */
    private static final double LEAST_CORRELATION = 0.7;

    private static final double LEAST_SWING = 0.25;

    /** The best and the worst month, each with its sales as a multiple of the year's mean. */
    public record Season(Month peak, double peakIndex, Month low, double lowIndex) {}

    /** The sales of one week or month. */
    public record Bucket(LocalDate start, int workingDays, double units) {
        public double perDay() {
            return units / workingDays;
        }
    }

    public static DemandPattern of(DailySales sales, String product) {
        int launch = sales.launch(product);
        double[] units = sales.units(product);
        List<Bucket> weeks = buckets(sales, units, launch, date -> date.with(DayOfWeek.MONDAY));
        if (weeks.isEmpty()) {
            return new DemandPattern(0, 0, 0, null, 0, null, null);
        }
        List<Bucket> lastYear = weeks.subList(Math.max(0, weeks.size() - 52), weeks.size());
        double[] rates = lastYear.stream().mapToDouble(Bucket::perDay).toArray();
        double level = sales.level(product);
        List<Bucket> twoYears = lastTwoYears(buckets(sales, units, launch, date -> date.withDayOfMonth(1)));
        double[] months = twoYears.stream().mapToDouble(Bucket::perDay).toArray();
        Season season =
                twoYears.isEmpty() ? null : season(months, twoYears.get(0).start.getMonth());
        double trend = level == 0 ? 0 : (months.length > 0 ? yearOnYear(months) : slope(lastYear)) / level;
        return new DemandPattern(
                level,
                mean(rates) == 0 ? 0 : deviation(rates) / mean(rates),
                Math.abs(trend) < LEAST_TREND ? 0 : trend,
                season,
                (double) Arrays.stream(rates).filter(rate -> rate > 0).count() / rates.length,
                launch == 0 ? null : sales.dates().get(launch),
                sales.stop(product).orElse(null));
    }

    /** For a picture. */
    public static List<Bucket> buckets(DailySales sales, String product, boolean monthly) {
        return buckets(
                sales,
                sales.units(product),
                sales.launch(product),
                date -> monthly ? date.withDayOfMonth(1) : date.with(DayOfWeek.MONDAY));
    }

    /** Without a first or last one that has less than half the days of the fullest. */
    private static List<Bucket> buckets(DailySales sales, double[] units, int from, UnaryOperator<LocalDate> startOf) {
        Map<LocalDate, Bucket> sums = new TreeMap<>();
        for (int day = from; day < units.length; day++) {
            LocalDate start = startOf.apply(sales.dates().get(day));
            sums.merge(
                    start,
                    new Bucket(start, 1, units[day]),
                    (sum, one) -> new Bucket(start, sum.workingDays + 1, sum.units + one.units));
        }
        List<Bucket> buckets = new ArrayList<>(sums.values());
        int fullest = buckets.stream().mapToInt(Bucket::workingDays).max().orElse(0);
        if (!buckets.isEmpty() && 2 * buckets.get(buckets.size() - 1).workingDays < fullest) {
            buckets.remove(buckets.size() - 1);
        }
        if (!buckets.isEmpty() && 2 * buckets.get(0).workingDays < fullest) {
            buckets.remove(0);
        }
        return buckets;
    }

    /** None unless there are 24 months in a row. */
    private static List<Bucket> lastTwoYears(List<Bucket> months) {
        List<Bucket> last = months.subList(Math.max(0, months.size() - 2 * MONTHS), months.size());
        boolean whole = last.size() == 2 * MONTHS
                && last.get(0).start.plusMonths(2 * MONTHS - 1).equals(last.get(2 * MONTHS - 1).start);
        return whole ? last : List.of();
    }

    /** Each month against the same month a year before, which a season cannot disturb. */
    private static double yearOnYear(double[] months) {
        double[] changes = IntStream.range(0, MONTHS)
                .mapToDouble(month -> months[month + MONTHS] - months[month])
                .toArray();
        return Math.abs(mean(changes)) > SIGNIFICANT * deviation(changes) / Math.sqrt(MONTHS) ? mean(changes) : 0;
    }

    /** The least-squares slope, for a year. */
    private static double slope(List<Bucket> weeks) {
        if (weeks.size() < FEWEST_WEEKS_FOR_TREND) {
            return 0;
        }
        double[] years = weeks.stream()
                .mapToDouble(week -> week.start.toEpochDay() / 365.0)
                .toArray();
        double[] rates = weeks.stream().mapToDouble(Bucket::perDay).toArray();
        double r = correlation(years, rates);
        boolean significant = r * r * (weeks.size() - 2) > SIGNIFICANT * SIGNIFICANT * (1 - r * r);
        return significant ? r * deviation(rates) / deviation(years) : 0;
    }

    /** A season shows where the two years, without their trend, have the same shape. */
    private static @Nullable Season season(double[] months, Month first) {
        double mean = mean(months);
        double perMonth =
                (mean(Arrays.copyOfRange(months, MONTHS, 2 * MONTHS)) - mean(Arrays.copyOf(months, MONTHS))) / MONTHS;
        double[] flat = IntStream.range(0, 2 * MONTHS)
                .mapToDouble(month -> months[month] - perMonth * (month - MONTHS + 0.5))
                .toArray();
        double[] index = IntStream.range(0, MONTHS)
                .mapToDouble(month -> Math.max(0, flat[month] + flat[month + MONTHS]) / (2 * mean))
                .toArray();
        List<Integer> ranked = IntStream.range(0, MONTHS)
                .boxed()
                .sorted(Comparator.comparingDouble(month -> index[month]))
                .toList();
        int low = ranked.get(0);
        int peak = ranked.get(MONTHS - 1);
        boolean repeats = correlation(Arrays.copyOf(flat, MONTHS), Arrays.copyOfRange(flat, MONTHS, 2 * MONTHS))
                > LEAST_CORRELATION;
        return repeats && index[peak] - index[low] > LEAST_SWING
                ? new Season(first.plus(peak), index[peak], first.plus(low), index[low])
                : null;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }

    private static double deviation(double[] values) {
        return Math.sqrt(covariance(values, values));
    }

    private static double covariance(double[] x, double[] y) {
        double meanX = mean(x);
        double meanY = mean(y);
        return IntStream.range(0, x.length)
                        .mapToDouble(i -> (x[i] - meanX) * (y[i] - meanY))
                        .sum()
                / Math.max(1, x.length - 1);
    }

    private static double correlation(double[] x, double[] y) {
        double scale = deviation(x) * deviation(y);
        return scale == 0 ? 0 : covariance(x, y) / scale;
    }
}
