package io.lotwheel.demand.series.internal;

/**
 * Takes returns and reversals off the sales that they undo. Netting them on their own day would leave an order that
 * was cancelled a week later in the history as a peak, and the day of its cancellation as a hole.
 */
public final class Returns {
    private static final int LOOK_BACK_DAYS = 90;

    private Returns() {}

    /** Without negative quantities. What no sale of the last 90 days can account for was sold earlier, and is dropped. */
    public static Series netted(Series series) {
        double[] left = new double[series.size()];
        boolean any = false;
        for (int i = 0; i < left.length; i++) {
            left[i] = Math.max(0, series.quantity(i));
            any |= series.quantity(i) < 0;
        }
        if (!any) {
            return series;
        }
        for (int i = 0; i < left.length; i++) {
            if (series.quantity(i) < 0) {
                undo(series, left, i);
            }
        }
        var net = new Series.Builder();
        for (int i = 0; i < left.length; i++) {
            net.add(series.firstDay(i), series.days(i), left[i]);
        }
        return net.build(series.covered());
    }

    /** From the latest sale that is large enough, or else from the latest sales one after another. */
    private static void undo(Series series, double[] left, int index) {
        int latest = index;
        while (latest + 1 < left.length && series.firstDay(latest + 1) == series.firstDay(index)) {
            latest++;
        }
        int earliest = index;
        while (earliest > 0 && series.firstDay(earliest - 1) >= series.firstDay(index) - LOOK_BACK_DAYS) {
            earliest--;
        }
        double returned = -series.quantity(index);
        for (int i = latest; i >= earliest; i--) {
            if (left[i] >= returned) {
                left[i] -= returned;
                return;
            }
        }
        for (int i = latest; i >= earliest && returned > 0; i--) {
            double taken = Math.min(left[i], returned);
            left[i] -= taken;
            returned -= taken;
        }
    }
}
