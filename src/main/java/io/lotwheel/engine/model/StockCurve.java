package io.lotwheel.engine.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One product's stock over time, as the corners of a broken line that starts at day 0. */
public record StockCurve(List<Point> points) {

    public record Point(double day, double stock) {}

    public StockCurve {
        points = List.copyOf(points);
    }

    /** Every product's curve up to the horizon, in the line's order. A product with no opening stock starts at zero. */
    public static Map<String, StockCurve> of(
            Line line, Map<String, Double> openingStock, List<Run> runs, double horizon) {
        Map<String, List<Run>> runsByProduct = new LinkedHashMap<>();
        runs.forEach(run -> runsByProduct
                .computeIfAbsent(run.product(), code -> new ArrayList<>())
                .add(run));
        Map<String, StockCurve> curves = new LinkedHashMap<>();
        for (Product product : line.products()) {
            String code = product.code();
            curves.put(
                    code,
                    of(
                            product,
                            openingStock.getOrDefault(code, 0.0),
                            runsByProduct.getOrDefault(code, List.of()),
                            horizon));
        }
        return curves;
    }

    /** The curve that the product's own runs give. What is made to order ships as it is made, so its curve is flat. */
    public static StockCurve of(Product product, double openingStock, List<Run> ownRuns, double horizon) {
        if (product.makeToOrder()) {
            return new StockCurve(List.of(new Point(0, openingStock), new Point(horizon, openingStock)));
        }
        double demand = product.demandPerDay();
        List<Point> points = new ArrayList<>(List.of(new Point(0, openingStock)));
        double supplied = openingStock;
        for (Run run : ownRuns) {
            points.add(new Point(run.start(), supplied - demand * run.start()));
            supplied += run.quantity();
            points.add(new Point(run.end(), supplied - demand * run.end()));
        }
        points.add(new Point(horizon, supplied - demand * horizon));
        return new StockCurve(points);
    }

    public double lowest() {
        return points.stream().mapToDouble(Point::stock).min().orElseThrow();
    }

    public double highest() {
        return points.stream().mapToDouble(Point::stock).max().orElseThrow();
    }

    public double closing() {
        return points.get(points.size() - 1).stock();
    }

    /** The stock at a time between 0 and the horizon. */
    public double at(double day) {
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            if (day < to.day()) {
                return from.stock() + (to.stock() - from.stock()) * (day - from.day()) / (to.day() - from.day());
            }
        }
        return closing();
    }

    /** The days for which stock is at or above the level. */
    public double daysAtOrAbove(double level) {
        double days = 0;
        for (int i = 1; i < points.size(); i++) {
            days += daysAtOrAbove(level, points.get(i - 1), points.get(i));
        }
        return days;
    }

    /** The area under the curve, in unit-days. A backlog is not held, so it counts as zero. */
    public double unitDaysHeld() {
        double area = 0;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            area += daysAtOrAbove(0, from, to) * (Math.max(from.stock(), 0) + Math.max(to.stock(), 0)) / 2;
        }
        return area;
    }

    private static double daysAtOrAbove(double level, Point from, Point to) {
        double low = Math.min(from.stock(), to.stock());
        double high = Math.max(from.stock(), to.stock());
        double days = to.day() - from.day();
        if (low >= level) {
            return days;
        }
        return high <= level ? 0 : days * (high - level) / (high - low);
    }
}
