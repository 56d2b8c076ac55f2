package io.lotwheel.calendar;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One run in real time. It pauses whenever the line does not work.
 *
 * @param number counts the runs from the start of the plan, so it stays the same from one list to the next
 * @param packs the quantity in packs, if it is a whole number of them
 * @param recovery whether it belongs to a recovery, before the cycle resumes
 */
public record DatedRun(
        int number,
        String product,
        Instant setupStart,
        Instant start,
        Instant end,
        double quantity,
        @Nullable Long packs,
        boolean recovery) {}
