package io.lotwheel.bench;

import java.util.function.Supplier;

/** A result, with the wall-clock time that it took. */
public record Timed<T>(T value, double seconds) {

    public static <T> Timed<T> of(Supplier<T> work) {
        long startedAt = System.nanoTime();
        T value = work.get();
        return new Timed<>(value, secondsSince(startedAt));
    }

    public static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }
}
