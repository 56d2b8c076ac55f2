package io.lotwheel.engine.cyclic.frequency;

import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.Strategy;
import io.lotwheel.engine.cyclic.rotation.RotationOrder;
import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.cyclic.timing.Shortlist;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;

/**
 * Moodie and Swanson's four stages: ideal frequencies, rounding, even spacing and unequal lots. Where they choose the
 * cycle length and the spacing by hand, this tries many and keeps the best. It is never dearer than the rotation.
 */
public final class FrequencyRounding implements Strategy {
    private static final double SHARE_FOR_ROTATION = 0.5;
    private static final double SHARE_FOR_LAYOUTS = 0.7;

    /** The steps, times products, that are still spent on finding any plan at all once the budget is used up. */
    private static final long OVERTIME_STEPS = 2_000_000;

    @Override
    public Proposal propose(Line line, SolveOptions options, Budget budget) {
        return shortlist(new Ideals(new LineTable(line, options)), budget).propose(false);
    }

    /** The wheels that this method finds, for a search to go on from. */
    public static Shortlist shortlist(Ideals ideals, Budget budget) {
        LineTable table = ideals.table();
        Shortlist shortlist = new Shortlist(table);
        Tour tour = new Tour(
                ideals,
                RotationOrder.find(table.line(), table.options(), budget.share(SHARE_FOR_ROTATION))
                        .order());
        new RoundedWheels(ideals, tour, shortlist).offerAll(budget.share(SHARE_FOR_LAYOUTS));
        shortlist.polish(budget);
        if (shortlist.choice().isEmpty() && budget.exhausted()) {
            Budget overtime = Budget.ofSteps(OVERTIME_STEPS / table.size())
                    .withCancelSignal(
                            () -> budget.cancelled() || shortlist.choice().isPresent());
            new RoundedWheels(ideals, tour, shortlist).offerAll(overtime.share(SHARE_FOR_LAYOUTS));
            shortlist.polish(overtime);
        }
        return shortlist;
    }
}
