package io.lotwheel.demand.internal;

import io.lotwheel.demand.series.internal.DemandPattern;
import io.lotwheel.demand.series.internal.Outliers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one product's history shows.
 *
 * @param plannedPerDay its demand in the product table
 * @param demandClass A, B or C by volume, then X, Y or Z by variability
 * @param advice null where the rules see no reason to change between making it to stock and to order
 */
public record ProductDemand(
        String product,
        double plannedPerDay,
        DemandPattern pattern,
        String demandClass,
        List<Outliers.Outlier> outliers,
        @Nullable Advice advice) {

    public record Advice(boolean makeToOrder, String reason) {}
}
