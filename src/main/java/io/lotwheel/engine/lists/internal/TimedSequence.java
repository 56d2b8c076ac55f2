package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.Cleaning;
import io.lotwheel.engine.model.Setup;
import java.util.Arrays;

/**
 * The lots, times and cost of a sequence, in time linear in its length.
 *
 * <p>Lots follow the zero-switch rule (Maxwell 1964): each lasts until its product's next start. Going backward from the
 * rejoining, a run that must end at E and bring the supply to X starts at the t with t + (X − r(t))/p = E, where r is the
 * product's requirement and p its rate. A product's first run starts from the stock instead, and no later than it is due.
 * A run that the stock makes needless is skipped. Going forward, each run then starts at that time or as soon after it as
 * the machine is free.
 *
 * <p>The cost is the relative cost of average-cost dynamic programming: setups, holding and shortages until each product
 * is back on the wheel, less the wheel's own cost for as many days. So sequences of different lengths compare fairly.
 */
final class TimedSequence {
    private final ListProblem problem;
    private final WheelSlots wheel;
    private final ProductNeed[] needs;
    private final int[] firstStep;
    private final double[] supplied;
    private final double[] lastStart;

    /** The steps that are run, in order, with their quantities, setups and starts. */
    int runs;

    int[] step = new int[0];
    double[] quantity = new double[0];
    double[] start = new double[0];
    double[] setupDays = new double[0];

    /** What each run's shortfall costs, and by product what it costs on the wheel afterwards. */
    double[] shortfallCost = new double[0];

    final double[] laterShortfallCost;

    double cost;

    /** Whether a product runs out if demand is as expected, in the sequence or before its next run on the wheel. */
    boolean runsOut;

    /** The most by which a run starts after the time planned for it. */
    double delay;

    private double[] target = new double[0];
    private double[] setupCost = new double[0];

    TimedSequence(ListProblem problem) {
        this.problem = problem;
        wheel = problem.wheel;
        needs = problem.needs;
        firstStep = new int[needs.length];
        supplied = new double[needs.length];
        lastStart = new double[needs.length];
        laterShortfallCost = new double[needs.length];
    }

    double time(Sequence sequence) {
        if (step.length < sequence.size) {
            int room = 2 * sequence.size;
            step = new int[room];
            quantity = new double[room];
            start = new double[room];
            setupDays = new double[room];
            setupCost = new double[room];
            target = new double[room];
            shortfallCost = new double[room];
        }
        size(sequence, planBackward(sequence));
        if (problem.irregular) {
            startJustInTime(sequence);
        }
        cost = runForward(sequence);
        return cost;
    }

    /** Fills the arrays from their end, and returns the place of the first run. */
    private int planBackward(Sequence sequence) {
        double[] needed = supplied;
        for (int i = 0; i < needs.length; i++) {
            needed[i] = needs[i].requirement.at(sequence.rejoinDay + sequence.waits[i] - sequence.rejoinLate);
        }
        for (int k = sequence.size - 1; k >= 0; k--) {
            if (!sequence.dropped[k]) {
                firstStep[sequence.product[k]] = k;
            }
        }
        int place = sequence.size;
        int next = wheel.product[sequence.rejoinSlot];
        double nextFrom = sequence.rejoinDay - wheel.idle[sequence.rejoinSlot];
        for (int k = sequence.size - 1; k >= 0; k--) {
            int i = sequence.product[k];
            ProductNeed need = needs[i];
            boolean wanted = !sequence.dropped[k] && needed[i] - need.supply > need.rounding;
            if (!wanted && (sequence.dropped[k] || !bridges(sequence, k, next))) {
                nextFrom -= sequence.idle[k];
                continue;
            }
            double end = nextFrom - daysOf(wheel.setup(i, next));

            double begin =
                    end - Math.max(0, needed[i] - need.requirement.at(end - sequence.late[k])) * need.daysPerUnitGained;
            double before = Math.min(needed[i], need.requirement.at(begin - sequence.late[k]));
            before = Math.max(before, needed[i] - need.sizes.largest());
            if (k == firstStep[i] || before <= need.supply + need.rounding) {
                before = need.supply;
                begin = end - Math.max(0, needed[i] - before) * need.daysPerUnit;
                begin = Math.min(begin, Math.max(need.deadline + sequence.late[k], problem.freeAt));
            } else {
                begin = end - (needed[i] - before) * need.daysPerUnit;
            }
            place--;
            step[place] = k;
            target[place] = needed[i];
            start[place] = begin;
            needed[i] = before;
            next = i;
            nextFrom = begin - sequence.idle[k];
        }
        return place;
    }

    /** Whether skipping a step would put two products side by side that may not follow each other. */
    private boolean bridges(Sequence sequence, int k, int next) {
        if (!problem.irregular) {
            return false;
        }
        int before = k - 1;
        while (before >= 0 && sequence.dropped[before]) {
            before--;
        }
        return (before < 0 ? problem.firstSetup(next) : wheel.setup(sequence.product[before], next)).forbidden();
    }

    /** Turns the targets into lots that the floor may make, with their setups and cleanings. */
    private void size(Sequence sequence, int first) {
        resetSupply();
        Cleaning cleaning = wheel.line.settings().cleaning();
        double running = problem.runningDays;
        int last = -1;
        runs = 0;
        for (int place = first; place < sequence.size; place++) {
            int i = sequence.product[step[place]];
            ProductNeed need = needs[i];
            double lot = target[place] - supplied[i];
            if (problem.irregular) {
                double room = need.largestStock
                        + need.demand.at(Math.max(start[place], 0) + Math.max(0, lot) * need.daysPerUnit)
                        - supplied[i];
                if (lot <= need.rounding || room <= need.rounding) {
                    int next = place + 1 < sequence.size
                            ? sequence.product[step[place + 1]]
                            : wheel.product[sequence.rejoinSlot];
                    if (!setup(last, next).forbidden()) {
                        continue;
                    }
                    lot = Tuning.BRIDGE_SHARE * need.usualLot;
                }
                lot = need.sizes.roundUp(lot);
                lot = lot > room ? Math.max(need.sizes.smallest(), need.sizes.wholeStepsIn(room)) : lot;
            } else if (lot <= need.rounding) {
                continue;
            }
            Setup setup = setup(last, i);
            if (cleaning != null && !setup.forbidden()) {
                Setup clean = wheel.line.withCleaning(setup);
                boolean due = running + lot * need.daysPerUnit > cleaning.afterDays() * (1 + 1e-7);
                running = (due || setup.days() >= clean.days() ? 0 : running) + lot * need.daysPerUnit;
                setup = due ? clean : setup;
            }
            step[runs] = step[place];
            start[runs] = start[place];
            target[runs] = supplied[i];
            quantity[runs] = lot;
            setupDays[runs] = daysOf(setup);
            setupCost[runs] = problem.price(setup);
            runs++;
            supplied[i] += lot;
            last = i;
        }
    }

    /** With the lots now fixed, each run starts as late as its own stock and the runs after it allow. */
    private void startJustInTime(Sequence sequence) {
        double endBy = sequence.rejoinDay - daysOf(rejoiningSetup(sequence));
        for (int run = runs - 1; run >= 0; run--) {
            ProductNeed need = needs[sequence.product[step[run]]];
            double latest = need.latestStart(target[run], quantity[run]) + sequence.late[step[run]];
            start[run] = Math.min(endBy - quantity[run] * need.daysPerUnit, Math.max(latest, problem.freeAt));
            endBy = start[run] - setupDays[run];
        }
    }

    private double runForward(Sequence sequence) {
        resetSupply();
        Arrays.fill(lastStart, Double.POSITIVE_INFINITY);
        double total = 0;
        double freeAt = problem.freeAt;
        runsOut = false;
        delay = 0;
        for (int run = 0; run < runs; run++) {
            int i = sequence.product[step[run]];
            ProductNeed need = needs[i];
            double lasts = quantity[run] * need.daysPerUnit;
            double begin = Math.max(start[run], freeAt + setupDays[run]);
            double excess = supplied[i] + quantity[run] - need.largestStock;
            if (excess > 0 && excess > need.demand.at(begin + lasts)) {
                double roomFrom = need.demand.passes(excess);
                begin = Double.isFinite(roomFrom) ? roomFrom - lasts * (1 - 1e-9) : begin;
                total += Double.isFinite(roomFrom) ? 0 : Tuning.BREACH_PRICE * problem.costPerDay;
            }
            delay = Math.max(delay, begin - start[run]);
            start[run] = begin;
            freeAt = begin + lasts;
            shortfallCost[run] = lateness(i, begin, need.worstShortfall(supplied[i], begin, freeAt));
            total += setupCost[run] + shortfallCost[run] - need.holdingCost * quantity[run] * (begin + lasts / 2);
            supplied[i] += quantity[run];
            lastStart[i] = begin;
        }
        Setup rejoining = rejoiningSetup(sequence);
        double rejoinDay = Math.max(sequence.rejoinDay, freeAt + daysOf(rejoining));
        delay = Math.max(delay, rejoinDay - sequence.rejoinDay);
        total += problem.price(rejoining) - problem.costAhead[sequence.rejoinSlot];
        for (int i = 0; i < needs.length; i++) {
            total += untilBackOnTheWheel(i, rejoinDay, sequence.waits[i]);
        }
        return total;
    }

    /** A surplus that outlasts the product's next slot is charged for as long as it lasts, up to a distant day. */
    private double untilBackOnTheWheel(int i, double rejoinDay, double wait) {
        ProductNeed need = needs[i];
        double day = rejoinDay + wait;
        double shortfall = need.requirement.at(day) - supplied[i];
        laterShortfallCost[i] = lateness(i, day, shortfall);
        if (-shortfall >= need.demand.rate() * need.interval) {
            double distant = 2 * problem.horizon + wheel.cycleDays;
            day = Math.max(day, Math.min(distant, need.requirement.passes(supplied[i]) - need.interval));
        }
        return laterShortfallCost[i]
                + need.holdingCost * (supplied[i] * day - need.requirement.areaUntil(day))
                - need.costPerDay * (day - wait);
    }

    private double lateness(int i, double day, double shortfall) {
        ProductNeed need = needs[i];
        double total = need.shortfallCost(day, shortfall);
        if (shortfall > need.rounding && need.stockOut(day, shortfall) > need.rounding) {
            runsOut = true;
            total += supplied[i] == need.supply ? need.waitingCost(day) : 0;
        }
        double overdue = day - lastStart[i] - need.longestInterval * (1 + 1e-9);
        return overdue > 0 && need.demand.rate() > 0
                ? total + Tuning.INTERVAL_PRICE * problem.costPerDay * overdue
                : total;
    }

    private Setup rejoiningSetup(Sequence sequence) {
        return setup(runs == 0 ? -1 : sequence.product[step[runs - 1]], wheel.product[sequence.rejoinSlot]);
    }

    private Setup setup(int last, int next) {
        return last < 0 ? problem.firstSetup(next) : wheel.setup(last, next);
    }

    private static double daysOf(Setup setup) {
        return setup.forbidden() ? 0 : setup.days();
    }

    private void resetSupply() {
        for (int i = 0; i < needs.length; i++) {
            supplied[i] = needs[i].supply;
        }
    }
}
