package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.replay.internal.Tally;
import io.lotwheel.engine.search.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses a wheel and its stock targets for a fill rate, by simulating the list maker that the floor will get. Several
 * wheels race on common streams, the best has its prices calibrated to the target, and its promise is measured afresh.
 */
public final class PolicyPlanner {
    /** Each stage's share of the budget that is left to it. */
    private static final double SHARE_FOR_WHEELS = 0.18;

    private static final double SHARE_FOR_A_FIRST_PRICE = 0.14;
    private static final double SHARE_FOR_THE_RACE = 0.22;
    private static final double SHARE_FOR_PRICES = 0.42;

    /** The rest is for the final replay and its bound, and for starting up. */
    private static final double SHARE_FOR_SIMULATION = 0.86;

    private static final int MOST_RACE_STREAMS = 40;

    /** The share of a product's interval in its risk period: a kept order cannot answer a count before the product's turn. */
    private static final double RISK_SHARE_KEPT = 0.5;

    private static final double RISK_SHARE_FREE = 0.1;
    private static final double CAUTION = 1.3;

    private final Line line;
    private final PolicyRequest request;
    private final DemandModel model;

    PolicyPlanner(Line line, PolicyRequest request) {
        this.line = line;
        this.request = request;
        model = new DemandModel(line, request);
    }

    /** The time in which a line of this size is planned well on two cores, for one order. */
    public static Duration usualTime(Line line) {
        return Duration.ofSeconds(Math.max(20, Math.min(110, line.size() * 9L / 10)));
    }

    /**
     * One plan for each order, in the same sequence. They share the budget.
     *
     * @throws PlanningException if the line cannot be planned, or not by this strategy
     */
    public static List<PolicyPlan> plan(
            Line line,
            StrategyName strategy,
            SolveOptions options,
            PolicyRequest request,
            List<RunOrder> orders,
            Budget budget) {
        Solver.check(line, strategy, options);
        line.products().stream()
                .filter(product -> product.serviceLevel() < 1)
                .findFirst()
                .ifPresent(product -> {
                    throw new PlanningException(
                            "Product " + product.label()
                                    + " has a planned backlog (service_level below 1), which misses orders on"
                                    + " purpose. A plan for a fill rate cannot have one. Clear it, or give the product a fill_rate instead.");
                });
        var planner = new PolicyPlanner(line, request);
        budget.report("Making wheels", 0);
        List<Solution> wheels =
                WheelVariants.of(line, strategy, options, planner.model, budget.share(SHARE_FOR_WHEELS));
        List<PolicyPlan> plans = new ArrayList<>();
        try (var trials = new Trials(line, planner.model, request, budget)) {
            for (RunOrder order : orders) {
                plans.add(planner.plan(
                        wheels, order, trials, budget.share(SHARE_FOR_SIMULATION / (orders.size() - plans.size()))));
            }
        }
        return plans;
    }

    private PolicyPlan plan(List<Solution> solutions, RunOrder order, Trials trials, Budget budget) {
        List<TrialWheel> wheels = solutions.stream()
                .map(solution -> new TrialWheel(line, solution.schedule()))
                .toList();
        budget.report("Trying wheels under real demand (" + order.id() + ")", 0);
        var calibration = new Calibration(line, request);
        TrialPolicy best = calibration.approached(
                firstGuess(wheels.get(0), order, calibration), trials, budget.share(SHARE_FOR_A_FIRST_PRICE));
        best = cheapest(
                wheels.stream().map(best::withWheel).toList(), calibration, trials, budget.share(SHARE_FOR_THE_RACE));
        budget.report("Setting the safety stock (" + order.id() + ")", 0);
        best = calibration.calibrated(best, trials, budget.share(SHARE_FOR_PRICES));
        budget.report("Measuring the promise (" + order.id() + ")", 0);
        Promise promise = new Promises(line, model, request, trials).of(best, budget);
        Policy policy = best.policy(line, model, request);
        Schedule stocked = TrialWheel.stocked(line, best.wheel().schedule, policy, 1);
        Proposal proposal = Proposal.of(stocked, false)
                .withNote(
                        "The wheel was chosen by its cost under real demand. Its cost at steady demand includes the safety stock.");
        return new PolicyPlan(Solver.judge(line, proposal), policy, promise);
    }

    /** The stock targets for a given wheel, from this planner's history alone. */
    Policy targetsFor(Schedule wheel, RunOrder order, Budget budget) {
        try (var trials = new Trials(line, model, request, budget)) {
            var calibration = new Calibration(line, request);
            TrialPolicy near = calibration.approached(
                    firstGuess(new TrialWheel(line, wheel), order, calibration),
                    trials,
                    budget.share(SHARE_FOR_PRICES));
            return calibration.calibrated(near, trials, budget).policy(line, model, request);
        }
    }

    private TrialPolicy firstGuess(TrialWheel wheel, RunOrder order, Calibration calibration) {
        double riskShare = order == RunOrder.KEEP ? RISK_SHARE_KEPT : RISK_SHARE_FREE;
        return calibration.firstGuess(new TrialPolicy(wheel, order, List.of(), riskShare, CAUTION), model);
    }

    /** The winner of a race on common streams, or the first if there is no time for one. */
    private TrialPolicy cheapest(List<TrialPolicy> rivals, Calibration calibration, Trials trials, Budget budget) {
        TrialPolicy best = rivals.get(0);
        if (rivals.size() > 1) {
            List<List<Tally>> tallies = trials.rounds(rivals, MOST_RACE_STREAMS, budget, false);
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < rivals.size() && !tallies.get(k).isEmpty(); k++) {
                double cost = calibration.pricedCost(rivals.get(0), trials.total(tallies.get(k)), model);
                best = cost < least ? rivals.get(k) : best;
                least = Math.min(least, cost);
            }
        }
        return best;
    }
}
