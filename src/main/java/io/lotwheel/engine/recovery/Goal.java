package io.lotwheel.engine.recovery;

import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.bound.LineCheck;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.search.Budget;
import java.util.Map;

/** What a recovery is to achieve. */
public sealed interface Goal {

    /** Rejoin this cycle as soon as possible. It must pass the replay on the line. */
    record Cycle(Schedule schedule) implements Goal {}

    /** Have at least this stock as soon as possible. A product that is not named needs its safety stock. */
    record Target(Map<String, Double> stock) implements Goal {
        public Target {
            stock.forEach((code, units) -> {
                if (!Double.isFinite(units) || units < 0) {
                    throw new PlanningException("Product " + code + ": the target must be zero or more, but is "
                            + Figures.plain(units) + ".");
                }
            });
            stock = Map.copyOf(stock);
        }
    }

    /** Keep every product in stock until this day, when extra capacity arrives. */
    record HoldOut(double day) implements Goal {
        public HoldOut {
            if (!Double.isFinite(day) || day <= 0) {
                throw new PlanningException(
                        "The day to hold out until must be above zero, but is " + Figures.plain(day) + ".");
            }
        }
    }

    /** Put a stock-out off for as long as possible. */
    record LongestDelay() implements Goal {}

    /**
     * The goal where none is given: the line's rotation, or the longest delay on an overloaded line, which has no cycle.
     * The rotation is found on a step budget, so that it is the same every time.
     *
     * @throws PlanningException if the line's limits allow no rotation
     */
    static Goal standard(Line line) {
        if (line.load() == 0) {
            return new Target(Map.of());
        }
        if (LineCheck.overloaded(line)) {
            return new LongestDelay();
        }
        Budget budget = Budget.ofSteps(2_000_000).withThreads(1);
        return new Cycle(Solver.solve(line, StrategyName.ROTATION, SolveOptions.NONE, budget)
                .schedule());
    }

    /** As {@link #standard}, but with the longest delay where the line's limits allow no rotation. */
    static Goal standardOrDelay(Line line) {
        try {
            return standard(line);
        } catch (PlanningException limitsAllowNone) {
            return new LongestDelay();
        }
    }
}
