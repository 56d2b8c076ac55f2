package io.lotwheel.stock;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A count as it is entered.
 *
 * @param stock units by product code; a product without demand may be left out, and then has none
 * @param target empty unless a recovery is to aim at this stock in place of the active plan
 * @param downDays the working days from the count for which the machine is still down
 * @param countedAt null for now
 */
public record CountEntry(
        Map<String, Double> stock,
        Map<String, Double> target,
        String setUpFor,
        double downDays,
        @Nullable Instant countedAt,
        @Nullable String note) {}
