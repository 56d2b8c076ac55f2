package io.lotwheel.kernel;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Keeps the searches that users wait for from taking all of a node's processors. Each uses one, and no transaction. */
@ApplicationScoped
public class SearchSlots {
    private static final int WAIT_SECONDS = 5;
    private static final int MOST_WAITING = 8;

    private final Semaphore slots =
            new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors() / 2), true);

    /** Refuses with 429 if no slot comes free soon. */
    public <T> T run(Supplier<T> search) {
        try {
            if (slots.getQueueLength() >= MOST_WAITING || !slots.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw new Refusal(Refusal.Kind.TOO_MANY, "Other searches are running. Try again in a moment.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "Lotwheel is shutting down. Try again in a moment.");
        }
        try {
            return search.get();
        } finally {
            slots.release();
        }
    }
}
