package io.lotwheel.ui.charts;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.ui.kit.ProductColours;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A timeline as the scripts read it. A run is its product's place, then setup start, start, end and quantity. */
record TimelineSpec(
        List<Row> products, List<float[]> runs, double horizon, double wholeHorizon, List<Timeline.Span> spans) {

    /** @param stock the corners of the stock curve, each a day and a stock */
    record Row(String name, String colour, double demandPerDay, double safetyStock, List<float[]> stock) {}

    static TimelineSpec of(Timeline whole, ProductColours colours, boolean withStock) {
        Timeline shown = whole.drawable();
        Line line = shown.line();
        Map<String, StockCurve> curves =
                withStock ? StockCurve.of(line, shown.openingStock(), shown.runs(), shown.horizon()) : Map.of();
        List<Row> products = line.products().stream()
                .map(product -> new Row(
                        product.code(),
                        colours.of(product.code()),
                        product.demandPerDay(),
                        product.limits().safetyStock(),
                        corners(curves.get(product.code()))))
                .toList();
        List<float[]> runs = shown.runs().stream()
                .map(run -> new float[] {
                    line.indexOf(run.product()),
                    (float) run.setupStart(),
                    (float) run.start(),
                    (float) run.end(),
                    (float) run.quantity()
                })
                .toList();
        return new TimelineSpec(products, runs, shown.horizon(), whole.horizon(), shown.spans());
    }

    /** Stock that only rounding keeps from zero is drawn as zero, or it would pull the axis below it. */
    private static List<float[]> corners(@Nullable StockCurve curve) {
        if (curve == null) {
            return List.of();
        }
        double noise = 1e-6 * Math.abs(curve.highest());
        return curve.points().stream()
                .map(point ->
                        new float[] {(float) point.day(), Math.abs(point.stock()) < noise ? 0 : (float) point.stock()})
                .toList();
    }
}
