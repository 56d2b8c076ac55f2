package io.lotwheel.floor.internal;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line's stock between counts, and how old the knowledge behind it is.
 *
 * @param productionKnownUntil null if nothing was recorded or imported since the count, as is {@code salesKnownUntil}
 */
public record KnownStock(
        Instant at,
        Instant countedAt,
        @Nullable Instant productionKnownUntil,
        @Nullable Instant salesKnownUntil,
        String setUpFor,
        double downDays,
        List<ProductStock> products) {

    /**
     * One product's units.
     *
     * @param coverDays the working days for which it lasts; null without demand
     */
    public record ProductStock(
            String product,
            String label,
            double counted,
            double stock,
            @Nullable Double coverDays) {}
}
