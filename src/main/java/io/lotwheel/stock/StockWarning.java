package io.lotwheel.stock;

import java.time.Instant;

/**
 * A line whose latest count is not safely inside the feasible region.
 *
 * @param current false for the few seconds in which it is worked out again after a change to the line
 */
public record StockWarning(
        long lineId,
        String lineName,
        long countId,
        Instant countedAt,
        Position position,
        String sentence,
        boolean current) {}
