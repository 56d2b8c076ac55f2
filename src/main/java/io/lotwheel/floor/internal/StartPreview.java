package io.lotwheel.floor.internal;

import org.jspecify.annotations.Nullable;

/**
 * What the floor would do if a plan took effect now, or at its agreed start.
 *
 * @param countId the count that it would start from; null if the line has none that describes the plan's products
 * @param carried whether that count is carried forward along what the floor has been running since
 * @param covered whether the stock is all that the wheel needs from some point of its cycle
 * @param entryDay the time in the cycle from which a wheel would run
 * @param firstRun the name and code of the product that the floor would make first
 */
public record StartPreview(
        @Nullable Long countId,
        boolean carried,
        boolean covered,
        double entryDay,
        @Nullable String firstRun,
        FloorStatus status) {}
