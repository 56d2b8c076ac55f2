package io.lotwheel.rules;

import java.util.Optional;

/** The shipped rules, compiled once for all plain tests. */
public final class ShippedRules {
    public static final RuleBase BASE = RuleBase.load(Optional.empty());
    public static final RuleBook BOOK = BASE.with(Thresholds.STANDARD);

    private ShippedRules() {}
}
