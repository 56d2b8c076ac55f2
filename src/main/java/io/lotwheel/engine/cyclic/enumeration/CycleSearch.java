package io.lotwheel.engine.cyclic.enumeration;

import io.lotwheel.engine.cyclic.timing.ExactTiming;
import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.cyclic.timing.Shortlist;
import io.lotwheel.engine.cyclic.timing.Wheel;
import io.lotwheel.engine.cyclic.timing.WheelTotals;
import io.lotwheel.engine.search.Budget;

/** Times every cycle of one length, except those that even with equal lots would be no cheaper than the best so far. */
final class CycleSearch {
    private static final int NODES_PER_STEP = 32;
    private static final double SAME_COST = 1e-9;

    private final LineTable table;
    private final Shortlist shortlist;
    private final Budget budget;
    private final WheelTotals totals;
    private final ExactTiming timing;
    private double costToBeat;
    private long nodes;
    private boolean proven = true;

    CycleSearch(LineTable table, Shortlist shortlist, Budget budget) {
        this.table = table;
        this.shortlist = shortlist;
        this.budget = budget;
        totals = new WheelTotals(table);
        timing = new ExactTiming(table);
    }

    /** Says whether it got through all cycles of this length. With repeats, a product may also follow itself. */
    boolean cover(int length, boolean repeats) {
        costToBeat = shortlist.costToBeat(length);
        Cycles cycles = new Cycles(
                table.size(),
                length,
                (before, after) -> (repeats || !before.equals(after))
                        && !table.setup(before, after).forbidden(),
                this::time,
                () -> ++nodes % NODES_PER_STEP != 0 || budget.spend(1));
        return cycles.visitAll() && !budget.exhausted();
    }

    private void time(int[] order) {
        Wheel wheel = new Wheel(order);
        if (totals.addUp(wheel) && totals.leastCost() < costToBeat * (1 - SAME_COST) && budget.spend(1)) {
            ExactTiming.Result result = timing.time(wheel, budget);
            shortlist.offer(result.wheel(), result.proven());
            proven &= result.proven() || budget.exhausted();
            if (result.wheel().withinLimits()) {
                costToBeat = Math.min(costToBeat, result.wheel().cost());
            }
        }
    }

    /** Whether every timing that the budget did not cut short reached its optimum. */
    boolean proven() {
        return proven;
    }
}
