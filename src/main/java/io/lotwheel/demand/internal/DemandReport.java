package io.lotwheel.demand.internal;

import io.lotwheel.demand.series.internal.DateRange;
import java.util.List;

/**
 * What a line's sales history shows.
 *
 * @param revision the master data with which it was compared
 * @param covered the days of which sales are known
 * @param products those that have a history, by falling volume
 * @param withoutHistory the line's other products with demand
 */
public record DemandReport(
        int revision,
        List<DateRange> covered,
        int workingDays,
        List<ProductDemand> products,
        List<String> withoutHistory) {}
