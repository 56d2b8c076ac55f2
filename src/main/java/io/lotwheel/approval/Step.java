package io.lotwheel.approval;

import io.lotwheel.kernel.Coded;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened to a plan. An approval is a signature: name, time, meaning and the hash of the content.
 *
 * @param meaning what the signer declared, for an approval
 * @param agreedStart the later start that an approval names
 */
public record Step(
        long id,
        Kind kind,
        String actor,
        Instant at,
        @Nullable String comment,
        @Nullable String meaning,
        @Nullable Instant agreedStart,
        String contentHash) {

    public enum Kind implements Coded {
        SUBMITTED,
        APPROVED,
        REJECTED,
        WITHDRAWN,
        ACTIVATED,
        SUPERSEDED,
        /** The plan's end has moved, because a successor with a later start was approved or withdrawn. */
        RESCHEDULED,
        COMMENTED
    }
}
