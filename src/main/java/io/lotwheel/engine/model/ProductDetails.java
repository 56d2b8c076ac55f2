package io.lotwheel.engine.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a plant knows of a product beyond the figures of the lot scheduling problem.
 *
 * @param description its name in words, or empty
 * @param unit what its quantities count, such as "cs" or "kg", or empty
 * @param oee the overall equipment effectiveness: the share of the nominal rate that the line achieves
 * @param yieldShare the share of what is made that can be sold
 * @param batchSize the quantity of which the floor makes whole multiples, or zero
 * @param fillRate the share of the units ordered that should ship on their day, or zero for the plan's target
 * @param makeToOrder whether it holds no stock, and is made for orders only
 * @param maxStock the most that can be stored, or infinity
 * @param attributes such as "Allergen" → "Milk, Nuts". Names are matched whatever their case. A blank value is left out.
 */
public record ProductDetails(
        String description,
        String unit,
        double oee,
        double yieldShare,
        double batchSize,
        double fillRate,
        boolean makeToOrder,
        double maxStock,
        Map<String, String> attributes) {

    public static final ProductDetails NONE =
            new ProductDetails("", "", 1, 1, 0, 0, false, Double.POSITIVE_INFINITY, Map.of());

    public ProductDetails {
        Map<String, String> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        attributes.forEach((name, value) -> {
            if (name.isBlank()) {
                throw new PlanningException("An attribute needs a name.");
            }
            if (!value.isBlank() && named.put(name.strip(), value.strip()) != null) {
                throw new PlanningException("The attribute " + name.strip() + " is given twice.");
            }
        });
        attributes = Collections.unmodifiableMap(named);
    }

    /** The share of the nominal rate that ends up in stock. */
    public double efficiency() {
        return oee * yieldShare;
    }

    public ProductDetails withName(String otherDescription, String otherUnit) {
        return new ProductDetails(
                otherDescription, otherUnit, oee, yieldShare, batchSize, fillRate, makeToOrder, maxStock, attributes);
    }

    public ProductDetails withEfficiency(double otherOee, double otherYield) {
        return new ProductDetails(
                description, unit, otherOee, otherYield, batchSize, fillRate, makeToOrder, maxStock, attributes);
    }

    public ProductDetails withBatchSize(double units) {
        return new ProductDetails(
                description, unit, oee, yieldShare, units, fillRate, makeToOrder, maxStock, attributes);
    }

    public ProductDetails withFillRate(double share) {
        return new ProductDetails(
                description, unit, oee, yieldShare, batchSize, share, makeToOrder, maxStock, attributes);
    }

    public ProductDetails withMakeToOrder(boolean toOrder) {
        return new ProductDetails(
                description, unit, oee, yieldShare, batchSize, fillRate, toOrder, maxStock, attributes);
    }

    public ProductDetails withMaxStock(double units) {
        return new ProductDetails(
                description, unit, oee, yieldShare, batchSize, fillRate, makeToOrder, units, attributes);
    }

    public ProductDetails withAttributes(Map<String, String> others) {
        return new ProductDetails(
                description, unit, oee, yieldShare, batchSize, fillRate, makeToOrder, maxStock, others);
    }

    /** @param its the start of a message, as in "Product P1: the " */
    void check(String its, Limits limits) {
        Checks.share(its + "OEE", oee);
        Checks.share(its + "yield", yieldShare);
        Checks.figure(its + "batch size", batchSize);
        Checks.positiveOrUnlimited(its + "largest stock", maxStock);
        if (fillRate != 0) {
            Checks.share(its + "fill-rate target", fillRate);
        }
        if (makeToOrder && limits.safetyStock() > 0) {
            throw new PlanningException(
                    its + "safety stock cannot be held by a product that is made to order. Keep one of the two.");
        }
        if (maxStock <= limits.safetyStock()) {
            throw new PlanningException(its + "largest stock (" + Figures.plain(maxStock)
                    + ") must be above the safety stock (" + Figures.plain(limits.safetyStock()) + ").");
        }
        if (batchSize > 0 && limits.fewestBatches(batchSize) > limits.mostBatches(batchSize)) {
            throw new PlanningException(its + "smallest and largest lot leave no room for a whole number of batches of "
                    + Figures.plain(batchSize) + ". Widen them, or change the batch size.");
        }
    }
}
