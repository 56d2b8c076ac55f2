package io.lotwheel.adherence.internal;

import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Coded;
import io.lotwheel.rules.DriftFacts;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a plan beside its measurement.
 *
 * @param product null for the whole line
 * @param atStake the value of the goods a working day by which the plan is out
 * @param values what it means for each product that it concerns: the demand, or the factor on its rate
 */
public record Drift(
        Figure figure, @Nullable Product product, Deviation deviation, double atStake, Map<String, Double> values) {

    Drift(Figure figure, @Nullable Product product, Deviation deviation, double atStake) {
        this(
                figure,
                product,
                deviation,
                atStake,
                product == null ? Map.of() : Map.of(product.code(), deviation.measured()));
    }

    public enum Figure implements Coded {
        DEMAND,
        RATE,
        SETUP,
        FILL_RATE
    }

    public DriftFacts facts() {
        return new DriftFacts(
                figure.id(),
                product == null ? "the line" : product.label(),
                deviation.planned(),
                deviation.measured(),
                deviation.evidence(),
                deviation.samples());
    }

    double factor() {
        return deviation.measured() / deviation.planned();
    }
}
