package io.lotwheel.adherence.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Puts measured figures into a line's data. They are set against the plan's own, so doing it twice changes nothing. */
final class MeasuredLine {
    private MeasuredLine() {}

    /** A product's own figure outranks the whole line's. */
    static Line of(Line current, Yardstick plan, List<Drift> drifts) {
        Line line = current;
        for (Drift drift : drifts.stream()
                .sorted(Comparator.comparing(one -> one.product() != null))
                .toList()) {
            line = switch (drift.figure()) {
                case DEMAND -> with(line, drift, (product, demand) -> product.withDemand(rounded(demand)));
                case RATE ->
                    with(
                            line,
                            drift,
                            (product, factor) -> product.withRate(rounded(
                                    factor * plan.line().product(product.code()).ratePerDay())));
                case SETUP ->
                    line.setupCeiling().days() == plan.line().setupCeiling().days()
                            ? line.withEverySetup(
                                    setup -> new Setup(rounded(setup.days() * drift.factor()), setup.cost()))
                            : line;
                case FILL_RATE -> line;
            };
        }
        return line;
    }

    private static Line with(Line line, Drift drift, BiFunction<Product, Double, Product> change) {
        return line.withProducts(line.products().stream()
                .map(product -> Optional.ofNullable(drift.values().get(product.code()))
                        .map(value -> change.apply(product, value))
                        .orElse(product))
                .toList());
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
    }
}
