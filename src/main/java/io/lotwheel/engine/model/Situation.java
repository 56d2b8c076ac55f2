package io.lotwheel.engine.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How things stand on a line at day 0.
 *
 * @param stock every product's units, in the line's order; negative for a backlog
 * @param setUpFor the product that the machine can make with no setup, once it is up
 * @param downDays the machine can neither produce nor be set up before this day
 */
public record Situation(Line line, Map<String, Double> stock, String setUpFor, double downDays) {

    public Situation {
        if (!line.has(setUpFor)) {
            throw new PlanningException(
                    "The machine cannot be set up for " + setUpFor + ": the line has no such product.");
        }
        Checks.notNegative("The downtime", downDays);
        stock.keySet().forEach(line::indexOf);
        Map<String, Double> ordered = new LinkedHashMap<>();
        for (Product product : line.products()) {
            Double units = stock.get(product.code());
            if (units == null || !Double.isFinite(units)) {
                throw new PlanningException("Product " + product.code() + " has no stock figure. Enter 0 for none.");
            }
            ordered.put(product.code(), units);
        }
        stock = Collections.unmodifiableMap(ordered);
    }

    public double stockOf(Product product) {
        return stock.getOrDefault(product.code(), 0.0);
    }

    /** The same situation with these units added to the stock. */
    public Situation plus(Map<String, Double> units) {
        Map<String, Double> more = new LinkedHashMap<>(stock);
        units.forEach((code, added) -> more.merge(code, added, Double::sum));
        return new Situation(line, more, setUpFor, downDays);
    }
}
