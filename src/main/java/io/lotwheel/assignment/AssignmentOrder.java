package io.lotwheel.assignment;

import io.lotwheel.planning.SolveOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks of a search. Every part is optional.
 *
 * @param lineIds by default the lines that {@link Capabilities#linked} names
 * @param purpose for which the rules plan each line's wheel; regular by default
 */
public record AssignmentOrder(
        @Nullable List<Long> lineIds,
        @Nullable String purpose,
        @Nullable Double timeLimitSeconds,
        @Nullable Long seed) {
    public static final AssignmentOrder DEFAULT = new AssignmentOrder(null, null, null, null);

    /** The parts that it shares with a solve, checked and with their defaults written out. */
    SolveOrder search() {
        return new SolveOrder(null, purpose, timeLimitSeconds, seed, null, null, null).checked();
    }
}
