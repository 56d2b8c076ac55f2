package io.lotwheel.catalog;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A revision without its content, for lists. */
public record RevisionSummary(
        int number,
        int products,
        double load,
        Instant createdAt,
        String createdBy,
        @Nullable String reason) {}
