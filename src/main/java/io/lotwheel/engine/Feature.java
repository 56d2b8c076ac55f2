package io.lotwheel.engine;

import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import java.util.EnumSet;
import java.util.Set;

/**
 * Something in a line or a request that only some strategies can honour. Every strategy honours safety stocks and
 * service levels.
 */
public enum Feature {
    CHANGEOVERS("changeovers that depend on order"),
    LOT_LIMITS("limits on lots or intervals"),
    CAPS("a cap on the cycle's length or runs"),
    PERIOD_STEP("a basic period of whole shifts, days or weeks");

    private final String label;

    Feature(String label) {
        this.label = label;
    }

    /** Words that complete "cannot honour …". */
    public String label() {
        return label;
    }

    /** Products without demand are never made, so their limits and changeovers do not count. */
    public static Set<Feature> of(Line line, SolveOptions options) {
        Line made = line.withDemandOnly();
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        if (made.setupsDependOnOrder()) {
            features.add(CHANGEOVERS);
        }
        if (made.products().stream()
                .anyMatch(product -> product.limits().restrictsLots()
                        || Double.isFinite(product.details().maxStock()))) {
            features.add(LOT_LIMITS);
        }
        if (options.capped()) {
            features.add(CAPS);
        }
        if (options.snapped()) {
            features.add(PERIOD_STEP);
        }
        return features;
    }
}
