package io.lotwheel.engine.model;

/**
 * What a product's runs and stock must respect. An upper limit that is not set is infinite.
 *
 * @param maxIntervalDays the longest time from the start of one run to the start of the next
 */
public record Limits(double safetyStock, double minLot, double maxLot, double maxIntervalDays) {
    public static final Limits NONE = new Limits(0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final double ROUNDING = 1e-9;

    public Limits withSafetyStock(double units) {
        return new Limits(units, minLot, maxLot, maxIntervalDays);
    }

    double fewestBatches(double batchSize) {
        return Math.max(1, Math.ceil(minLot / batchSize - ROUNDING));
    }

    double mostBatches(double batchSize) {
        return Math.floor(maxLot / batchSize + ROUNDING);
    }

    /** Whether the size or the spacing of runs is limited. A safety stock limits neither. */
    public boolean restrictsLots() {
        return minLot > 0 || Double.isFinite(maxLot) || Double.isFinite(maxIntervalDays);
    }
}
