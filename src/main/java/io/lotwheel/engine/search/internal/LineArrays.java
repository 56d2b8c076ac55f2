package io.lotwheel.engine.search.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import java.util.function.ToDoubleFunction;

/** A line's figures by product index, for hot loops. Nobody writes to the arrays. */
public final class LineArrays {

    /** ρ = d/p. */
    public final double[] load;

    /** H: equal lots every T days cost H·T a day to hold. */
    public final double[] holding;

    /** H as it would be with a service level of 1. */
    public final double[] unevenness;

    /** The fewest and the most days of demand that a lot may cover. Only for products with demand. */
    public final double[] shortestCover;

    public final double[] longestCover;

    private final Line line;

    public LineArrays(Line line) {
        this.line = line;

        load = of(Product::load);
        holding = of(Product::holdingCoefficient);
        unevenness = of(product -> product.withServiceLevel(1).holdingCoefficient());
        shortestCover = of(Product::shortestCoverDays);
        longestCover = of(Product::longestCoverDays);
    }

    /** Any other figure, in a new array. */
    public double[] of(ToDoubleFunction<Product> figure) {
        return line.products().stream().mapToDouble(figure).toArray();
    }
}
