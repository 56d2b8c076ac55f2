package io.lotwheel.floor.internal;

import io.lotwheel.kernel.Coded;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One change to a run list by hand.
 *
 * @param run the number of the run to move, resize or drop
 * @param position the number that a moved or added run is to have; an added one goes last if it is null
 * @param notBefore when a moved or added run's production may start; as soon as the machine is free if null
 */
public record RunEdit(
        @Nullable Action action,
        @Nullable Integer run,
        @Nullable Integer position,
        @Nullable String product,
        @Nullable Double quantity,
        @Nullable Instant notBefore) {

    public enum Action implements Coded {
        MOVE,
        RESIZE,
        ADD,
        DROP
    }

    public static RunEdit move(int run, int position, @Nullable Instant notBefore) {
        return new RunEdit(Action.MOVE, run, position, null, null, notBefore);
    }

    public static RunEdit resize(int run, double quantity) {
        return new RunEdit(Action.RESIZE, run, null, null, quantity, null);
    }

    public static RunEdit add(String product, double quantity, int position, @Nullable Instant notBefore) {
        return new RunEdit(Action.ADD, null, position, product, quantity, notBefore);
    }

    public static RunEdit drop(int run) {
        return new RunEdit(Action.DROP, run, null, null, null, null);
    }
}
