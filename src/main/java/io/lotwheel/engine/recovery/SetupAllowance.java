package io.lotwheel.engine.recovery;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The time that is left for setups by a day, once downtime and the production needed by then are taken out (Hanson's
 * eq. 5). Every product that runs out before that day must be set up within it.
 */
final class SetupAllowance {
    private final Problem problem;
    private final Machine machine;
    private final int withDemand;
    /** By rising run-out day: the allowance on that day, and the share of each later day that adds to it. */
    private final double[] allowance;

    private final double[] growth;

    SetupAllowance(Problem problem) {
        this.problem = problem;
        machine = problem.machine;
        withDemand =
                (int) Arrays.stream(problem.runOut).filter(Double::isFinite).count();
        allowance = new double[withDemand];
        growth = new double[withDemand];
        double load = 0;
        double spare = 0;
        for (int rank = 0; rank < withDemand; rank++) {
            int product = problem.byRunOut()[rank];
            allowance[rank] = (1 - load) * runOut(rank) + spare - problem.downDays;
            load += machine.load[product];
            spare += problem.spare[product];
            growth[rank] = 1 - load;
        }
    }

    /** No runs keep every product in stock beyond this day. Infinite where the allowance proves nothing. */
    double latestStockOut() {
        double setups = 0;
        for (int rank = 0; rank < withDemand; rank++) {
            setups += firstSetup(problem.byRunOut()[rank]);
            double left = allowance[rank] - setups;
            if (left < -Problem.slack(Math.abs(runOut(rank)))) {
                return Math.max(0, runOut(rank));
            }
            double usedUp = growth[rank] < -1e-12 ? runOut(rank) + Math.max(0, left) / -growth[rank] : Double.MAX_VALUE;
            if (usedUp < (rank + 1 < withDemand ? runOut(rank + 1) : Double.MAX_VALUE)) {
                return usedUp;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** More downtime than this, on top of what there is, means a stock-out. */
    double mostDowntime() {
        double setups = 0;
        double most = Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < withDemand; rank++) {
            setups += firstSetup(problem.byRunOut()[rank]);
            most = Math.min(most, allowance[rank] - setups);
        }
        return Math.max(0, most);
    }

    /** The day beyond which no order lasts that has spent this on setups and has yet to begin the products with no runs. */
    double deadEnd(double setupDays, int[] runsOf, boolean nothingRun) {
        double setups = setupDays;
        for (int rank = 0; rank < withDemand; rank++) {
            int product = problem.byRunOut()[rank];
            if (runsOf[product] == 0) {
                setups += nothingRun ? firstSetup(product) : machine.leastSetup[product];
                if (setups > allowance[rank] + Problem.slack(Math.abs(runOut(rank)))) {
                    return Math.max(0, runOut(rank));
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /**
     * The most runs in an order that ends by the day (Hanson's lemma 2, eased for changeovers and products that need no
     * run): any two runs in a row take at least the two shortest setups.
     */
    int mostRuns(double day) {
        double most = 0;
        for (int rank = 0; rank < withDemand && runOut(rank) <= day; rank++) {
            double until = rank + 1 < withDemand ? Math.min(day, runOut(rank + 1)) : day;
            most = Math.max(most, allowance[rank] + Math.max(0, growth[rank] * (until - runOut(rank))));
        }
        most = Math.max(most, Math.min(day, problem.firstRunOut()) - problem.downDays);
        double[] setups = Arrays.stream(machine.leastSetup).sorted().limit(2).toArray();
        boolean repeats = IntStream.range(0, machine.size).anyMatch(machine::mayRepeat);
        double pair = setups[0] + setups[repeats ? 0 : setups.length - 1];
        double runs = 2 * Math.floor(most / pair + 1e-6) + 2;
        return runs < Integer.MAX_VALUE ? (int) runs : Integer.MAX_VALUE;
    }

    private double firstSetup(int product) {
        return product == problem.setUpFor ? 0 : machine.leastSetup[product];
    }

    private double runOut(int rank) {
        return problem.runOut[problem.byRunOut()[rank]];
    }
}
