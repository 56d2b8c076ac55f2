package io.lotwheel.engine.cyclic;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.search.internal.Bisection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns timed runs into a schedule by working out the stock that it must start with. */
public final class OpeningStock {
    private static final int BISECTIONS = 60;

    private OpeningStock() {}

    /** The schedule with the least opening stock that keeps each safety stock and service level. */
    public static Schedule leastFor(Line line, double cycleDays, List<Run> runs) {
        Map<String, Double> opening = new LinkedHashMap<>();
        StockCurve.of(line, Map.of(), runs, cycleDays)
                .forEach((code, fromZero) -> opening.put(code, least(line.product(code), fromZero, cycleDays)));
        return new Schedule(cycleDays, opening, runs);
    }

    private static double least(Product product, StockCurve fromZero, double cycleDays) {
        double level = fromZero.lowest();
        if (product.serviceLevel() < 1) {
            level = Bisection.edge(
                    level,
                    fromZero.highest(),
                    BISECTIONS,
                    tried -> fromZero.daysAtOrAbove(tried) >= product.serviceLevel() * cycleDays);
        }
        return product.limits().safetyStock() - level;
    }
}
