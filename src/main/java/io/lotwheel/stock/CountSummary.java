package io.lotwheel.stock;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A count without its figures, for lists.
 *
 * @param position as it was last worked out, if it was
 */
public record CountSummary(
        long id,
        long lineId,
        Instant countedAt,
        String setUpFor,
        double downDays,
        @Nullable String note,
        String createdBy,
        @Nullable Position position) {}
