package io.lotwheel.planning.internal;

import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.policy.internal.PolicyPlan;
import io.lotwheel.engine.policy.internal.PolicyPlanner;
import io.lotwheel.engine.policy.internal.PolicyRequest;
import io.lotwheel.engine.policy.internal.Promise;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.planning.PlanRequest;
import io.lotwheel.planning.Planner;
import io.lotwheel.rules.Decision;
import io.lotwheel.rules.LineFacts;
import io.lotwheel.rules.PlausibilityFacts;
import io.lotwheel.rules.RuleBook;
import io.lotwheel.rules.RunOrderFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Plans a line for a fill rate: the rules choose the strategy, the engine plans each order, and the rules choose between
 * those. Plain Java, so the command line and the service plan alike.
 */
public record PromisePlanner(Line line, RuleBook rules) {

    /**
     * A plan, and why it was chosen.
     *
     * @param overridden the strategy that the rules chose, if the user named another
     * @param otherOrder the plan for the order that the rules did not choose
     */
    public record Promised(
            StrategyName strategy,
            @Nullable StrategyName overridden,
            List<String> reasons,
            PolicyPlan plan,
            @Nullable PolicyPlan otherOrder) {}

    /** Without an order, it plans both and lets the rules choose. */
    public Promised plan(PlanRequest wheels, PolicyRequest request, @Nullable RunOrder order, Budget budget) {
        List<RunOrder> orders = order == null ? List.of(RunOrder.KEEP, RunOrder.FREE) : List.of(order);
        LineFacts facts = Planner.facts(line, wheels);
        StrategyName named = wheels.strategy();
        List<String> reasons = new ArrayList<>();
        if (named != null) {
            reasons.add("The strategy " + named.id() + " was chosen by the user.");
            StrategyName overridden = rules.strategy(facts)
                    .outcome()
                    .filter(chosen -> chosen != named)
                    .orElse(null);
            return choose(
                    named,
                    overridden,
                    reasons,
                    PolicyPlanner.plan(line, named, wheels.options(), request, orders, budget));
        }
        // As in Planner, a strategy that finds no wheel within the limits is struck out, and the rules choose again.
        PlanningException failure = null;
        while (true) {
            Decision<Optional<StrategyName>> choice = rules.strategy(facts);
            StrategyName strategy = choice.outcome().filter(facts::allows).orElse(null);
            if (strategy == null) {
                throw failure != null
                        ? failure
                        : new PlanningException(
                                "No rule chooses a strategy for this line and purpose. Name a strategy yourself.");
            }
            try {
                List<PolicyPlan> plans = PolicyPlanner.plan(line, strategy, wheels.options(), request, orders, budget);
                reasons.addAll(choice.reasons());
                return choose(strategy, null, reasons, plans);
            } catch (PlanningException e) {
                failure = e;
                reasons.add("The strategy " + strategy.id() + " found no plan within the limits.");
                facts = facts.without(strategy);
            }
        }
    }

    private Promised choose(
            StrategyName strategy, @Nullable StrategyName overridden, List<String> reasons, List<PolicyPlan> plans) {
        PolicyPlan chosen = plans.get(0);
        PolicyPlan other = null;
        if (plans.size() == 1) {
            reasons.add("The order " + chosen.policy().order().id() + " was chosen by the user.");
        } else {
            Promise keep = plans.get(0).promise();
            Promise free = plans.get(1).promise();
            Decision<Boolean> freed = rules.freeOrder(
                    new RunOrderFacts(keep.fillRate(), keep.costPerDay(), free.fillRate(), free.costPerDay()));
            reasons.addAll(freed.reasons());
            chosen = plans.get(freed.outcome() ? 1 : 0);
            other = plans.get(freed.outcome() ? 0 : 1);
        }
        reasons.addAll(rules.doubts(PlausibilityFacts.of(line, chosen.solution())));
        return new Promised(strategy, overridden, List.copyOf(reasons), chosen, other);
    }
}
