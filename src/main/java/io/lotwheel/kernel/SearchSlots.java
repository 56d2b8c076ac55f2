package io.lotwheel.kernel;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Keeps the searches that users wait for from taking all of a node's processors. Each uses one, and no transaction. */
@ApplicationScoped
public class SearchSlots {
    private static final int WAIT_SECONDS = 5;
    private static final int MOST_WAITING = 8;

    private final Semaphore free;
    private final Set<Thread> holders = ConcurrentHashMap.newKeySet();
    private final String busy;

    public SearchSlots() {
        this(Math.max(2, Runtime.getRuntime().availableProcessors() / 2), "Other searches are running.");
    }

    /** Slots apart from the searches', for other costly work. The sentence says what a refused caller waits for. */
    public SearchSlots(int count, String busy) {
        this.free = new Semaphore(count, true);
        this.busy = busy;
    }

    /** Refuses with 429 if no slot comes free soon. Work that has a slot already needs no second one. */
    public <T> T run(Supplier<T> work) {
        if (holders.contains(Thread.currentThread())) {
            return work.get();
        }
        acquire();
        try {
            holders.add(Thread.currentThread());
            return work.get();
        } finally {
            holders.remove(Thread.currentThread());
            free.release();
        }
    }

    private void acquire() {
        try {
            if (free.getQueueLength() >= MOST_WAITING || !free.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw new Refusal(Refusal.Kind.TOO_MANY, busy + " Try again in a moment.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "Lotwheel is shutting down. Try again in a moment.");
        }
    }
}
