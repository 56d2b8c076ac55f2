package io.lotwheel.rules;

import io.lotwheel.engine.StrategyName;
import io.lotwheel.kernel.Refusal;
import java.util.List;
import java.util.Optional;

/** The questions that the rules answer, under one set of thresholds. */
public final class RuleBook {
    private final RuleBase base;
    private final Thresholds thresholds;

    RuleBook(RuleBase base, Thresholds thresholds) {
        this.base = base;
        this.thresholds = thresholds;
    }

    /** The strategy for a line and a purpose. Empty if the rules know of none that the line allows. */
    public Decision<Optional<StrategyName>> strategy(LineFacts line) {
        return base.fire(thresholds, line).decision(StrategyName.class);
    }

    /** Another strategy that is worth trying, if the plan is far from the bound. */
    public Decision<Optional<StrategyName>> challenger(PlanFacts plan) {
        return base.fire(thresholds, plan).decision(StrategyName.class);
    }

    /** What a planner should check before trusting a plan, in sentences. Mostly none. */
    public List<String> doubts(PlausibilityFacts plan) {
        return base.fire(thresholds, plan).decision(Boolean.class).reasons();
    }

    /** Whether a product should be made to order. Empty if the rules see no reason to say. */
    public Decision<Optional<Boolean>> makeToOrder(StockingFacts product) {
        return base.fire(thresholds, product).decision(Boolean.class);
    }

    /** Whether run lists may depart from the wheel's order. */
    public Decision<Boolean> freeOrder(RunOrderFacts plans) {
        return decide(plans, Boolean.class, "whether the wheel's order is kept");
    }

    /** How many different managers must approve. */
    public Decision<Integer> managersNeeded(ApprovalFacts plan) {
        return decide(plan, Integer.class, "how many managers approve this plan");
    }

    /** Why someone who changed a plan's product data may not approve it; empty if no rule forbids it. */
    public Optional<String> forbidsDataEditors(DataEditorFacts plan) {
        Decision<Optional<Boolean>> mayApprove = base.fire(thresholds, plan).decision(Boolean.class);
        return mayApprove.outcome().filter(yes -> !yes).map(no -> String.join(" ", mayApprove.reasons()));
    }

    /** Whether a recovery is searched exactly; if not, by beam search. */
    public Decision<Boolean> exactRecovery(RecoverySearchFacts line) {
        return decide(line, Boolean.class, "how to search for this recovery");
    }

    public Decision<Boolean> urgent(UrgencyFacts recovery) {
        return decide(recovery, Boolean.class, "whether this recovery is urgent");
    }

    /** Whether a run list stays within the approved plan; if not, a manager releases it. */
    public Decision<Boolean> withinPlan(ReleaseFacts list) {
        return decide(list, Boolean.class, "who releases this run list");
    }

    /** Why this figure calls for a new plan; empty if no rule says that it does. */
    public Optional<String> planAgain(DriftFacts figure) {
        Decision<Optional<Boolean>> again = base.fire(thresholds, figure).decision(Boolean.class);
        return again.outcome().filter(yes -> yes).map(yes -> String.join(" ", again.reasons()));
    }

    private <T> Decision<T> decide(Object facts, Class<T> type, String question) {
        Decision<Optional<T>> decision = base.fire(thresholds, facts).decision(type);
        T outcome = decision.outcome()
                .orElseThrow(
                        () -> Refusal.conflict("No rule says " + question + ". The operator's rule files need one."));
        return new Decision<>(outcome, decision.reasons());
    }
}
