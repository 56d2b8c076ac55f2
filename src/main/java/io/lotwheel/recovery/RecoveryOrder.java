package io.lotwheel.recovery;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks of a count. With no goal, it is the count's target, else the active plan, else the line's rotation.
 *
 * @param holdOutDays keep every product in stock for so many working days from the count
 * @param holdOutUntil the same as a moment on the line's calendar
 * @param rejoinsPlanId the schedule to lead into, which may still await approval
 * @param sequence the products to run in this order; null to search all orders
 */
public record RecoveryOrder(
        @Nullable Double holdOutDays,
        @Nullable Instant holdOutUntil,
        @Nullable Long rejoinsPlanId,
        @Nullable List<String> sequence,
        @Nullable Double timeLimitSeconds,
        @Nullable Long seed) {

    public static final RecoveryOrder DEFAULT = new RecoveryOrder(null, null, null, null, null, null);
    private static final double USUAL_SECONDS = 4;
    private static final double MOST_SECONDS = 60;

    public static RecoveryOrder holdOut(double days) {
        return new RecoveryOrder(days, null, null, null, null, null);
    }

    public static RecoveryOrder holdOut(Instant until) {
        return new RecoveryOrder(null, until, null, null, null, null);
    }

    public static RecoveryOrder into(long planId) {
        return new RecoveryOrder(null, null, planId, null, null, null);
    }

    public RecoveryOrder withTimeLimit(double seconds) {
        return new RecoveryOrder(holdOutDays, holdOutUntil, rejoinsPlanId, sequence, seconds, seed);
    }

    public RecoveryOrder withSequence(List<String> products) {
        return new RecoveryOrder(holdOutDays, holdOutUntil, rejoinsPlanId, products, timeLimitSeconds, seed);
    }

    void check() {
        if (Stream.of(holdOutDays, holdOutUntil, rejoinsPlanId)
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            throw Refusal.badInput("Give only one of holdOutDays, holdOutUntil and rejoinsPlanId.");
        }
        if (timeLimitSeconds != null && !(timeLimitSeconds >= 0 && timeLimitSeconds <= MOST_SECONDS)) {
            throw Refusal.badInput("The time limit must be from 0 to " + Figures.plain(MOST_SECONDS)
                    + " seconds, but is " + Figures.plain(timeLimitSeconds) + ".");
        }
        if (sequence != null && sequence.stream().anyMatch(Objects::isNull)) {
            throw Refusal.badInput("Every entry of the sequence must be a product's code.");
        }
    }

    Duration timeLimit() {
        return Duration.ofMillis(Math.round(1000 * Objects.requireNonNullElse(timeLimitSeconds, USUAL_SECONDS)));
    }

    long seedOrDefault() {
        return Objects.requireNonNullElse(seed, 1L);
    }
}
