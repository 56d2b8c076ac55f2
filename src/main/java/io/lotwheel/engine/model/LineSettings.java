package io.lotwheel.engine.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What holds for a whole line, whichever products it makes.
 *
 * @param costPerSetupDay the hourly cost times the hours of a working day. It is added for the time of every setup.
 */
public record LineSettings(
        List<ChangeoverRule> rules,
        Combine combine,
        double costPerSetupDay,
        @Nullable Cleaning cleaning) {

    public static final LineSettings NONE = new LineSettings(List.of(), Combine.LONGEST, 0, null);

    public LineSettings {
        rules = List.copyOf(rules);
        Checks.figure("The line's cost for a day of setups", costPerSetupDay);
        Set<List<String>> keys = new HashSet<>();
        for (ChangeoverRule rule : rules) {
            if (!keys.add(rule.key())) {
                throw new PlanningException("The changeover rule " + rule.title() + " is listed twice.");
            }
        }
    }

    public LineSettings withRules(List<ChangeoverRule> others) {
        return new LineSettings(others, combine, costPerSetupDay, cleaning);
    }

    public LineSettings withCombine(Combine other) {
        return new LineSettings(rules, other, costPerSetupDay, cleaning);
    }

    public LineSettings withCostPerSetupDay(double cost) {
        return new LineSettings(rules, combine, cost, cleaning);
    }

    public LineSettings withCleaning(@Nullable Cleaning other) {
        return new LineSettings(rules, combine, costPerSetupDay, other);
    }

    /** The setup with the line's cost for its time added. */
    public Setup priced(Setup setup) {
        return costPerSetupDay == 0 || setup.forbidden()
                ? setup
                : new Setup(setup.days(), setup.cost() + costPerSetupDay * setup.days());
    }
}
