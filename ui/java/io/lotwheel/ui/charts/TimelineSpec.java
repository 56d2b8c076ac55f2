package io.lotwheel.ui.charts;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.ui.kit.ProductColours;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A timeline as the scripts read it. A run is its product's place, then setup start, start, end and quantity. */
record TimelineSpec(
        List<Row> products, List<float[]> runs, double horizon, double wholeHorizon, List<Timeline.Span> spans) {

    /** @param stock the corners of the stock curve, each a day and a stock */
    record Row(String name, String colour, double demandPerDay, double safetyStock, List<float[]> stock) {}

    static TimelineSpec of(Timeline whole, ProductColours colours, boolean withStock) {
        return of(
                whole,
                colours,
                shown -> withStock
                        ? StockCurve.of(shown.line(), shown.openingStock(), shown.runs(), shown.horizon())
                        : Map.of());
    }

    static TimelineSpec of(Timeline whole, ProductColours colours, Function<Timeline, Map<String, StockCurve>> stock) {
        Timeline shown = whole.drawable();
        Line line = shown.line();
        Map<String, StockCurve> curves = stock.apply(shown);
        Set<String> made = shown.runs().stream().map(Run::product).collect(Collectors.toSet());
        List<Product> drawn = line.products().stream()
                .filter(product -> product.demandPerDay() > 0 || made.contains(product.code()))
                .toList();
        List<Row> products = drawn.stream()
                .map(product -> new Row(
                        product.name(),
                        colours.of(product.code()),
                        product.demandPerDay(),
                        product.limits().safetyStock(),
                        corners(curves.get(product.code()))))
                .toList();
        Map<String, Integer> places = new HashMap<>();
        drawn.forEach(product -> places.put(product.code(), places.size()));
        List<float[]> runs = shown.runs().stream()
                .map(run -> new float[] {
                    Objects.requireNonNull(places.get(run.product())),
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
