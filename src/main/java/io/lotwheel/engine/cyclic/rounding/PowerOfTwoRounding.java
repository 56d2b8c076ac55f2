package io.lotwheel.engine.cyclic.rounding;

import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.Proposal.Estimate;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.Strategy;
import io.lotwheel.engine.cyclic.basicperiod.Ladder;
import io.lotwheel.engine.cyclic.basicperiod.WheelSearch;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import java.util.Arrays;
import java.util.List;

/** Roundy's rounded intervals as a real schedule. Where they do not fit as they are, a search repairs them. */
public final class PowerOfTwoRounding implements Strategy {
    private static final int HIGHEST_MULTIPLIER = 64;
    private static final int ALWAYS_TRIED_UP_TO = 8;
    private static final double SAME_COST = 1e-6;

    @Override
    public Proposal propose(Line line, SolveOptions options, Budget budget) {
        RoundedIntervals rounded = new RoundedIntervals(line);
        int[] multipliers = rounded.multipliers(HIGHEST_MULTIPLIER);
        Ladder ladder = Ladder.powersOfTwoUpTo(
                Math.max(ALWAYS_TRIED_UP_TO, Arrays.stream(multipliers).max().orElseThrow()));
        WheelSearch search = new WheelSearch(line, options, budget);
        search.fit(ladder, multipliers, rounded.period(), budget.share(0.3));
        boolean fits = search.cost() <= rounded.cost() * (1 + SAME_COST);
        if (!fits) {
            search.improve(List.of(ladder), budget);
        }
        Proposal proposal = search.proposal()
                .withEstimates(List.of(new Estimate(
                        "Intervals rounded to powers of two", rounded.cost() + line.safetyStockCostPerDay())));
        return fits
                ? proposal
                : proposal.withNote("The rounded intervals leave enough time on average, but no schedule with exactly"
                        + " those intervals was found within the limits. This plan is the cheapest repair found.");
    }
}
