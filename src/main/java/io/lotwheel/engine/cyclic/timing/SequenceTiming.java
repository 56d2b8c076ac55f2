package io.lotwheel.engine.cyclic.timing;

import io.lotwheel.engine.bound.LineCheck;
import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.ProductNames;
import io.lotwheel.engine.search.Budget;
import java.util.List;
import java.util.Set;

/** Gives a scheduler's own order of runs its cheapest lots and idle time, or says why it cannot be run. */
public final class SequenceTiming {

    private SequenceTiming() {}

    /** Times an order with no cap on the cycle. */
    public static Proposal propose(Line line, List<String> order) {
        return propose(line, order, SolveOptions.NONE);
    }

    /**
     * Times an order of product codes, which repeats for ever. Products without demand are left out of it. The
     * proposal is optimal if no timing of this order is cheaper in which every run starts as its product runs out.
     *
     * @throws PlanningException if the line or this order cannot be run
     */
    public static Proposal propose(Line line, List<String> order, SolveOptions options) {
        LineCheck.requirePlannable(line);
        requireRunnable(line, order, options);
        Line made = line.withDemandOnly();
        LineTable table = new LineTable(made, options);
        Wheel wheel = new Wheel(order.stream().mapToInt(made::indexOf).toArray());
        WheelTotals totals = new WheelTotals(table);
        totals.addUp(wheel);
        return describe(withinLimits(table, wheel), totals);
    }

    private static ExactTiming.Result withinLimits(LineTable table, Wheel wheel) {
        ExactTiming timing = new ExactTiming(table);
        Budget unlimited = Budget.ofSteps(Long.MAX_VALUE);
        ExactTiming.Result result = timing.time(wheel, unlimited);
        if (result.wheel().withinLimits()) {
            return result;
        }
        ExactTiming.Result last = timing.timeAtAnyCost(result.wheel(), unlimited);
        if (last.wheel().withinLimits()) {
            return new ExactTiming.Result(last.wheel(), false);
        }
        throw new PlanningException((last.proven()
                        ? "This order cannot meet the limits. Its closest timing misses "
                        : "No timing within the limits was found for this order. The closest one misses ")
                + Limit.missedBy(last.wheel())
                + ". Give a product more runs to meet its largest lot or longest interval, and fewer to meet its"
                + " smallest lot; spread each product's runs evenly; or ease the limits.");
    }

    private static Proposal describe(ExactTiming.Result result, WheelTotals totals) {
        TimedWheel wheel = result.wheel();
        if (totals.openEnded()) {
            return Proposal.of(wheel.schedule(), false)
                    .withNote("Setups or stock cost nothing in this order, so no length of cycle is best. This plan"
                            + " uses " + Figures.plain(wheel.cycleDays()) + " working day(s).");
        }
        if (wheel.carriesStock()) {
            return Proposal.of(wheel.schedule(), false)
                    .withNote("To keep within the limits, some runs start before their product has run out.");
        }
        if (result.proven() || wheel.cost() == 0) {
            return Proposal.of(wheel.schedule(), true);
        }
        return Proposal.of(wheel.schedule(), false)
                .withNote("The timing of these " + wheel.size() + " runs is not proven the best. No timing of this"
                        + " order saves more than " + Figures.percent(1 - totals.leastCost() / wheel.cost() + 0.0005)
                        + ".");
    }

    private static void requireRunnable(Line line, List<String> order, SolveOptions options) {
        if (order.isEmpty()) {
            throw new PlanningException("The order has no runs. List every product at least once.");
        }
        if (order.size() > options.maxRuns()) {
            throw new PlanningException(
                    "The order has " + order.size() + " runs, above the cap of " + options.maxRuns() + ".");
        }
        for (int run = 0; run < order.size(); run++) {
            String named = "Run " + (run + 1) + " names " + order.get(run);
            if (!line.has(order.get(run))) {
                throw new PlanningException(named + ", which is no product of this line.");
            }
            if (line.product(order.get(run)).demandPerDay() == 0) {
                throw new PlanningException(named + ", which has no demand and so no lot to make. Drop the run.");
            }
        }
        requireEveryProduct(line, Set.copyOf(order));
        requireAllowedChangeovers(line, order);
    }

    private static void requireEveryProduct(Line line, Set<String> listed) {
        List<String> missing = line.demandedBesides(listed);
        if (!missing.isEmpty()) {
            throw new PlanningException("The order never makes " + ProductNames.of(missing)
                    + ". Every product with demand needs at least one run.");
        }
    }

    private static void requireAllowedChangeovers(Line line, List<String> order) {
        for (int run = 0; run < order.size(); run++) {
            int following = (run + 1) % order.size();
            if (line.setup(line.product(order.get(run)), line.product(order.get(following)))
                    .forbidden()) {
                throw new PlanningException("The changeover from " + order.get(run) + " (run " + (run + 1) + ") to "
                        + order.get(following) + " (run " + (following + 1)
                        + (following == 0 ? " of the next cycle" : "")
                        + ") is forbidden. Move one of them, or put another product between them.");
            }
        }
    }
}
