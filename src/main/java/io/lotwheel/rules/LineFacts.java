package io.lotwheel.rules;

import io.lotwheel.engine.StrategyName;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the strategy rules know about a line and the user's wish.
 *
 * @param products how many products have demand
 * @param load rounded to six decimals, so that a sum that falls a hair short of a threshold still meets it
 * @param rotationGap how far the rotation's cost is above the bound, as a share; infinite if no rotation fits
 * @param setupsFree whether no setup costs money
 * @param usable the strategies that honour every feature of the line and have not failed on it
 * @param intervalSpread the longest of the products' ideal intervals over the shortest
 */
public record LineFacts(
        Purpose purpose,
        int products,
        double load,
        double rotationGap,
        boolean setupsFree,
        Set<StrategyName> usable,
        double intervalSpread) {
    public LineFacts {
        load = Math.rint(load * 1e6) / 1e6;
        usable = Set.copyOf(usable);
    }

    /** For a line whose products would all run about equally often. */
    public LineFacts(
            Purpose purpose,
            int products,
            double load,
            double rotationGap,
            boolean setupsFree,
            Set<StrategyName> usable) {
        this(purpose, products, load, rotationGap, setupsFree, usable, 1);
    }

    public boolean allows(StrategyName strategy) {
        return usable.contains(strategy);
    }

    public LineFacts withPurpose(Purpose other) {
        return new LineFacts(other, products, load, rotationGap, setupsFree, usable, intervalSpread);
    }

    public LineFacts without(StrategyName failed) {
        Set<StrategyName> others =
                usable.stream().filter(strategy -> strategy != failed).collect(Collectors.toSet());
        return new LineFacts(purpose, products, load, rotationGap, setupsFree, others, intervalSpread);
    }
}
