package io.lotwheel.whatif;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Coded;
import io.lotwheel.kernel.Refusal;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One change to try: by a percentage or to a value. Values are per working day of the line as it works today.
 *
 * @param product a product or a family, or null for all products
 * @param percent 10 for a tenth more, −50 for half
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Adjustment(
        @Nullable String product,
        @Nullable Figure figure,
        @Nullable Double percent,
        @Nullable Double value) {

    /** A setup's time and cost include those of every changeover to the product. A rate is the one before OEE and yield. */
    public enum Figure implements Coded {
        DEMAND,
        RATE,
        SETUP_TIME,
        SETUP_COST
    }

    Line applyTo(Line line) {
        if (figure == null || (percent == null) == (value == null)) {
            throw Refusal.badInput("Name the figure to change, and give either a percent or a value.");
        }
        if (percent != null && percent < -100) {
            throw Refusal.badInput(
                    "Nothing can fall by more than 100%, but the change is " + Figures.plain(percent) + "%.");
        }
        Set<String> codes = codes(line);
        return switch (figure) {
            case DEMAND -> each(line, codes, row -> row.withDemand(changed(row.demandPerDay())));
            case RATE ->
                each(
                        line,
                        codes,
                        row -> row.withRate(
                                changed(row.nominalRatePerDay()) * row.details().efficiency()));
            case SETUP_TIME -> Setups.changed(line, codes, setup -> new Setup(changed(setup.days()), setup.cost()));
            case SETUP_COST ->
                Setups.changed(Setups.priced(line), codes, setup -> new Setup(setup.days(), changed(setup.cost())));
        };
    }

    private double changed(double before) {
        return value != null ? value : before * (1 + Objects.requireNonNull(percent) / 100);
    }

    private Set<String> codes(Line line) {
        if (product != null && line.has(product)) {
            return Set.of(product);
        }
        if (product != null && !Line.namesOf(line.products()).contains(product)) {
            throw Refusal.badInput("The line has no product or family \"" + product + "\".");
        }
        return line.products().stream()
                .filter(row -> product == null || row.family().equals(product))
                .map(Product::code)
                .collect(Collectors.toSet());
    }

    private static Line each(Line line, Set<String> codes, UnaryOperator<Product> change) {
        return line.withProducts(line.products().stream()
                .map(row -> codes.contains(row.code()) ? change.apply(row) : row)
                .toList());
    }
}
