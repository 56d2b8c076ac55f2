package io.lotwheel.planning.solves;

import io.lotwheel.kernel.Coded;
import io.lotwheel.planning.SolveOrder;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A solve and how far it has come.
 *
 * @param stage what the search is doing, in a planner's words
 * @param bestCostPerDay of the best plan so far
 * @param progress the share of the time limit that is used; a search may end sooner
 * @param message why it failed
 * @param planId its draft, once it is done; a comparison has offers instead
 */
public record SolveStatus(
        long id,
        long lineId,
        int revision,
        Kind kind,
        State state,
        SolveOrder request,
        String requestedBy,
        Instant requestedAt,
        @Nullable Instant finishedAt,
        @Nullable String stage,
        @Nullable Double bestCostPerDay,
        double progress,
        @Nullable String message,
        @Nullable Long planId) {

    public enum Kind implements Coded {
        PLAN,
        COMPARISON
    }

    public enum State implements Coded {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    public boolean finished() {
        return state != State.QUEUED && state != State.RUNNING;
    }
}
