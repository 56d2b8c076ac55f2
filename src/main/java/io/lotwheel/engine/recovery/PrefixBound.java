package io.lotwheel.engine.recovery;

import java.util.Arrays;

/**
 * The soonest that any order with a given beginning can meet a finish. It counts a setup for each product that has yet
 * to run, and for each whose last run cannot grow to its whole need without making a later run late.
 */
final class PrefixBound {
    private static final int MOST_ROUNDS = 20;

    private final Problem problem;
    private final Machine machine;
    private final SetupAllowance allowance;
    private final Timing timing;
    private final int[] runsOf;
    private final double[] roomToGrow;
    private int length;
    private int last;
    private double deadEnd;
    private double nextDeadline;
    private double roomBeforeDeadline;

    PrefixBound(Problem problem, SetupAllowance allowance) {
        this.problem = problem;
        this.allowance = allowance;
        machine = problem.machine;
        timing = new Timing(problem);
        runsOf = new int[machine.size];
        roomToGrow = new double[machine.size];
    }

    /** Looks at the first {@code count} runs of an order. Returns false if they cannot all start in time. */
    boolean begin(int[] order, int count) {
        length = count;
        last = count == 0 ? problem.setUpFor : order[count - 1];
        if (timing.of(order, count, Finish.STILL_IN_STOCK).ruledOut()) {
            return false;
        }
        Arrays.fill(runsOf, 0);
        double room = Double.POSITIVE_INFINITY;
        for (int run = count - 1; run >= 0; run--) {
            int product = order[run];
            if (runsOf[product]++ == 0) {
                roomToGrow[product] = room;
            }
            if (timing.firstOfItsProduct(run)) {
                room = Math.min(room, problem.runOut[product] - timing.start(run));
            }
        }
        deadEnd = allowance.deadEnd(timing.busyDays() - problem.downDays, runsOf, count == 0);
        nextDeadline = Double.POSITIVE_INFINITY;
        for (int product : problem.byRunOut()) {
            if (runsOf[product] == 0) {
                nextDeadline = problem.runOut[product];
                roomBeforeDeadline = nextDeadline - machine.leastSetup[product] - timing.workEnds();
                break;
            }
        }
        return true;
    }

    /** Infinite if the finish cannot be met. */
    double soonest(Finish finish) {
        double day = finish.dated() ? finish.day() : problem.soonest(timing.busyDays(), timing.made(), finish);
        double setups = 0;
        for (int round = 0; day < Double.POSITIVE_INFINITY && day <= deadEnd + Problem.slack(day); round++) {
            double needed = setupsToCome(finish, day);
            if (finish.dated()) {
                return fits(finish, needed) ? day : Double.POSITIVE_INFINITY;
            }
            if (needed <= setups || round == MOST_ROUNDS) {
                return day;
            }
            if (needed == Double.POSITIVE_INFINITY) {
                break;
            }
            setups = needed;
            day = problem.soonest(timing.busyDays() + setups, timing.made(), finish);
        }
        return Double.POSITIVE_INFINITY;
    }

    private boolean fits(Finish finish, double setups) {
        double work = timing.busyDays() + setups;
        for (int i = 0; i < machine.size; i++) {
            work += Math.max(timing.made()[i], machine.load[i] * finish.day() + problem.lack(i, finish));
        }
        return work <= finish.day() + Problem.slack(finish.day());
    }

    private double setupsToCome(Finish finish, double day) {
        double slack = Problem.slack(day);
        double commonRoom = nextDeadline < day - slack ? roomBeforeDeadline : Double.POSITIVE_INFINITY;
        int closing = finish.lastProduct();
        boolean closed = closing < 0;
        boolean othersToCome = false;
        double setups = 0;
        for (int i = 0; i < machine.size; i++) {
            double needed = machine.load[i] * day + problem.lack(i, finish) - slack;
            double room = runsOf[i] == 0 ? 0 : Math.min(roomToGrow[i], commonRoom);
            double more = needed > timing.made()[i] + Math.max(0, room) ? 1 : 0;
            more = Math.max(more, Math.ceil(needed / machine.longestRun[i]) - runsOf[i]);
            if (more > 0) {
                boolean free = length == 0 && i == problem.setUpFor;
                setups += free && more == 1 ? 0 : (free ? more - 1 : more) * machine.leastSetup[i];
                closed |= i == closing;
                othersToCome |= i != closing;
            }
        }
        return closed || (closing == last && !othersToCome) ? setups : setups + machine.leastSetup[closing];
    }

    /** The bound for every order. */
    static double soonest(Problem problem, Finishes finishes) {
        PrefixBound bound = new PrefixBound(problem, new SetupAllowance(problem));
        boolean begins = bound.begin(new int[0], 0);
        double soonest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < finishes.size(); i++) {
            Finish finish = finishes.get(i);
            boolean needsNoRun = finish.dated() && finish.day() <= problem.firstRunOut();
            soonest = Math.min(
                    soonest, needsNoRun ? finish.day() : begins ? bound.soonest(finish) : Double.POSITIVE_INFINITY);
        }
        return soonest;
    }
}
