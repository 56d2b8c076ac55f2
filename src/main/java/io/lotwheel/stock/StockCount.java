package io.lotwheel.stock;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductNames;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.kernel.Refusal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stored count. The moment of the count is day 0 of every recovery that starts from it.
 *
 * @param revision the line's when the count was entered
 * @param target empty if none was given
 */
public record StockCount(
        long id,
        long lineId,
        int revision,
        Instant countedAt,
        String setUpFor,
        double downDays,
        Map<String, Double> stock,
        Map<String, Double> target,
        @Nullable String note,
        Instant createdAt,
        String createdBy) {

    /** Why the count does not describe this line, whose products may have changed since. */
    public Optional<String> misfit(Line line) {
        List<String> missing = line.demandedBesides(stock.keySet());
        if (!missing.isEmpty()) {
            return Optional.of("The count has no figure for " + ProductNames.of(missing) + ". Enter a new count.");
        }
        return line.has(setUpFor)
                ? Optional.empty()
                : Optional.of("The count has the machine set up for " + setUpFor
                        + ", which the line does not make. Enter a new count.");
    }

    /**
     * The count on this line, without the products that it no longer has.
     *
     * @throws Refusal if there is a {@link #misfit}
     */
    public Situation on(Line line) {
        misfit(line).ifPresent(why -> {
            throw Refusal.conflict(why);
        });
        return new Situation(line, ofLine(stock, line), setUpFor, downDays);
    }

    /** The working days for which each product with demand lasts if it is not made. */
    public Map<String, Double> coverDays(Line line) {
        Map<String, Double> cover = new LinkedHashMap<>();
        for (Product product : line.products()) {
            Double units = stock.get(product.code());
            if (units != null && product.demandPerDay() > 0) {
                cover.put(product.code(), units / product.demandPerDay());
            }
        }
        return cover;
    }

    /** The figures of the line's products in its order, with zero where there is none. */
    public static Map<String, Double> ofLine(Map<String, Double> figures, Line line) {
        Map<String, Double> kept = new LinkedHashMap<>();
        line.products().forEach(product -> kept.put(product.code(), figures.getOrDefault(product.code(), 0.0)));
        return kept;
    }
}
