package io.lotwheel.kernel.internal;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.transaction.Status;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Lets the demo live through months that are over, with the real services. It works only inside a transaction, whose audit
 * events are written as it commits, and so keep their true times.
 */
public final class Backdating {
    private static final ThreadLocal<Instant> MOMENT = new ThreadLocal<>();

    private Backdating() {}

    /** For this thread, the services' clock stands at the moment while the work lasts. */
    public static <T> T at(Instant moment, Supplier<T> work) {
        if (QuarkusTransaction.getStatus() != Status.STATUS_ACTIVE || MOMENT.get() != null) {
            throw new IllegalStateException("Backdating needs a transaction around it, and cannot be nested");
        }
        MOMENT.set(moment.truncatedTo(ChronoUnit.MICROS));
        try {
            return work.get();
        } finally {
            MOMENT.remove();
        }
    }

    public static Clock over(Clock real) {
        InstantSource source = () -> Objects.requireNonNullElseGet(MOMENT.get(), real::instant);
        return source.withZone(real.getZone());
    }
}
