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
import java.util.SplittableRandom;

/**
 * Searches over frequencies, orders and idle time with unequal lots. Each core runs pass after pass of annealing from a
 * shared shortlist. A step budget is spent on one core, so that its result depends on the seed alone.
 */
public final class TimeVarying implements Strategy {
    private static final double SHARE_FOR_STARTS = 0.35;
    private static final double SHARE_FOR_SEARCH = 0.94;
    private static final double SHARE_FOR_POLISH = 0.5;
    private static final double MOST_FOR_ONE_PASS = 0.4;

    /** So close to the lower bound, nothing that is left to find would show in a plan's figures. */
    private static final double CLOSE_ENOUGH = 1 + 1e-5;

    private static final double AT_THE_BOUND = 1 + 1e-9;

    @Override
    public Proposal propose(Line line, SolveOptions options, Budget budget) {
        Ideals ideals = new Ideals(new LineTable(line, options));
        Shortlist shortlist = Starts.of(ideals, budget.share(SHARE_FOR_STARTS));
        if (line.size() > 1) {
            Budget search = budget.share(SHARE_FOR_SEARCH);
            Lanes.run(
                    budget.timed() ? budget.threads() : 1,
                    search,
                    (random, lane) -> improve(ideals, shortlist, random, lane));
            shortlist.polish(budget.share(SHARE_FOR_POLISH));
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
