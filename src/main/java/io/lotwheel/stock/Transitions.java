package io.lotwheel.stock;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.recovery.Goal;
import io.lotwheel.engine.recovery.Recovery;
import io.lotwheel.kernel.Actor;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.Plans;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.OptionalDouble;

/** Says whether a schedule can start from the stock that there is. It needs no search. */
@ApplicationScoped
public class Transitions {
    private final Plans plans;
    private final StockCounts counts;

    /**
     * What the latest count says about a switch to a schedule.
     *
     * @param allowed whether the schedule can start with no transition plan
     */
    public record Check(boolean allowed, String sentence, long countId) {}

    Transitions(Plans plans, StockCounts counts) {
        this.plans = plans;
        this.counts = counts;
    }

    /**
     * Empty for a line with no count, and for a recovery plan.
     *
     * @deprecated takes the count as it was, however old; the review carries it forward as the floor does
     */
    @Deprecated
    public Optional<Check> check(Actor actor, long planId) {
        Optional<StockCount> count =
                counts.latest(actor, plans.summary(actor, planId).lineId());
        if (count.isEmpty()) {
            return Optional.empty();
        }
        Plan plan = plans.get(actor, planId);
        return Optional.ofNullable(plan.solution()).map(solution -> check(plan, solution, count.get()));
    }

    private static Check check(Plan plan, Solution solution, StockCount count) {
        Optional<String> misfit = count.misfit(plan.line());
        if (misfit.isPresent()) {
            return new Check(false, misfit.get(), count.id());
        }
        OptionalDouble entry = Recovery.entry(count.on(plan.line()), new Goal.Cycle(solution.schedule()));
        if (entry.isEmpty()) {
            return new Check(
                    false,
                    "The latest stock count does not allow a direct switch to this plan: it needs a transition plan.",
                    count.id());
        }
        return new Check(
                true,
                "The latest stock count allows the switch" + (count.downDays() > 0 ? " once the machine is up" : "")
                        + ": start this plan at day " + Figures.fixed(entry.getAsDouble()) + " of its cycle.",
                count.id());
    }
}
