package io.lotwheel.catalog;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A line, with the figures of its current revision.
 *
 * @param currency a label for its money, such as "EUR"; nothing is converted
 * @param load the share of the machine's time that production takes, without setups
 */
public record LineSummary(
        long id,
        String name,
        @Nullable String currency,
        int revision,
        int products,
        double load,
        Instant changedAt,
        String changedBy,
        boolean archived) {
    public LineSummary(
            long id,
            String name,
            @Nullable String currency,
            int revision,
            int products,
            double load,
            Instant changedAt,
            String changedBy) {
        this(id, name, currency, revision, products, load, changedAt, changedBy, false);
    }
}
