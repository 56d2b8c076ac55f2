package io.lotwheel.engine.model.internal;

import io.lotwheel.engine.model.Product;

/**
 * The quantities in which the floor may make a product.
 *
 * @param step its batch, else its pack where whole packs fit the lot limits, else zero
 */
public record LotSizes(double smallest, double largest, double step) {
    private static final double ROUNDING = 1e-7;

    public static LotSizes of(Product product) {
        var limits = new LotSizes(product.smallestLot(), product.largestLot(), product.batch());
        double pack = product.packSize();
        if (limits.step > 0 || pack == 0) {
            return limits;
        }
        double fewest = pack * Math.max(1, Math.ceil(limits.smallest / pack - ROUNDING));
        double most = pack * Math.floor(limits.largest / pack + ROUNDING);
        return fewest <= most ? new LotSizes(fewest, most, pack) : limits;
    }

    /** These sizes without those above a quantity. The smallest always stays. */
    public LotSizes atMost(double quantity) {
        return new LotSizes(smallest, Math.max(smallest, Math.min(largest, wholeStepsIn(quantity))), step);
    }

    /** The smallest size that holds a quantity, or else the largest. */
    public double roundUp(double quantity) {
        double whole = step > 0 ? step * Math.ceil(quantity / step - ROUNDING) : quantity;
        return Math.min(largest, Math.max(smallest, whole));
    }

    public double wholeStepsIn(double quantity) {
        return step > 0 ? step * Math.floor(quantity / step + ROUNDING) : quantity;
    }

    public boolean restricted() {
        return smallest > 0 || step > 0 || Double.isFinite(largest);
    }
}
