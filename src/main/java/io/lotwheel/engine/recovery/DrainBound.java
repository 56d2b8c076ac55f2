package io.lotwheel.engine.recovery;

/**
 * Proves a stock-out that comes slowly: little stock forces short runs, whose setups eat more time than the line can
 * spare, which leaves less stock still.
 *
 * <p>Let G(t) be the stock held until day t beyond the counted stock, in machine days × days, and S(t) the time spent on
 * setups. G grows by at most A(t) − S(t) a day, where A is the {@link SetupAllowance}. A product that runs out on day c and
 * has n runs by day t adds at least h·(t − c)²/n to G, with h = ρ·(1 − ρ)/2. So by Cauchy and Schwarz
 * S(t) ≥ (Σ √(s·h)·(t − c))² / G(t), less the one setup that the machine already has. Stepping forward with G rounded up
 * and S rounded down, the stock-out has come once S exceeds A.
 */
final class DrainBound {
    /** Ten years and more are as good as for ever. */
    private static final double FAR_DAYS = 3_650;

    private static final double STEP = 0.004;
    private static final double SMALLEST_STEP_DAYS = 0.002;

    private final Problem problem;
    private final Machine machine;
    private int runOutSoFar;
    private double load;
    private double spare;
    private double weight;
    private double weightedRunOut;
    private double firstSetups;

    private DrainBound(Problem problem) {
        this.problem = problem;
        machine = problem.machine;
    }

    /** No runs keep every product in stock beyond this day. Infinite where neither this nor the allowance proves it. */
    static double latestStockOut(Problem problem) {
        double byAllowance = new SetupAllowance(problem).latestStockOut();
        boolean applies = problem.machine.line.load() < 1 && Double.isFinite(problem.firstRunOut());
        return applies && Double.isInfinite(byAllowance) ? new DrainBound(problem).drainedOn() : byAllowance;
    }

    /** Whether no runs can meet any of the finishes, because the stock-out comes first. */
    static boolean rulesOut(Problem problem, Finishes finishes) {
        double soonest = PrefixBound.soonest(problem, finishes);
        if (soonest == Double.POSITIVE_INFINITY) {
            return true;
        }
        double latest = latestStockOut(problem);
        return finishes.cycleRuns() > 0 ? Double.isFinite(latest) : soonest > latest + Problem.slack(soonest);
    }

    /** The day beyond which no search looks. */
    static double farAway(Problem problem) {
        return FAR_DAYS + (Double.isFinite(problem.firstRunOut()) ? problem.firstRunOut() : 0);
    }

    private double drainedOn() {
        double day = Math.max(problem.downDays, problem.firstRunOut());
        double held = StrictMath.pow(day - problem.downDays, 2) / 2;
        double setups = 0;
        while (day < farAway(problem)) {
            double step = Math.max(SMALLEST_STEP_DAYS, STEP * day);
            day += step;
            includeThoseOutBy(day);
            double allowance = (1 - load) * day + spare - problem.downDays;
            held += step * (allowance - setups);
            double forced = held > 0 ? StrictMath.pow(weight * day - weightedRunOut, 2) / held : 0;
            setups = Math.max(setups, Math.max(firstSetups, forced - usable(machine.leastSetup[problem.setUpFor])));
            if (setups > allowance + 1e-6 * day) {
                return day;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private void includeThoseOutBy(double day) {
        for (; runOutSoFar < machine.size && problem.runOut[problem.byRunOut()[runOutSoFar]] < day; runOutSoFar++) {
            int product = problem.byRunOut()[runOutSoFar];
            double own = machine.load[product];
            double setup = usable(machine.leastSetup[product]);
            double root = Math.sqrt(setup * own * (1 - own) / 2);
            load += own;
            spare += problem.spare[product];
            weight += root;
            weightedRunOut += root * problem.runOut[product];
            firstSetups += product == problem.setUpFor ? 0 : setup;
        }
    }

    /** A product that no changeover leads to is left to the other bounds. */
    private static double usable(double setupDays) {
        return Double.isFinite(setupDays) ? setupDays : 0;
    }
}
