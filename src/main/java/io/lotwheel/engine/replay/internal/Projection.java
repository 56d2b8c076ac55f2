package io.lotwheel.engine.replay.internal;

import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.model.internal.Shortage;
import java.util.List;
import java.util.Map;

/**
 * What comes of keeping to a list of runs, if demand is as expected. Costs and times are totals over its days.
 *
 * @param curves every product's stock, in the line's order
 * @param shortages the earliest first
 */
public record Projection(
        Map<String, StockCurve> curves,
        List<Shortage> shortages,
        double setupCost,
        double holdingCost,
        double setupDays) {}
