package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.cyclic.frequency.Ideals;
import io.lotwheel.engine.cyclic.timing.ExactTiming;
import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.cyclic.timing.Shortlist;
import io.lotwheel.engine.cyclic.timing.TimedWheel;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One thread's search of a line with changeovers, by successive halving. Short wheels are quick to search, and a good
 * one doubles into a good long one, in which slow movers skip turns. So many short wheels are annealed, and ever fewer
 * of them get an ever longer {@link CampaignSearch}. The last stage searches the best doubled wheel.
 */
final class CampaignRace {
    /** The race's share of the budget, and the share of that in which new wheels enter it. */
    private static final double SHARE_FOR_THE_RACE = 0.7;

    private static final double SHARE_FOR_ENTRANTS = 0.3;

    private static final double MELTING_HEAT = 0.7;
    private static final int MELTING_MOVES_PER_RUN = 1000;

    /** Enough to thin out the slow movers of a doubled wheel, and too little to undo its campaigns. */
    private static final double QUENCHING_HEAT = 0.04;

    private static final int QUENCHING_MOVES_PER_RUN = 150;

    private static final double SHARE_BEFORE_QUENCHING = 0.9;

    /** The heats at which the iterated search keeps a worse wheel. */
    private static final double RACING_HEAT = 0.25;

    private static final double FINISHING_HEAT = 0.1;
    private static final int FIRST_STEPS_PER_RUN = 300;

    private record Entrant(TimedWheel wheel, double score) {}

    private final LineTable table;
    private final int mostRuns;
    private final Detours detours;
    private final Shortlist shortlist;
    private final SplittableRandom random;
    private final ExactTiming timing;

    CampaignRace(Ideals ideals, Detours detours, Shortlist shortlist, SplittableRandom random) {
        table = ideals.table();
        mostRuns = ideals.mostRuns();
        this.detours = detours;
        this.shortlist = shortlist;
        this.random = random;
        timing = new ExactTiming(table);
    }

    void run(Budget budget) {
        Budget racing = budget.share(SHARE_FOR_THE_RACE);
        List<Entrant> field = entrants(racing.share(SHARE_FOR_ENTRANTS));
        for (boolean last = field.isEmpty(); !last && !racing.exhausted(); ) {
            field.sort(Comparator.comparingDouble(Entrant::score));
            field = new ArrayList<>(field.subList(0, (field.size() + 1) / 2));
            last = field.size() == 1;
            int roundsLeft = Integer.SIZE - Integer.numberOfLeadingZeros(2 * field.size() - 1);
            Budget round = racing.share(1.0 / roundsLeft);
            for (int i = 0; i < field.size(); i++) {
                Budget own = round.share(1.0 / (field.size() - i));
                field.set(i, entrant(improved(search(field.get(i).wheel(), 1), RACING_HEAT, own), racing));
            }
        }
        starts().stream().findFirst().ifPresent(best -> finish(best, budget));
    }

    /** The shortlist's wheels that can be searched, best first. */
    private List<TimedWheel> starts() {
        return shortlist.ranked().stream()
                .filter(wheel -> wheel.size() <= mostRuns && wheel.cost() > 0)
                .toList();
    }

    private List<Entrant> entrants(Budget budget) {
        List<TimedWheel> starts = starts();
        List<Entrant> field = new ArrayList<>();
        while (!starts.isEmpty() && budget.spend(1)) {
            TimedWheel start = starts.stream()
                    .filter(TimedWheel::withinLimits)
                    .min(Comparator.comparingInt(TimedWheel::size))
                    .orElse(starts.get(0));
            CampaignSearch search = search(start, field.size() % 2 == 1 && canDouble(start) ? 2 : 1);
            search.anneal(MELTING_MOVES_PER_RUN, MELTING_HEAT, budget.share(SHARE_BEFORE_QUENCHING));
            field.add(entrant(
                    improved(search, RACING_HEAT, budget.atMost((long) FIRST_STEPS_PER_RUN * start.size())), budget));
        }

        return field;
    }

    /** A short wheel races on as it is, but is judged by what it doubles into. */
    private Entrant entrant(Entrant found, Budget budget) {
        return new Entrant(found.wheel(), doubledIfThatPays(found, budget).score());
    }

    /** Works on the best wheel of any thread. */
    private void finish(TimedWheel best, Budget budget) {
        Entrant polished = improved(search(best, 1), FINISHING_HEAT, budget.share(SHARE_BEFORE_QUENCHING));
        doubledIfThatPays(polished, budget);
    }

    private Entrant doubledIfThatPays(Entrant entrant, Budget budget) {
        if (!canDouble(entrant.wheel()) || budget.exhausted()) {
            return entrant;
        }
        CampaignSearch search = search(entrant.wheel(), 2);
        search.anneal(QUENCHING_MOVES_PER_RUN, QUENCHING_HEAT, budget);
        Entrant doubled = offered(search, budget);
        return doubled.score() < entrant.score() ? doubled : entrant;
    }

    private boolean canDouble(TimedWheel wheel) {
        return 2 * wheel.size() <= mostRuns
                && 2 * wheel.cycleDays() <= table.options().maxCycleDays();
    }

    private CampaignSearch search(TimedWheel start, int copies) {
        return new CampaignSearch(table, detours, shortlist, start, copies, mostRuns, random);
    }

    private Entrant improved(CampaignSearch search, double heat, Budget budget) {
        search.iterate(heat, budget.share(SHARE_BEFORE_QUENCHING));
        search.anneal(QUENCHING_MOVES_PER_RUN, QUENCHING_HEAT / 2, budget);
        return offered(search, budget);
    }

    /** The search keeps limits only roughly. A wheel that misses one is kept too, for the exact timing to mend. */
    private Entrant offered(CampaignSearch search, Budget budget) {
        TimedWheel quick = timing.timeQuickly(search.wheel());
        shortlist.offer(quick, false);
        if (!quick.withinLimits()) {
            shortlist.offer(quick.withEqualLots(), false);
        }
        shortlist.report("Searching for a cheaper wheel", budget);
        return new Entrant(quick, search.score());
    }
}
