package io.lotwheel.stock;

import org.jspecify.annotations.Nullable;

/**
 * Where a count stands against the feasible region.
 *
 * @param absorbsHours the working hours of further breakdown that it is known to absorb; null unless it is inside and
 *     something has demand
 */
public record StockStanding(Position position, @Nullable Double absorbsHours, String sentence) {}
