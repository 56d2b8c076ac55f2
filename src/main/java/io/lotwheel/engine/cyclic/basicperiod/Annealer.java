package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.cyclic.period.PeriodRange;
import io.lotwheel.engine.search.Effort;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Simulated annealing over multipliers and offsets. On a full machine any one change upsets the balance of the periods
 * and looks ruinous, so the time that imbalance wastes counts only slightly at first, and in full towards the end.
 */
abstract class Annealer {
    private static final double FIRST_TEMPERATURE = 0.05;
    private static final double LAST_TEMPERATURE = 0.0003;
    private static final double FIRST_STRICTNESS = 0.05;
    private static final double STRICT_FROM = 0.7;

    /** With more steps than this in the period, it is treated as free until the wheel is judged. */
    private static final int FINE_STEPS = 100;

    final Lots lots;
    final SplittableRandom random;
    final SoftCost costs;
    final int[] multipliers;
    final int[] offsets;

    /** The period at which runs are measured. It follows the best period from one batch of moves to the next. */
    double period;

    private final int[] rungs;
    private final int periodsPerCycle;
    private final int[] changes;
    private int changed;
    private boolean penalised;
    private double holding;
    private double runsPerPeriod;
    private double shortest;
    private double longest;

    Annealer(Lots lots, Start start, SplittableRandom random) {
        this.lots = lots;
        this.random = random;
        costs = new SoftCost(lots);
        multipliers = start.multipliers.clone();
        offsets = start.spread(lots);
        period = start.period;
        rungs = start.ladder.multipliers();
        periodsPerCycle = start.ladder.periodsPerCycle();
        changes = new int[3 * (lots.size + 2)];
    }

    /** Changes the wheel at random, through {@link #assign} for multipliers and offsets. */
    abstract void move();

    /** As a share of one product's cost. */
    double firstTemperature() {
        return FIRST_TEMPERATURE;
    }

    /** Takes back what the last move did besides its assignments. */
    void undoMove() {}

    /** Tells that the wheel has just been judged, and that moves follow. */
    void beginBatch() {}

    /** A quick guess whether the last move could raise the cost by less than this. If not, it is refused unjudged. */
    boolean mayPass(double addedHolding, double threshold) {
        return true;
    }

    /** Tells that the last move stays. */
    void keepMove() {}

    /** Tells that a product's present runs are added (+1) or about to go (−1). */
    void count(int product, int sign) {}

    /** Tells that the period changed, and that every product is about to be added again. */
    void clear() {}

    /** The wheel's cost by {@link #cost}, with this share of its wasted time counted. */
    abstract double energy(double strictness);

    abstract Layout layout();

    /** The work of one move, in steps of the budget. */
    abstract int stepsPerMove();

    /** Offers the wheels that it passes, and returns the lowest cost that it saw, penalties included. */
    final double run(long moves, BestWheel best, Effort effort) {
        return run(moves, 0, best, effort);
    }

    /** The same, leaving out this first share of the cooling. */
    final double run(long moves, double cooled, BestWheel best, Effort effort) {
        int batch = Math.max(50, 3 * lots.size);
        double lowest = Double.POSITIVE_INFINITY;
        for (long done = 0; ; done += batch) {
            measure();
            double strict = energy(1);
            lowest = Math.min(lowest, strict);
            if (strict < best.cost() * (1 + 0.01 / lots.size) || done == 0 || done >= moves) {
                best.offer(layout());
            }
            if (done >= moves || effort.exhausted()) {
                return lowest;
            }
            anneal(batch, cooled + (1 - cooled) * done / moves, effort);
        }
    }

    private void anneal(int moves, double progress, Effort effort) {
        double temperature = costs.costPerProduct
                * firstTemperature()
                * StrictMath.pow(LAST_TEMPERATURE / firstTemperature(), progress);
        double strictness = StrictMath.pow(FIRST_STRICTNESS * lots.freeShare, Math.max(0, 1 - progress / STRICT_FROM));
        double current = energy(strictness);
        penalised = costs.overrun || costs.forRuns(runsPerPeriod * periodsPerCycle) > 0;
        beginBatch();
        for (int i = 0; i < moves && effort.spend(stepsPerMove()); i++) {
            double shortestBefore = shortest;
            double longestBefore = longest;
            double holdingBefore = holding;
            changed = 0;
            move();
            double threshold = temperature * random.nextExponential();
            double next = mayPass(holding - holdingBefore, threshold) ? energy(strictness) : Double.POSITIVE_INFINITY;
            if (next <= current + threshold) {
                current = next;
                keepMove();
            } else {
                undoMove();
                for (int at = changed - 3; at >= 0; at -= 3) {
                    set(changes[at], changes[at + 1], changes[at + 2]);
                }
                shortest = shortestBefore;
                longest = longestBefore;
            }
        }
        energy(strictness);
        period = costs.period;
    }

    /** Starts the running sums afresh, and widens the range of periods that the moves have narrowed. */
    private void measure() {
        PeriodRange periods = lots.periodsFor(multipliers).atMost(lots.options.maxCycleDays() / periodsPerCycle);
        boolean pinned = periods.step() * FINE_STEPS > period;
        shortest = pinned ? period : periods.shortest();
        longest = pinned ? period : periods.longest();
        holding = 0;
        runsPerPeriod = 0;
        clear();
        for (int product = 0; product < lots.size; product++) {
            tally(product, 1);
        }
    }

    final double cost(double setupCost, double setupDays, double waste) {
        return costs.of(setupCost, setupDays, holding, waste, shortest, longest)
                + costs.forRuns(runsPerPeriod * periodsPerCycle);
    }

    final double holding() {
        return holding;
    }

    /** Whether the wheel was beyond the machine's time or the cap on runs when this batch of moves began. */
    final boolean penalised() {
        return penalised;
    }

    /** How many assignments the last move made. */
    final int reassigned() {
        return changed / 3;
    }

    final int reassignedProduct(int index) {
        return changes[3 * index];
    }

    /** Gives a product other periods, if its limits allow. */
    final void assign(int product, int multiplier, int offset) {
        if (multiplier != multipliers[product]) {
            if (multiplier > rungs[rungs.length - 1] || !lots.allows(product, multiplier, period, period)) {
                return;
            }
            shortest = Math.max(shortest, lots.shortestCover[product] / multiplier);
            longest = Math.min(longest, lots.longestCover[product] / multiplier);
        }
        changes[changed++] = product;
        changes[changed++] = multipliers[product];
        changes[changed++] = offsets[product];
        set(product, multiplier, offset % multiplier);
    }

    /** Moves a product to a random offset, with the same multiplier or one near it. */
    final void reassign(int product) {
        int reach = rungs.length > 4 && random.nextBoolean() ? 3 : 1;
        int rung = Arrays.binarySearch(rungs, multipliers[product]) + random.nextInt(-reach, reach + 1);
        int multiplier = rungs[Math.min(Math.max(rung, 0), rungs.length - 1)];
        assign(product, multiplier, random.nextInt(multiplier));
    }

    final void swap(int one, int other) {
        int multiplier = multipliers[one];
        int offset = offsets[one];
        assign(one, multipliers[other], offsets[other]);
        assign(other, multiplier, offset);
    }

    private void set(int product, int multiplier, int offset) {
        tally(product, -1);
        multipliers[product] = multiplier;
        offsets[product] = offset;
        tally(product, 1);
    }

    private void tally(int product, int sign) {
        holding += sign * lots.holding[product] * multipliers[product];
        runsPerPeriod += (double) sign / multipliers[product];
        count(product, sign);
    }
}
