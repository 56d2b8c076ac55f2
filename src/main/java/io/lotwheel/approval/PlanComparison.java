package io.lotwheel.approval;

import io.lotwheel.catalog.Diff;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.replay.ScheduleCost.ProductCost;
import io.lotwheel.planning.Plan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one plan differs from another.
 *
 * @param products every product of either schedule; empty for two recovery plans
 * @param data how the master data behind them differs
 * @param ruleChanges how the rules behind them differ, in words
 */
public record PlanComparison(Plan before, Plan after, List<ProductPair> products, Diff data, List<String> ruleChanges) {
    private static final double SAME_COST = 0.005;

    /** A product's runs, lots, intervals and costs on both sides. A side is null where its plan lacks the product. */
    public record ProductPair(
            String product,
            @Nullable ProductCost before,
            @Nullable ProductCost after) {}

    static PlanComparison of(Plan before, Plan after, List<String> ruleChanges) {
        Map<String, ProductCost> old = costs(before);
        Map<String, ProductCost> now = costs(after);
        List<ProductPair> products = Stream.concat(now.keySet().stream(), old.keySet().stream())
                .distinct()
                .map(code -> new ProductPair(code, old.get(code), now.get(code)))
                .toList();
        return new PlanComparison(
                before,
                after,
                products,
                Diff.between(before.revision().data(), after.revision().data()),
                ruleChanges);
    }

    private static Map<String, ProductCost> costs(Plan plan) {
        Map<String, ProductCost> costs = new LinkedHashMap<>();
        if (plan.solution() != null) {
            plan.solution().cost().products().forEach(cost -> costs.put(cost.product(), cost));
        }
        return costs;
    }

    /** What the second costs a day more than the first, or null if either is a recovery plan. */
    public @Nullable Double costChangePerDay() {
        return before.solution() == null || after.solution() == null
                ? null
                : after.solution().costPerDay() - before.solution().costPerDay();
    }

    /** As in "Plan 4 saves 9.10 a day (22.1%) against plan 3.", after what each promises if either does. */
    public String sentence() {
        if ((before.promise() == null && after.promise() == null) || costChangePerDay() == null) {
            return costSentence();
        }
        return promiseOf(after) + promiseOf(before) + "At steady demand: " + costSentence();
    }

    private static String promiseOf(Plan plan) {
        return plan.summary().title()
                + (plan.promise() == null
                        ? " promises no fill rate"
                        : " promises " + plan.promise().figures().describe())
                + ". ";
    }

    private String costSentence() {
        Double change = costChangePerDay();
        if (change == null) {
            return "A recovery plan has no cost per day to compare.";
        }
        String second = after.summary().title();
        String first = before.summary().lineId() == after.summary().lineId()
                ? "plan " + before.summary().version()
                : before.summary().fullName();
        if (Math.abs(change) < SAME_COST) {
            return second + " costs the same as " + first + ".";
        }
        double base = before.requireSolution().costPerDay();
        String amount = Figures.fixed(Math.abs(change)) + " a day"
                + (base > 0 ? " (" + Figures.percent(Math.abs(change) / base) + ")" : "");
        return second + (change < 0 ? " saves " + amount + " against " : " costs " + amount + " more than ") + first
                + ".";
    }
}
