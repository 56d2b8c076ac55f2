package io.lotwheel.engine.cyclic.timing;

import io.lotwheel.engine.search.Budget;

/**
 * The cheapest timing of an order in which every run starts as its product runs out. Where a limit binds, runs may also
 * start early. A wheel that is too large to solve in about a second keeps its quick timing. One instance serves one
 * thread.
 */
public final class ExactTiming {
    private static final double QUICK_PENALTY = 1e6;
    private static final double MISS_PRICE = 1e3;
    private static final double LAST_MISS_PRICE = 1e7;
    private static final double LOOSENESS = 1.1;
    private static final double SAME_COST = 1e-10;
    private static final double WORTH_CARRYING = 1e-6;
    private static final int MOST_RUNS = 6000;
    private static final int LARGEST_BLOCK = 900;
    private static final int LARGEST_BLOCK_TO_MEET_LIMITS = 1500;

    /**
     * A timing, and whether it is proven. Within limits, that means that no timing without early starts is cheaper;
     * outside them, that no timing at all meets them.
     */
    public record Result(TimedWheel wheel, boolean proven) {}

    private final QuickTiming quick;
    private final WheelTotals totals;

    public ExactTiming(LineTable table) {
        quick = new QuickTiming(table, QUICK_PENALTY);
        totals = new WheelTotals(table);
    }

    /** The wheel's quick timing, within the limits if the amount of idle time can achieve that. */
    public TimedWheel timeQuickly(Wheel wheel) {
        return quick.time(wheel);
    }

    /** Times a wheel that makes every product with no forbidden changeover. It is never worse than the quick timing. */
    public Result time(Wheel wheel, Budget budget) {
        TimedWheel first = quick.time(wheel);
        totals.addUp(wheel);
        if (totals.cycles().isEmpty()) {
            return new Result(first, true);
        }
        if (first.withinLimits() && first.cost() <= totals.leastCost() * (1 + SAME_COST)) {
            return new Result(first, true);
        }
        Result onTime = improve(first, false, MISS_PRICE, budget);
        if (!Limit.anyBinds(onTime.wheel()) && onTime.wheel().withinLimits()) {
            return onTime;
        }
        if (!onTime.wheel().withinLimits()) {
            TimedWheel equal = first.withEqualLots();
            return improve(equal.beats(onTime.wheel()) ? equal : onTime.wheel(), true, MISS_PRICE, budget);
        }
        Result early = improve(onTime.wheel(), true, MISS_PRICE, budget);
        boolean saves = early.wheel().cost() < onTime.wheel().cost() * (1 - WORTH_CARRYING);
        return saves ? new Result(early.wheel(), onTime.proven()) : onTime;
    }

    /** Tries once more for a wheel that missed its limits, this time at any cost. */
    Result timeAtAnyCost(TimedWheel missing, Budget budget) {
        totals.addUp(missing.wheel());
        return improve(missing, true, LAST_MISS_PRICE, budget);
    }

    private Result improve(TimedWheel known, boolean carry, double missPrice, Budget budget) {
        if (known.size() > MOST_RUNS || budget.exhausted()) {
            return new Result(known, false);
        }
        double cycle = Math.max(known.cycleDays(), LOOSENESS * totals.busyCycleDays());
        TimingProgram program =
                new TimingProgram(quick.timeLoosely(known.wheel().order(), cycle), totals, carry, missPrice);
        EliminationOrder order = program.eliminationOrder();
        if (order.denseSize() > (known.withinLimits() ? LARGEST_BLOCK : LARGEST_BLOCK_TO_MEET_LIMITS)) {
            return new Result(known, false);
        }
        InteriorPoint method = new InteriorPoint(program, order);
        boolean solved = method.minimise(budget);
        TimedWheel found = method.timed();
        return new Result(known.beats(found) ? known : found, solved);
    }
}
