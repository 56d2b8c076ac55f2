package io.lotwheel.engine;

import static io.lotwheel.engine.model.Figures.fixed;
import static io.lotwheel.engine.model.Figures.percent;
import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.Strategy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.replay.Replay;
import io.lotwheel.engine.search.Budget;

/** Plans with a period of whole steps, and once more with a free period, to say what the whole steps cost. */
final class SnappedPeriod {
    private static final double SHARE_FOR_THE_PLAN = 0.6;
    private static final double SAME_COST = 1e-7;

    private SnappedPeriod() {}

    static Proposal propose(Strategy strategy, Line line, SolveOptions options, Budget budget) {
        Proposal snapped = strategy.propose(line, options, budget.share(SHARE_FOR_THE_PLAN));
        double cost = Replay.of(line, snapped.schedule()).costPerDay();
        double free = freeCost(strategy, line, options, budget);
        String keeping = "Keeping the basic period to a multiple of " + plain(options.periodStepDays())
                + (options.periodStepDays() == 1 ? " working day" : " working days") + " costs ";
        return snapped.withNote(
                cost <= free * (1 + SAME_COST)
                        ? keeping + "nothing against the best plan found with a free period."
                        : keeping + fixed(cost - free) + " a day (" + percent(cost / free - 1)
                                + ") more than the best plan found with a free period, at " + fixed(free) + " a day.");
    }

    /** Under tight limits a search can miss with a free period what it found with whole steps. */
    private static double freeCost(Strategy strategy, Line line, SolveOptions options, Budget budget) {
        SolveOptions free = new SolveOptions(options.maxCycleDays(), options.maxRuns(), 0);
        try {
            Proposal proposal = strategy.propose(line, free, budget.withListener(progress -> {}));
            return Replay.of(line, proposal.schedule()).costPerDay();
        } catch (PlanningException noneFound) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
