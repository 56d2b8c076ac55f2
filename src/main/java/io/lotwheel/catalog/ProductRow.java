package io.lotwheel.catalog;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.kernel.Refusal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A product as it is stored and as the API shows it. The names are a lasting format. A limit that is not set is null;
 * the first six values are required, and are nullable only so that a missing one is refused rather than read as zero.
 *
 * @param ratePerDay the nominal rate, before OEE and yield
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
        @Nullable Double packSize,
        @JsonInclude(NON_NULL) @Nullable String description,
        @JsonInclude(NON_NULL) @Nullable String unit,
        @JsonInclude(NON_NULL) @Nullable Double oee,
        @JsonInclude(NON_NULL) @Nullable Double yieldShare,
        @JsonInclude(NON_NULL) @Nullable Double batchSize,
        @JsonInclude(NON_NULL) @Nullable Double fillRate,
        @JsonInclude(NON_NULL) @Nullable Boolean makeToOrder,
        @JsonInclude(NON_NULL) @Nullable Double maxStock,
        @JsonInclude(NON_NULL) @Nullable Map<String, String> attributes) {

    /** A row with no details. */
    public ProductRow(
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
        this(
                product,
                demandPerDay,
                ratePerDay,
                setupDays,
                setupCost,
                holdingCostPerDay,
                serviceLevel,
                safetyStock,
                minLot,
                maxLot,
                maxIntervalDays,
                family,
                packSize,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    public static ProductRow of(Product product) {
        Limits limits = product.limits();
        ProductDetails details = product.details();
        return new ProductRow(
                product.code(),
                product.demandPerDay(),
                product.nominalRatePerDay(),
                product.setupDays(),
                product.setupCost(),
                product.holdingCostPerDay(),
                product.serviceLevel(),
                ifSet(limits.safetyStock()),
                ifSet(limits.minLot()),
                ifSet(limits.maxLot()),
                ifSet(limits.maxIntervalDays()),
                product.family().isEmpty() ? null : product.family(),
                ifSet(product.packSize()),
                details.description().isEmpty() ? null : details.description(),
                details.unit().isEmpty() ? null : details.unit(),
                details.oee() == 1 ? null : details.oee(),
                details.yieldShare() == 1 ? null : details.yieldShare(),
                ifSet(details.batchSize()),
                ifSet(details.fillRate()),
                details.makeToOrder() ? true : null,
                ifSet(details.maxStock()),
                details.attributes().isEmpty() ? null : details.attributes());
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
                        or(packSize, 0))
                .withDetails(details());
    }

    private ProductDetails details() {
        Map<String, String> given = new LinkedHashMap<>(attributes == null ? Map.of() : attributes);
        given.values().removeIf(Objects::isNull);
        return new ProductDetails(
                description == null ? "" : description.strip(),
                unit == null ? "" : unit.strip(),
                or(oee, 1),
                or(yieldShare, 1),
                or(batchSize, 0),
                or(fillRate, 0),
                Boolean.TRUE.equals(makeToOrder),
                or(maxStock, Double.POSITIVE_INFINITY),
                given);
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
