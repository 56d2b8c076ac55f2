package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.recovery.Goal;
import io.lotwheel.engine.recovery.Recovery;
import io.lotwheel.engine.recovery.RecoveryPlan;
import io.lotwheel.engine.recovery.SearchMethod;
import io.lotwheel.engine.recovery.Verdict;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.engine.replay.ResumedCycle;
import io.lotwheel.engine.search.Budget;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Asks the recovery search for a way round a stock-out, and writes its answer as a sequence for the list to improve. */
final class RecoveryStart {
    private RecoveryStart() {}

    /**
     * The recovery's runs and then whole cycles. Empty unless demand is the line's own, the wheel still fits the line, and a
     * way back into it is found.
     */
    static Optional<List<Run>> find(ListProblem problem, Schedule cycle) {
        WheelSlots wheel = problem.wheel;
        Line line = wheel.line;
        if (line.size() > Tuning.MOST_PRODUCTS_FOR_RECOVERY) {
            return Optional.empty();
        }
        Map<String, Double> stock = new LinkedHashMap<>();
        for (int i = 0; i < line.size(); i++) {
            ProductNeed need = problem.needs[i];
            boolean ownDemand = need.demand.corners() == 1
                    && need.demand.rate() == line.product(i).demandPerDay();
            double reachedAt = problem.freeAt;
            if (!ownDemand || need.stockOut(reachedAt, need.requirement.at(reachedAt) - need.supply) > need.rounding) {
                return Optional.empty();
            }
            stock.put(line.product(i).code(), need.supply);
        }
        var situation = new Situation(line, stock, line.product(problem.current).code(), problem.freeAt);
        try {
            return wheel.count == cycle.runs().size() ? search(problem, situation, cycle) : Optional.empty();
        } catch (PlanningException | InvalidScheduleException wheelNoLongerFits) {
            return Optional.empty();
        }
    }

    /** Any way will do, while a recovery spends what is left on a faster one. So the budget starts small and grows. */
    private static Optional<List<Run>> search(ListProblem problem, Situation situation, Schedule cycle) {
        for (long steps : Tuning.RECOVERY_STEPS) {
            RecoveryPlan plan = Recovery.plan(
                    situation,
                    new Goal.Cycle(cycle),
                    SearchMethod.BEAM,
                    Budget.ofSteps(steps).withThreads(1));
            Double rejoinAt = plan.rejoinAt();
            if (rejoinAt != null) {
                int cycles = 1 + (int) (problem.horizon / cycle.cycleDays());
                return Optional.of(ResumedCycle.of(plan.runs(), plan.days(), cycle, rejoinAt, cycles)
                        .runs());
            }
            if (plan.verdict() == Verdict.STOCK_OUT
                    || problem.needs.length > Tuning.MOST_PRODUCTS_FOR_A_LONG_RECOVERY) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Ends at a run of the wheel beyond the horizon, once every product has had a run of the wheel's own. */
    static Sequence sequence(ListProblem problem, List<Run> runs) {
        WheelSlots wheel = problem.wheel;

        int end = runs.size() - wheel.count;
        while (end < runs.size() - 1 && runs.get(end).start() < problem.horizon) {
            end++;
        }
        var sequence = new Sequence();
        double[] supplied =
                Arrays.stream(problem.needs).mapToDouble(need -> need.supply).toArray();
        double freeAt = problem.freeAt;
        int last = -1;
        for (Run run : runs.subList(0, end)) {
            int i = wheel.line.indexOf(run.product());
            Setup setup = last < 0 ? problem.firstSetup(i) : wheel.setup(last, i);
            sequence.add(i, Math.max(0, run.start() - setup.days() - freeAt));
            double due = problem.needs[i].requirement.passes(supplied[i]);
            sequence.late[sequence.size - 1] = Double.isFinite(due) ? run.start() - due : 0;
            supplied[i] += run.quantity();
            freeAt = run.end();
            last = i;
        }
        sequence.rejoinSlot = Math.floorMod(end - runs.size(), wheel.count);
        sequence.rejoinDay = runs.get(end).start();
        sequence.extend(wheel, problem.days);
        return sequence;
    }
}
