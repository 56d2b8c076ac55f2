package io.lotwheel.catalog;

import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.ChangeoverRule;
import org.jspecify.annotations.Nullable;

/** A changeover rule as it is stored and as the API shows it. A forbidding one has neither time nor cost. */
public record ChangeoverRuleRow(
        @Nullable String attribute,
        @Nullable String from,
        @Nullable String to,
        @Nullable Double setupDays,
        @Nullable Double setupCost,
        @Nullable Boolean forbidden) {

    public static ChangeoverRuleRow of(ChangeoverRule rule) {
        ChangeoverRow pair = ChangeoverRow.of(new Changeover(rule.from(), rule.to(), rule.setup()));
        return new ChangeoverRuleRow(
                rule.attribute(), pair.from(), pair.to(), pair.setupDays(), pair.setupCost(), pair.forbidden());
    }

    public ChangeoverRule toRule() {
        Changeover pair = new ChangeoverRow(from, to, setupDays, setupCost, forbidden).toChangeover();
        return new ChangeoverRule(attribute == null ? "" : attribute, pair.from(), pair.to(), pair.setup());
    }
}
