package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import java.util.OptionalDouble;

/** Finds the time from which a cycle can run as soon as the machine is up, with no recovery run at all. */
final class CycleEntry {
    private static final double ROUNDING = 5e-8;

    private final Problem problem;
    private final Machine machine;
    private final double cycleDays;
    private final double[] demand;
    private final CycleWalk walk;
    private double bestTime = Double.NaN;
    private boolean bestKeepsSetup;
    private double bestSurplus;

    private CycleEntry(Problem problem, Schedule cycle) {
        this.problem = problem;
        machine = problem.machine;
        cycleDays = cycle.cycleDays();
        demand = machine.each(product -> product.demandPerDay());
        walk = new CycleWalk(machine, cycle);
    }

    /** Of the times that the stock allows, one that goes on with the product set up, and then the closest match. */
    static OptionalDouble find(Problem problem, Schedule cycle) {
        CycleEntry entry = new CycleEntry(problem, cycle);
        for (; entry.walk.hasRun(); entry.walk.next()) {
            entry.tryRun();
        }
        return Double.isNaN(entry.bestTime) ? OptionalDouble.empty() : OptionalDouble.of(entry.bestTime);
    }

    private void tryRun() {
        Run run = walk.run();
        int product = walk.product();
        boolean keepsSetup = product == problem.setUpFor;
        double window = run.start() - run.setupStart() + ROUNDING * cycleDays;
        if (keepsSetup || machine.setupDays(problem.setUpFor, product) <= window) {
            tryBetween(walk.freeAt(), run.setupStart(), -1, keepsSetup);
        }
        if (keepsSetup) {
            tryBetween(run.start(), run.end(), product, true);
        }
    }

    /** The later the time, the less is needed of all but the product that is running; so take the earliest that suits them. */
    private void tryBetween(double from, double to, int running, boolean keepsSetup) {
        double[] planned = walk.stockAt(0);
        double time = from;
        for (int i = 0; i < machine.size; i++) {
            if (i != running && demand[i] > 0) {
                time = Math.max(time, (planned[i] - stockWhenUp(i)) / demand[i]);
            }
        }
        time = time > to - ROUNDING * cycleDays / 10 ? to : time;
        if (running >= 0) {
            planned[running] += (time - from) / machine.daysPerUnit[running];
        }
        double surplus = 0;
        for (int i = 0; i < machine.size; i++) {
            double over = stockWhenUp(i) - (planned[i] - demand[i] * time);
            if (over < -ROUNDING * cycleDays * demand[i]) {
                return;
            }
            surplus += over * machine.daysPerUnit[i];
        }
        boolean atRunEnd = running >= 0 && time == to;
        if (!atRunEnd
                && (Double.isNaN(bestTime) || (keepsSetup == bestKeepsSetup ? surplus < bestSurplus : keepsSetup))) {
            bestTime = walk.inCycle(time);
            bestKeepsSetup = keepsSetup;
            bestSurplus = surplus;
        }
    }

    private double stockWhenUp(int product) {
        return problem.stock[product] - demand[product] * problem.downDays;
    }
}
