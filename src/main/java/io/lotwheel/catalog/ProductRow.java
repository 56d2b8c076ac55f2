package io.lotwheel.catalog;

import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A product as it is stored and as the API shows it. The names are a lasting format. A limit that is not set is null;
 * the first six values are required, and are nullable only so that a missing one is refused rather than read as zero.
 */
public record ProductRow(
        @Nullable String product,
        @Nullable Double demandPerDay,
        @Nullable Double ratePerDay,
        @Nullable Double setupDays,
        @Nullable Double setupCost,
        @Nullable Double holdingCostPerDay,
        @Nullable Double serviceLevel,
        @Nullable Double safetyStock,
        @Nullable Double minLot,
        @Nullable Double maxLot,
        @Nullable Double maxIntervalDays,
        @Nullable String family,
        @Nullable Double packSize) {

    public static ProductRow of(Product product) {
        Limits limits = product.limits();
        return new ProductRow(
                product.code(),
                product.demandPerDay(),
                product.ratePerDay(),
                product.setupDays(),
                product.setupCost(),
                product.holdingCostPerDay(),
                product.serviceLevel(),
                ifSet(limits.safetyStock()),
                ifSet(limits.minLot()),
                ifSet(limits.maxLot()),
                ifSet(limits.maxIntervalDays()),
                product.family().isEmpty() ? null : product.family(),
                ifSet(product.packSize()));
    }

    private static @Nullable Double ifSet(double value) {
        return value == 0 || Double.isInfinite(value) ? null : value;
    }

    public Product toProduct() {
        return new Product(
                product == null ? "" : product,
                required("demandPerDay", demandPerDay),
                required("ratePerDay", ratePerDay),
                required("setupDays", setupDays),
                required("setupCost", setupCost),
                required("holdingCostPerDay", holdingCostPerDay),
                or(serviceLevel, 1),
                new Limits(
                        or(safetyStock, 0),
                        or(minLot, 0),
                        or(maxLot, Double.POSITIVE_INFINITY),
                        or(maxIntervalDays, Double.POSITIVE_INFINITY)),
                family == null ? "" : family,
                or(packSize, 0));
    }

    private double required(String name, @Nullable Double value) {
        if (value == null) {
            throw Refusal.badInput((product == null ? "A product" : "Product " + product) + " has no " + name + ".");
        }
        return value;
    }

    private static double or(@Nullable Double value, double otherwise) {
        return value == null ? otherwise : value;
    }
}
