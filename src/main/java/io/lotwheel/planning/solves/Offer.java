package io.lotwheel.planning.solves;

import io.lotwheel.kernel.Coded;
import io.lotwheel.planning.WheelFigures;
import org.jspecify.annotations.Nullable;

/**
 * What a solve found beside its plan, or one strategy's result in a comparison.
 *
 * @param wheel null if the strategy gave no schedule
 * @param problem why it gave none, such as a feature of the line that it cannot honour
 * @param savingPerDay against the solve's plan, and never below zero; zero in a comparison
 * @param savingShare the same as a share of that plan's cost
 * @param planId the draft that it became
 */
public record Offer(
        long id,
        Kind kind,
        String strategy,
        @Nullable WheelFigures wheel,
        @Nullable String problem,
        double savingPerDay,
        double savingShare,
        @Nullable Long planId) {

    public enum Kind implements Coded {
        /** The strategy that the rules name when a plan is far from the bound. */
        CHALLENGER,
        /** What the purpose "cheapest" gives, beside a regular plan. */
        CHEAPEST,
        COMPARED
    }
}
