package io.lotwheel.engine.lists.internal;

/**
 * One product's level of demand by exponential smoothing, in Brown's form as a weighted mean: after day t it is
 * Σ wᵗ⁻ˢ·x(s) / Σ wᵗ⁻ˢ, where w halves in the half-life. Its spread comes from the errors of the forecasts that would
 * have been made at the time, so it holds drift and the error of the level itself (Silver, Pyke and Thomas, ch. 3).
 */
public final class Forecast {
    /** Forecasts from fewer days than this are too rough to be judged. */
    private static final int FEWEST_DAYS = 10;

    /** The age in days at which an error counts half. */
    private static final double ERROR_HALF_LIFE = 150;

    /** The square-root rule on single days counts for as much as this many periods of real errors. */
    private static final double PRIOR_PERIODS = 4;

    /** The daily deviation, as a share of the level, that is assumed where the history is too short to show one. */
    public static final double USUAL_VARIATION = 1;

    private final double[] units;
    private final double[] levels;
    private final double[] totals;
    private final double memoryDays;

    /** The forecasts from a product's days, oldest first. A half-life of zero weighs all days alike. */
    public Forecast(double[] units, double halfLifeDays) {
        this.units = units;
        levels = new double[units.length + 1];
        totals = new double[units.length + 1];
        double decay = halfLifeDays > 0 ? StrictMath.pow(0.5, 1 / halfLifeDays) : 1;
        double sum = 0;
        double weight = 0;
        for (int day = 0; day < units.length; day++) {
            sum = sum * decay + units[day];
            weight = weight * decay + 1;
            levels[day + 1] = sum / weight;
            totals[day + 1] = totals[day] + units[day];
        }
        memoryDays = weight;
    }

    /** The units a day to expect from now on. */
    public double level() {
        return levels[units.length];
    }

    /** The days of history that the level rests on, each counted by its weight. */
    public double memoryDays() {
        return memoryDays;
    }

    /** The level as it stood after so many days. */
    public double levelAfter(int days) {
        return levels[days];
    }

    public double unitsOn(int day) {
        return units[day];
    }

    /** The first day from which forecasts are judged, in a history of so many days. */
    public static int firstJudgedDay(int days) {
        return Math.max(FEWEST_DAYS, Math.min(days / 5, 6 * FEWEST_DAYS));
    }

    /** The mean square of the errors over so many days, the recent ones weighing more. Zero if none can be judged. */
    public double meanSquareError(int days) {
        double decay = StrictMath.pow(0.5, 1 / ERROR_HALF_LIFE);
        double squares = 0;
        double weight = 0;
        for (int day = firstJudgedDay(units.length); day + days <= units.length; day++) {
            double error = totals[day + days] - totals[day] - days * levels[day];
            squares = squares * decay + error * error;
            weight = weight * decay + 1;
        }
        return weight > 0 ? squares / weight : 0;
    }

    /** The standard deviation of the error over so many days. */
    public double spread(double days) {
        int window = (int) Math.max(1, Math.round(days));
        double periods = Math.max(0, units.length - firstJudgedDay(units.length) - window + 1) / (double) window;
        double judged = meanSquareError(window) / window;
        double prior = dailyVariance();
        return Math.sqrt(days * (periods * judged + PRIOR_PERIODS * prior) / (periods + PRIOR_PERIODS));
    }

    private double dailyVariance() {
        double mean = totals[units.length] / Math.max(1, units.length);
        if (units.length < FEWEST_DAYS) {
            return USUAL_VARIATION * USUAL_VARIATION * mean * mean;
        }
        double squares = 0;
        for (double unit : units) {
            squares += (unit - mean) * (unit - mean);
        }
        return squares / (units.length - 1);
    }
}
