package io.lotwheel.demand.internal;

import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.kernel.Coded;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One step in what is known of a line's demand. Entries never change: a wrong one is withdrawn by a later one.
 *
 * @param title an import's file name, or the product of an excluded outlier
 * @param total the units imported, or those of the outlier
 * @param withdraws the entry that a withdrawal takes back
 */
public record DemandEntry(
        long id,
        long lineId,
        Kind kind,
        Subject table,
        String title,
        @Nullable LocalDate firstDay,
        @Nullable LocalDate lastDay,
        int products,
        double total,
        @Nullable Long withdraws,
        boolean withdrawn,
        @Nullable String reason,
        Instant createdAt,
        String createdBy) {

    public enum Kind implements Coded {
        IMPORT,
        EXCLUSION,
        WITHDRAWAL
    }
}
