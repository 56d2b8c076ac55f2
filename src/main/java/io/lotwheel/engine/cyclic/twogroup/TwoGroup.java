package io.lotwheel.engine.cyclic.twogroup;

import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.Proposal.Estimate;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.Strategy;
import io.lotwheel.engine.cyclic.basicperiod.Ladder;
import io.lotwheel.engine.cyclic.basicperiod.WheelSearch;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The two procedures of Starmans and Wessels as estimates, and then a two-level wheel that really fits: products may
 * change groups, and k and the period may differ from the paper's.
 */
public final class TwoGroup implements Strategy {
    static final int HIGHEST_MULTIPLIER = 24;
    private static final int ALWAYS_TRIED_UP_TO = 8;

    @Override
    public Proposal propose(Line line, SolveOptions options, Budget budget) {
        Grouping threshold = Grouping.byThreshold(line);
        Grouping bestCut = Grouping.byBestCut(line);
        int suggested = Math.min(HIGHEST_MULTIPLIER - 1, Math.max(threshold.multiplier(), bestCut.multiplier()));
        WheelSearch search = new WheelSearch(line, options, budget);
        search.improve(
                IntStream.rangeClosed(2, Math.max(ALWAYS_TRIED_UP_TO, suggested + 1))
                        .mapToObj(Ladder::twoLevels)
                        .toList(),
                budget);
        return search.proposal()
                .withEstimates(List.of(estimate("threshold", threshold, line), estimate("best cut", bestCut, line)))
                .withNote("The two-group estimates ignore setup times and limits, and assume that the groups fit the"
                        + " machine. This plan is the cheapest wheel with two groups found that does fit.");
    }

    private static Estimate estimate(String procedure, Grouping grouping, Line line) {
        return new Estimate(
                "Two groups by " + procedure + " (k = " + grouping.multiplier() + ")",
                grouping.cost() + line.safetyStockCostPerDay());
    }
}
