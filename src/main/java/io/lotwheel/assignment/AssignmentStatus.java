package io.lotwheel.assignment;

import io.lotwheel.kernel.Coded;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A search and what became of it.
 *
 * @param message why it failed
 * @param planIds the drafts that accepting it made
 */
public record AssignmentStatus(
        long id,
        State state,
        AssignmentRequest request,
        String requestedBy,
        Instant requestedAt,
        @Nullable String message,
        @Nullable AssignmentProposal proposal,
        @Nullable String acceptedBy,
        @Nullable Instant acceptedAt,
        List<Long> planIds) {

    public enum State implements Coded {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED,
        ACCEPTED
    }

    public boolean searching() {
        return state == State.QUEUED || state == State.RUNNING;
    }
}
