package io.lotwheel.exports;

import io.lotwheel.engine.replay.ScheduleCost.ProductCost;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One column of what a schedule means for a product. */
record ProductFigure(String name, ToDoubleFunction<ProductCost> value) {
    static final List<ProductFigure> ALL = List.of(
            new ProductFigure("runs", ProductCost::runs),
            new ProductFigure("smallest_lot", ProductCost::smallestLot),
            new ProductFigure("largest_lot", ProductCost::largestLot),
            new ProductFigure("longest_interval_days", ProductCost::longestIntervalDays),
            new ProductFigure("peak_stock", ProductCost::peakStock),
            new ProductFigure("setup_cost_per_day", ProductCost::setupCostPerDay),
            new ProductFigure("holding_cost_per_day", ProductCost::holdingCostPerDay));

    @Nullable
    Double of(@Nullable ProductCost cost) {
        return cost == null ? null : value.applyAsDouble(cost);
    }
}
