package io.lotwheel.kernel;

import io.lotwheel.kernel.internal.Backdating;
import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;

/** The clock that services inject. It ticks in microseconds, as PostgreSQL does, so a stored time reads back the same. */
final class SystemClock {
    private SystemClock() {}

    @Produces
    @Singleton
    @DefaultBean
    static Clock clock() {
        return Backdating.over(Clock.tick(Clock.systemUTC(), Duration.ofNanos(1_000)));
    }
}
