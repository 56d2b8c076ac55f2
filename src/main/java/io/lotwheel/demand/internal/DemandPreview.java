package io.lotwheel.demand.internal;

import io.lotwheel.demand.table.internal.DatedTable;
import io.lotwheel.demand.table.internal.Subject;
import java.util.List;

/**
 * Exactly what an import will store.
 *
 * @param replacedDays how many of its days earlier imports cover too
 * @param changes false if the line has all of these figures already
 */
public record DemandPreview(
        long lineId,
        Subject subject,
        String filename,
        DatedTable table,
        List<ProductSum> products,
        int replacedDays,
        boolean changes) {

    /**
     * What the file has of one product.
     *
     * @param total net of returns
     * @param perDay the total over the working days that the file covers for the product
     * @param plannedPerDay the demand in the product table
     */
    public record ProductSum(String product, double total, double returns, double perDay, double plannedPerDay) {}
}
