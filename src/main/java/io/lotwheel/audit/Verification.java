package io.lotwheel.audit;

import org.jspecify.annotations.Nullable;

/**
 * The outcome of checking the chain.
 *
 * @param events how many events were found sound
 * @param firstBrokenEvent null if the chain is intact, or if the fault is a row that no event reports
 * @param checkpoint the end of an intact chain, to keep outside the database
 */
public record Verification(
        boolean intact,
        long events,
        @Nullable Long firstBrokenEvent,
        String message,
        @Nullable String checkpoint) {

    static Verification broken(long soundEvents, @Nullable Long eventId, String message) {
        return new Verification(false, soundEvents, eventId, message, null);
    }

    static Verification brokenAt(long eventId, String cause) {
        return broken(eventId - 1, eventId, "Event " + eventId + " " + cause + ".");
    }
}
