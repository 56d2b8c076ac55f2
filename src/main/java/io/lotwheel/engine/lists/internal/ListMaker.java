package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.engine.replay.internal.ListReplay;
import io.lotwheel.engine.replay.internal.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes run lists for one line and its approved wheel. The service, the command line and the simulation all use it, so
 * what is promised is what the floor gets. It is safe to share between threads, and one request always gives one list.
 */
public final class ListMaker {
    private final Line line;
    private final Schedule cycle;
    private final WheelSlots wheel;

    /** The line may have changed since the wheel was made: lists take today's figures, and the wheel's order and rhythm. */
    public ListMaker(Line line, Schedule cycle) {
        this.line = line;
        this.cycle = cycle;
        wheel = new WheelSlots(line, cycle);
    }

    /**
     * The cheapest list found that avoids a stock-out, or else the one that misses least. It has passed the replay.
     *
     * @throws PlanningException if the changeovers allow no list at all
     */
    public PlannedList make(ListRequest request) {
        Demand demand = request.demand();
        var replay = new ListReplay(request.start(), demand, cycle);
        double runningDays = runningDays(request.previous());
        List<Lots.Lot> lots = allowed(FrozenWindow.lots(request), request, runningDays, replay);
        int frozenRuns = lots.size();
        var problem =
                new ListProblem(wheel, request, demand, Lots.layOut(request.start(), runningDays, lots), runningDays);
        Sequence sequence = search(problem, request.previous());
        var timed = new TimedSequence(problem);
        timed.time(sequence);
        double[] setupStarts = new double[sequence.size];
        Arrays.fill(setupStarts, -1);
        for (int run = 0; run < timed.runs; run++) {
            int step = timed.step[run];
            setupStarts[step] = Math.max(0, timed.start[run] - timed.setupDays[run]);
            if (setupStarts[step] < request.days()) {
                lots.add(new Lots.Lot(
                        line.product(sequence.product[step]).code(), timed.quantity[run], timed.start[run]));
            }
        }
        List<Run> runs = Lots.layOut(request.start(), runningDays, lots);
        Projection projection = replay.check(runs, request.days());
        return new PlannedList(
                request.days(),
                List.copyOf(runs),
                frozenRuns,
                projection,
                notes(request, runs, projection, problem),
                state(sequence, setupStarts, runningDays));
    }

    private double runningDays(ListRequest.@Nullable Previous previous) {
        if (previous == null) {
            return 0;
        }
        ListState state = previous.state();
        return Lots.runningDaysOn(
                previous.elapsedDays(), line, state == null ? 0 : state.runningDays(), previous.runs());
    }

    /** The frozen lots up to the first that today's stock or data forbid, as when it would overfill the store. */
    private static List<Lots.Lot> allowed(
            List<Lots.Lot> frozen, ListRequest request, double runningDays, ListReplay replay) {
        while (!frozen.isEmpty()) {
            try {
                replay.check(Lots.layOut(request.start(), runningDays, frozen), request.days());
                break;
            } catch (InvalidScheduleException breach) {
                frozen.remove(frozen.size() - 1);
            }
        }
        return frozen;
    }

    private Sequence search(ListProblem problem, ListRequest.@Nullable Previous previous) {
        var search = new SequenceSearch(problem);
        var starts = new Starts(problem);
        Optional<SequenceSearch.Found> carried = starts.carriedOn(previous).map(search::timed);
        if (carried.isPresent() && !problem.certain) {
            return search.improved(search.paced(carried.get()), Tuning.MOVES_PER_STEP_UNCERTAIN)
                    .sequence();
        }
        List<SequenceSearch.Found> entered = new ArrayList<>();
        for (int slot : starts.entries()) {
            entered.add(search.timed(starts.entered(slot, true)));
            entered.add(search.timed(starts.entered(slot, false)));
        }
        entered.sort(Comparator.comparingDouble(SequenceSearch.Found::cost));
        SequenceSearch.Found steady = steadier(problem, carried.orElse(entered.get(0)), entered.get(0));
        SequenceSearch.Found best = search.paced(steady);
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
        best = search.improved(best, moves);
        if (best.runsOut() && problem.free && problem.certain) {
            Optional<Sequence> recovery = RecoveryStart.find(problem, cycle);
            if (recovery.isPresent()) {
                best = steadier(problem, best, search.improved(search.timed(recovery.get()), moves));
            }
        }
        return steadier(problem, steady, best).sequence();
    }

    /** The familiar sequence, unless the other saves enough to be worth the change. */
    private static SequenceSearch.Found steadier(
            ListProblem problem, SequenceSearch.Found familiar, SequenceSearch.Found other) {
        double worth = problem.certain && !familiar.runsOut()
                ? Tuning.WORTH_A_CHANGE * problem.costPerDay * problem.horizon
                : 0;
        return other.cost() < familiar.cost() - worth ? other : familiar;
    }

    private ListState state(Sequence sequence, double[] setupStarts, double runningDays) {
        List<ListState.Step> steps = new ArrayList<>(sequence.size);
        for (int k = 0; k < sequence.size; k++) {
            String code = line.product(sequence.product[k]).code();
            steps.add(
                    new ListState.Step(code, setupStarts[k], sequence.idle[k], sequence.late[k], sequence.dropped[k]));
        }
        return new ListState(
                wheel.cycleDays, sequence.rejoinSlot, sequence.rejoinDay, sequence.rejoinLate, runningDays, steps);
    }

    private List<String> notes(ListRequest request, List<Run> runs, Projection projection, ListProblem problem) {
        List<String> notes = new ArrayList<>();
        if (!problem.certain && projection.shortages().stream().anyMatch(shortage -> shortage.day() > 0)) {
            notes.add(
                    "This plan is made for a fill rate, so the list lets a product wait briefly where an extra changeover would cost more."
                            + " The promise allows for such waits.");
        }
        String unplaced = runs.stream()
                .map(Run::product)
                .filter(code -> wheel.interval[line.indexOf(code)] == 0)
                .distinct()
                .map(line::label)
                .collect(Collectors.joining(", "));
        if (!unplaced.isEmpty()) {
            notes.add("The wheel has no place for " + unplaced + ", so the list fits each in where it is needed.");
        }
        if (line.settings().cleaning() != null && request.previous() == null) {
            notes.add("The list takes the line as freshly cleaned at the count. If it is not, clean it first.");
        }
        return List.copyOf(notes);
    }
}
