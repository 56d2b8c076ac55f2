package io.lotwheel.demand.table.internal;

import io.lotwheel.demand.series.internal.DatedQuantities;

/**
 * What a file holds for one line.
 *
 * @param period the longest that one of its figures stands for
 * @param rows how many of its rows counted
 */
public record DatedTable(DatedQuantities quantities, Period period, long rows) {}
