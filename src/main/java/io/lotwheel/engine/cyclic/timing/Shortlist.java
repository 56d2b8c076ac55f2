package io.lotwheel.engine.cyclic.timing;

import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The best wheel found for each number of runs, and the choice among them. Several threads may share it. */
public final class Shortlist {
    /** A wheel with twice the runs must save this share of the cost, times ln 2, to be preferred. */
    private static final double PRICE_OF_LENGTH = 0.001;

    private static final double PRICE_OF_MISSING = 3;
    private static final double SAME_COST = 1e-9;
    private static final int SIZES_TOLD_APART = 60;
    private static final double SIZE_STEP = StrictMath.log(1.03);
    private static final int MOST_POLISHED = 40;
    private static final int RUNS_POLISHED = 4000;

    private record Entry(TimedWheel wheel, boolean polished) {}

    private final LineTable table;
    private final Map<Integer, Entry> plans = new TreeMap<>();
    private final Map<Integer, Entry> nearMisses = new TreeMap<>();
    private double ceiling = Double.POSITIVE_INFINITY;
    private @Nullable TimedWheel closestMiss;

    public Shortlist(LineTable table) {
        this.table = table;
    }

    /** Short wheels are told apart by their exact number of runs, and long ones in steps of a few percent. */
    public static int sizeClass(int runs) {
        return runs <= SIZES_TOLD_APART
                ? runs
                : SIZES_TOLD_APART + 1 + (int) (StrictMath.log((double) runs / SIZES_TOLD_APART) / SIZE_STEP);
    }

    /** The factor on a wheel's cost that makes the simpler of two almost equal wheels win, and one within the cap. */
    public double handicap(int runs) {
        double aboveCap = Math.max(0, (double) runs / table.options().maxRuns() - 1);
        return 1 + PRICE_OF_LENGTH * StrictMath.log((double) runs / table.size()) + PRICE_OF_MISSING * aboveCap;
    }

    private double rank(TimedWheel wheel) {
        return (wheel.cost() + QuickTiming.LEAST_COST)
                * handicap(wheel.size())
                * (1 + PRICE_OF_MISSING * Math.max(0, wheel.miss()));
    }

    /** Keeps the wheel if it is the best of its size. It is polished if an exact timing has nothing to add. */
    public synchronized void offer(TimedWheel wheel, boolean polished) {
        boolean shortEnough = wheel.size() <= table.options().maxRuns();
        Entry entry = new Entry(wheel, polished);
        if (shortEnough && wheel.withinLimits()) {
            plans.merge(
                    sizeClass(wheel.size()), entry, (old, next) -> old.wheel().cost() < wheel.cost() ? old : next);
            return;
        }
        nearMisses.merge(sizeClass(wheel.size()), entry, (old, next) -> rank(old.wheel()) < rank(wheel) ? old : next);
        if (shortEnough && (closestMiss == null || wheel.beats(closestMiss))) {
            closestMiss = wheel;
        }
    }

    /** Adds another method's schedule. The choice will never cost more, however much simpler a dearer wheel is. */
    public synchronized void neverFallBehind(Schedule schedule) {
        TimedWheel wheel = TimedWheel.of(table, schedule);
        offer(wheel, false);
        if (wheel.withinLimits() && wheel.size() <= table.options().maxRuns()) {
            ceiling = Math.min(ceiling, wheel.cost());
        }
    }

    /** The choice will never cost more than any present plan with at most about this many runs. */
    public synchronized void neverFallBehind(int runs) {
        ceiling = Math.min(ceiling, costToBeat(runs));
    }

    /** No later choice will cost more than the present one. */
    public synchronized void neverFallBehindChoice() {
        choice().ifPresent(wheel -> ceiling = Math.min(ceiling, wheel.cost()));
    }

    /** The wheel to propose, if any is within the limits. */
    public synchronized Optional<TimedWheel> choice() {
        return plans.values().stream()
                .map(Entry::wheel)
                .filter(wheel -> wheel.cost() <= ceiling * (1 + SAME_COST))
                .min(Comparator.comparingDouble(this::rank));
    }

    /** The lowest cost of any plan with at most about this many runs, or infinity. */
    public synchronized double costToBeat(int runs) {
        return plans.entrySet().stream()
                .filter(plan -> plan.getKey() <= sizeClass(runs))
                .mapToDouble(plan -> plan.getValue().wheel().cost())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Every wheel kept, within the limits or not, with the most promising first. */
    public List<TimedWheel> ranked() {
        return rankedEntries().stream().map(Entry::wheel).toList();
    }

    private synchronized List<Entry> rankedEntries() {
        return Stream.concat(plans.values().stream(), nearMisses.values().stream())
                .sorted(Comparator.comparingDouble(entry -> rank(entry.wheel())))
                .toList();
    }

    /** Gives the most promising wheels their exact timing, as far as a few seconds and the budget allow. */
    public void polish(Budget budget) {
        ExactTiming timing = new ExactTiming(table);
        List<Entry> rough = rankedEntries().stream()
                .filter(entry -> !entry.polished())
                .limit(MOST_POLISHED)
                .toList();
        int runs = 0;
        for (int i = 0; i < rough.size() && runs < RUNS_POLISHED && !budget.exhausted(); i++) {
            TimedWheel wheel = rough.get(i).wheel();
            TimedWheel exact = timing.time(wheel.wheel(), budget).wheel();
            offer(exact.beats(wheel) ? exact : wheel, !budget.exhausted());
            runs += wheel.size();
        }
    }

    /** Tells the budget's listener the cost of the present choice, if there is one. */
    public void report(String stage, Budget budget) {
        choice().ifPresent(wheel ->
                budget.report(stage, wheel.cost() + table.line().safetyStockCostPerDay()));
    }

    /**
     * The choice, with the wheels for the chart of cost against runs.
     *
     * @throws PlanningException if no wheel is within the limits
     */
    public synchronized Proposal propose(boolean optimal) {
        TimedWheel chosen = choice().orElseThrow(this::nothingFits);
        List<TimedWheel> bySize = new ArrayList<>();
        plans.values().forEach(plan -> bySize.add(plan.wheel()));
        return Proposal.of(chosen.schedule(), optimal)
                .withAlternatives(Alternatives.of(bySize, chosen).stream()
                        .map(TimedWheel::schedule)
                        .toList());
    }

    private PlanningException nothingFits() {
        String why = closestMiss == null
                ? "Every order tried has a forbidden changeover or more runs than the cap allows."
                : "The closest, with " + closestMiss.size() + " runs, misses " + Limit.missedBy(closestMiss) + ".";
        return new PlanningException("No wheel within the limits was found. " + why
                + " Ease the limits or caps, or give the strategy time-varying more time.");
    }
}
