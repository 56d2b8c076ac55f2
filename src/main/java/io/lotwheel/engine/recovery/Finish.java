package io.lotwheel.engine.recovery;

import org.jspecify.annotations.Nullable;

/** One way for a recovery to end: on a day, with a stock, or at a point of a cycle. */
final class Finish {
    /** Nothing more than that every run starts in time. Each beginning of a good order meets this. */
    static final Finish STILL_IN_STOCK = new Finish(null, Double.NaN, null);

    /** The units to end with, or null for each product's floor. */
    final double @Nullable [] stock;

    final @Nullable Landing landing;
    private final double day;

    /**
     * A point of a cycle: the start of a run's setup, or of its production.
     *
     * @param product the run's
     * @param setUp whether production starts here, so that the recovery's last run and this one are one lot
     * @param setupDays the time that the cycle allows for the run's setup
     */
    record Landing(double rejoinAt, int product, boolean setUp, double setupDays, double lot, NextStarts nextStarts) {}

    /** The days from a landing until the cycle next begins a lot of a product; zero if it never does. */
    @FunctionalInterface
    interface NextStarts {
        double daysUntil(int product);
    }

    private Finish(double @Nullable [] stock, double day, @Nullable Landing landing) {
        this.stock = stock;
        this.day = day;
        this.landing = landing;
    }

    static Finish onDay(double day) {
        return new Finish(null, day, null);
    }

    static Finish withStock(double[] stock, @Nullable Landing landing) {
        return new Finish(stock, Double.NaN, landing);
    }

    /** Whether it is on a given day. If not, the sooner the better. */
    boolean dated() {
        return !Double.isNaN(day);
    }

    double day() {
        return day;
    }

    /** The product that the last run must make, or −1 for any. */
    int lastProduct() {
        return landing != null && landing.setUp() ? landing.product() : -1;
    }

    /** Whether the last run goes on after the finish, so that its part before it may be below the smallest lot. */
    boolean lastRunGoesOn() {
        return stock == null || lastProduct() >= 0;
    }
}
