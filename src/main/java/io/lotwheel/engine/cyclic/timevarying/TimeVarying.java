package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.Strategy;
import io.lotwheel.engine.cyclic.frequency.Ideals;
import io.lotwheel.engine.cyclic.starts.Starts;
import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.cyclic.timing.Shortlist;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.engine.search.internal.Lanes;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Searches over frequencies, orders and idle time with unequal lots. Each core runs pass after pass of annealing from a
 * shared shortlist. On a line with changeovers, a {@link CampaignRace} comes first.
 */
public final class TimeVarying implements Strategy {

    /** Writing out and replaying the wheels counts against the time limit too, and takes longer for many products. */
    private static final double SHARE_BEFORE_REPLAY = 0.97;

    private static final double SHARE_BEFORE_LARGE_REPLAY = 0.88;
    private static final int LARGE_LINE = 500;
    /** The search of campaigns is far quicker, but rough where lots are limited or one run is much of the wheel. */
    private static final double SHARE_FOR_CAMPAIGNS = 0.94;

    private static final double SHARE_FOR_DELICATE_CAMPAIGNS = 0.5;
    private static final int FEW_PRODUCTS = 15;
    private static final double SHARE_FOR_POLISHING = 0.3;
    private static final double SHARE_FOR_SEARCH = 0.96;
    private static final double MOST_FOR_ONE_PASS = 0.4;

    /** So close to the lower bound, nothing that is left to find would show in a plan's figures. */
    private static final double CLOSE_ENOUGH = 1 + 1e-5;

    private static final double AT_THE_BOUND = 1 + 1e-9;

    @Override
    public Proposal propose(Line line, SolveOptions options, Budget budget) {
        Budget own = budget.share(line.size() < LARGE_LINE ? SHARE_BEFORE_REPLAY : SHARE_BEFORE_LARGE_REPLAY);
        Ideals ideals = new Ideals(new LineTable(line, options));
        Shortlist shortlist = Starts.of(ideals, List.of(), own);

        if (CampaignSearch.suits(ideals.table()) && !own.exhausted()) {
            Detours detours = new Detours(ideals.table(), ideals.priceOfTime());
            boolean delicate = ideals.table().limitsLots() || line.size() < FEW_PRODUCTS;
            Lanes.run(
                    own.share(delicate ? SHARE_FOR_DELICATE_CAMPAIGNS : SHARE_FOR_CAMPAIGNS),
                    (random, lane) -> new CampaignRace(ideals, detours, shortlist, random).run(lane));
            shortlist.polish(own.share(SHARE_FOR_POLISHING));
        }
        if (line.size() > 1) {
            Lanes.run(own.share(SHARE_FOR_SEARCH), (random, lane) -> improve(ideals, shortlist, random, lane));
            shortlist.polish(own);
        }
        return shortlist.propose(within(AT_THE_BOUND, ideals, shortlist));
    }

    private static void improve(Ideals ideals, Shortlist shortlist, SplittableRandom random, Budget budget) {
        Recipes recipes = new Recipes(ideals, shortlist, random);
        while (budget.spend(1) && !within(CLOSE_ENOUGH, ideals, shortlist)) {
            Annealing pass = new Annealing(ideals, shortlist, recipes.next(budget.fractionUsed()), random);
            pass.anneal(budget.share(MOST_FOR_ONE_PASS));
            pass.hand(budget);
            shortlist.report("Searching for a cheaper wheel", budget);
        }
    }

    private static boolean within(double factor, Ideals ideals, Shortlist shortlist) {
        return shortlist
                .choice()
                .filter(wheel -> wheel.cost() <= factor * ideals.cost())
                .isPresent();
    }
}
