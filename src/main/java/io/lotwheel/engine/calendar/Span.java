package io.lotwheel.engine.calendar;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** The time from one moment up to another. It is empty if the second is not later. */
record Span(Instant from, Instant to) {

    boolean isEmpty() {
        return !to.isAfter(from);
    }

    double seconds() {
        return Duration.between(from, to).toMillis() / 1000.0;
    }

    Span within(Span other) {
        return new Span(from.isAfter(other.from) ? from : other.from, to.isBefore(other.to) ? to : other.to);
    }

    List<Span> without(Span other) {
        return Stream.of(within(new Span(from, other.from)), within(new Span(other.to, to)))
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
