package io.lotwheel.catalog.internal;

import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.catalog.ChangeoverRow;
import io.lotwheel.catalog.EnteredUnits;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.SettingsRow;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Combine;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Why one changeover takes what it takes.
 *
 * @param setupDays null, like the cost, if it is forbidden
 * @param setupCost with the line's hourly cost
 * @param reasons each part in a sentence
 */
public record ChangeoverReasons(
        String from,
        String to,
        @Nullable Double setupDays,
        @Nullable Double setupCost,
        boolean forbidden,
        List<String> reasons) {

    public static ChangeoverReasons of(MasterData data, String from, String to) {
        Line line = data.line();
        Product before = line.product(from);
        Product after = line.product(to);
        Setup setup = line.setup(before, after);
        Setup listed = line.listedSetup(before, after);
        List<ChangeoverRule> rules = line.rulesBetween(before, after);
        List<String> reasons = new ArrayList<>();
        if (listed != null) {
            reasons.add("The changeover list has this pair: " + words(listed, data) + "."
                    + (rules.isEmpty() ? "" : " That outranks the rules."));
        } else {
            reasons.add("The own setup of " + after.label() + ": " + words(after.ownSetup(), data) + ".");
            rules.forEach(rule -> reasons.add(change(rule, before, after) + ", by the rule " + rule.from() + " → "
                    + rule.to() + ": " + words(rule.setup(), data) + "."));
            if (!rules.isEmpty() && !setup.forbidden()) {
                reasons.add(
                        line.settings().combine() == Combine.SUM
                                ? "These add up."
                                : "The longest of these decides, with its cost.");
            }
        }
        Double hourly = SettingsRow.of(data).hourlyCost();
        if (hourly != null && !setup.forbidden()) {
            reasons.add("The line's time, at " + plain(hourly) + " an hour, adds "
                    + Figures.fixed(setup.days() * line.settings().costPerSetupDay()) + ".");
        }
        ChangeoverRow row = ChangeoverRow.of(new Changeover(from, to, setup));
        return new ChangeoverReasons(from, to, row.setupDays(), row.setupCost(), setup.forbidden(), reasons);
    }

    /** In a few words, what makes this more than the product's own setup. Empty if nothing does. */
    public static String brief(Line line, Product before, Product after) {
        if (line.listedSetup(before, after) != null) {
            return "Listed changeover";
        }
        Setup setup = line.unpricedSetup(before, after);
        return line.rulesBetween(before, after).stream()
                .filter(rule -> !setup.equals(after.ownSetup())
                        && (line.settings().combine() == Combine.SUM
                                || rule.setup().equals(setup)))
                .map(rule -> change(rule, before, after))
                .collect(Collectors.joining("; "));
    }

    private static String change(ChangeoverRule rule, Product before, Product after) {
        return new ChangeoverRule(
                        rule.attribute(),
                        before.attribute(rule.attribute()),
                        after.attribute(rule.attribute()),
                        rule.setup())
                .title();
    }

    private static String words(Setup setup, MasterData data) {
        if (setup.forbidden()) {
            return "forbidden";
        }
        Unit unit = data.units().shown(Field.SETUP_TIME);
        return plain(EnteredUnits.in(unit, setup.days(), data.workingTime())) + " " + unit.label()
                + (setup.cost() > 0 ? ", costing " + Figures.fixed(setup.cost()) : "");
    }
}
