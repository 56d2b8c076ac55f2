package io.lotwheel.engine.recovery;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Orders to start a search from, drawn at random: "make next what runs out next" with lots of some size, followed by a
 * stretch of the cycle that leads up to the finish.
 */
final class Seeds {
    private final Problem problem;
    private final Machine machine;
    private final Finishes finishes;
    private final SplittableRandom random;
    private final double rotationDays;
    /** Intervals, as multiples of the rotation's, that spend as much on setups with the least stock. */
    private final double[] leanIntervals;

    Seeds(Problem problem, Finishes finishes, SplittableRandom random) {
        this.problem = problem;
        this.finishes = finishes;
        this.random = random;
        machine = problem.machine;
        leanIntervals = new double[machine.size];
        double setups = 0;
        double setupRate = 0;
        for (int i = 0; i < machine.size; i++) {
            double load = machine.load[i];
            double setup = machine.leastSetup[i];
            if (load > 0 && setup > 0 && Double.isFinite(setup)) {
                leanIntervals[i] = Math.sqrt(setup / (load * Math.max(0.05, 1 - load)));
                setups += setup;
                setupRate += setup / leanIntervals[i];
            }
        }
        for (int i = 0; i < machine.size; i++) {
            leanIntervals[i] = leanIntervals[i] > 0 ? leanIntervals[i] * setupRate / setups : 0.5;
        }
        rotationDays = setups > 0 ? setups / Math.max(0.01, 1 - machine.line.load()) : 1;
    }

    static int mostRuns(Problem problem) {
        return Math.max(600, 8 * problem.machine.size);
    }

    int[] draw(int finishNumber) {
        int cycleRuns = finishes.cycleRuns();
        int tail = cycleRuns == 0 || random.nextInt(4) == 0 ? 0 : (int) between(1, longestTail());
        int[] cycle = tail == 0 ? new int[0] : finishes.cycleBefore(finishNumber, tail);
        boolean cycleAlone = tail > 0 && random.nextInt(3) == 0;
        return cycleAlone ? cycle : Orders.insert(cycle, 0, dispatch(finishes.get(finishNumber), tail == 0));
    }

    private double longestTail() {
        return Math.min(mostRuns(problem) / 2.0, Math.max(3.0 * finishes.cycleRuns(), 8.0 * machine.size));
    }

    private int[] dispatch(Finish finish, boolean toTheEnd) {
        double typical = typicalInterval(finish);
        double horizon = finish.dated() ? finish.day() : problem.downDays + typical * between(0.1, 10);
        double growth = random.nextBoolean() ? 1 : between(1, 1.6);
        double setupWeight = machine.hasDetours() && random.nextBoolean() ? between(1, 10.0 * machine.size) : 0;
        double runWeight = random.nextInt(2);
        boolean lean = random.nextBoolean();
        double[] due = problem.runOut.clone();
        double[] interval = new double[machine.size];
        double[] end = new double[machine.size];
        for (int i = 0; i < machine.size; i++) {
            interval[i] = typical * (lean ? leanIntervals[i] : 1);
            end[i] = horizon;
            if (toTheEnd && machine.load[i] > 0) {
                end[i] += (problem.lack(i, finish) + problem.spare[i]) / machine.load[i];
            } else if (machine.load[i] == 0 && problem.lack(i, finish) > 0) {
                due[i] = horizon * random.nextDouble();
                interval[i] = horizon;
            }
        }
        IntStream.Builder order = IntStream.builder();
        int last = problem.setUpFor;
        for (int runs = 0; runs < mostRuns(problem); runs++) {
            int next = -1;
            double earliest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < machine.size; i++) {
                if (due[i] < end[i]) {
                    double setup = runs == 0 && i == last ? 0 : machine.setupDays(last, i);
                    double key = due[i] + runWeight * machine.load[i] * interval[i];
                    key += Double.isFinite(setup) ? setupWeight * setup : Double.MAX_VALUE / 2;
                    if (key < earliest) {
                        earliest = key;
                        next = i;
                    }
                }
            }
            if (next < 0) {
                break;
            }
            order.add(next);
            due[next] += withinLimits(next, interval[next]);
            interval[next] *= growth;
            last = next;
        }
        return order.build().toArray();
    }

    /** Around the shortest rotation or the cover that there is, whichever the draw picks. */
    private double typicalInterval(Finish finish) {
        double[] covers = Arrays.stream(problem.runOut)
                .filter(days -> days > 0 && Double.isFinite(days))
                .toArray();
        double base = covers.length == 0 || random.nextBoolean()
                ? rotationDays
                : 2 * Arrays.stream(covers).average().orElseThrow();
        double interval = base * between(0.4, 3);
        return finish.dated() && random.nextInt(4) == 0 ? finish.day() : interval;
    }

    private double withinLimits(int product, double coverDays) {
        double load = machine.load[product];
        if (load == 0) {
            return coverDays;
        }
        double longest = Math.min(machine.longestRun[product] / load, machine.longestInterval[product]);
        return Math.max(machine.shortestRun[product] / load, Math.min(coverDays, 0.85 * longest));
    }

    /** Evenly spread on a logarithmic scale. */
    private double between(double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }
}
