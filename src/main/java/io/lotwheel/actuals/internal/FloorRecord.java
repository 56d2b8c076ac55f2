package io.lotwheel.actuals.internal;

import io.lotwheel.kernel.Coded;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the floor says it did. It never changes: a later record corrects or withdraws it.
 *
 * @param order the run's planned order, such as L17-3, or X5 for a run that was not planned; empty for downtime
 * @param at when production started or ended, or the line stopped
 * @param until the end of downtime; for all else the same as {@code at}
 * @param quantity the good units of a run that is done
 * @param setupHours how long the changeover before the run took, if the floor said
 * @param inOrder whether the run was the one that was due
 * @param stands false once it is corrected or withdrawn, and for a withdrawal itself
 */
public record FloorRecord(
        long id,
        Kind kind,
        String order,
        String product,
        Instant at,
        Instant until,
        double quantity,
        @Nullable Double setupHours,
        double plannedQuantity,
        double plannedSetupHours,
        boolean inOrder,
        @Nullable Reason reason,
        @Nullable String note,
        @Nullable Long corrects,
        boolean stands,
        Instant createdAt,
        String createdBy) {

    public enum Kind implements Coded {
        STARTED,
        DONE,
        SKIPPED,
        DOWNTIME,
        WITHDRAWAL
    }
}
