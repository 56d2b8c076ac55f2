package io.lotwheel.engine.lists.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses where the search starts, runs it, and keeps to the familiar sequence where little is gained. */
final class ListSearch {
    private ListSearch() {}

    static SequenceSearch.Found best(
            ListProblem problem, SequenceSearch search, ListRequest.@Nullable Previous previous) {
        var starts = new Starts(problem);
        Optional<SequenceSearch.Found> carried = starts.carriedOn(previous).map(search::timed);
        if (carried.isPresent() && !problem.certain) {
            return search.improved(search.paced(carried.get()), Tuning.MOVES_PER_STEP_UNCERTAIN);
        }
        List<SequenceSearch.Found> entered = new ArrayList<>();
        for (int slot : starts.entries()) {
            entered.add(search.timed(starts.entered(slot, true)));
            entered.add(search.timed(starts.entered(slot, false)));
        }
        entered.sort(Comparator.comparingDouble(SequenceSearch.Found::cost));
        SequenceSearch.Found familiar = steadier(problem, carried.orElse(entered.get(0)), entered.get(0));
        SequenceSearch.Found best = search.paced(familiar);
        for (SequenceSearch.Found start : entered.subList(0, Math.min(entered.size(), Tuning.STARTS_TUNED))) {
            SequenceSearch.Found paced = search.paced(start);
            best = steadier(problem, best, paced);
            if (paced.runsOut()) {
                best = steadier(problem, best, search.paced(search.timed(starts.withUrgentFirst(paced.sequence()))));
            }
        }
        int moves = problem.certain
                ? Tuning.MOVES_PER_STEP_CERTAIN
                : Tuning.FIRST_LIST_FACTOR * Tuning.MOVES_PER_STEP_UNCERTAIN;
        return steadier(problem, familiar, search.improved(best, moves));
    }

    /** The familiar sequence, unless the other saves enough to be worth the change. */
    private static SequenceSearch.Found steadier(
            ListProblem problem, SequenceSearch.Found familiar, SequenceSearch.Found other) {
        double worth = problem.certain && !familiar.runsOut()
                ? Tuning.WORTH_A_CHANGE * problem.costPerDay * problem.horizon
                : 0;
        return other.cost() < familiar.cost() - worth ? other : familiar;
    }
}
