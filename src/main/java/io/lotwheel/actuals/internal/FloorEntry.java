package io.lotwheel.actuals.internal;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A record as it is entered.
 *
 * @param order the planned order of the run; null for downtime, and for a run that was not planned
 * @param product of a run that was not planned
 * @param at null for now
 * @param until the end of downtime, which may lie ahead
 * @param quantity what a run made; at the start of one that was not planned, what it is to make
 * @param corrects the record that this one takes the place of. What is left out stays as that has it.
 */
public record FloorEntry(
        FloorRecord.@Nullable Kind kind,
        @Nullable String order,
        @Nullable String product,
        @Nullable Instant at,
        @Nullable Instant until,
        @Nullable Double quantity,
        @Nullable Double setupHours,
        @Nullable Reason reason,
        @Nullable String note,
        @Nullable Long corrects) {

    public static FloorEntry started(
            String order, @Nullable Instant at, @Nullable Double setupHours, @Nullable Reason reason) {
        return new FloorEntry(FloorRecord.Kind.STARTED, order, null, at, null, null, setupHours, reason, null, null);
    }

    public static FloorEntry done(String order, @Nullable Instant at, double quantity) {
        return new FloorEntry(FloorRecord.Kind.DONE, order, null, at, null, quantity, null, null, null, null);
    }

    public static FloorEntry downtime(@Nullable Instant at, Instant until, Reason reason, @Nullable String note) {
        return new FloorEntry(FloorRecord.Kind.DOWNTIME, null, null, at, until, null, null, reason, note, null);
    }
}
