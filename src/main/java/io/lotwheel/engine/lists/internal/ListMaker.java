package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.engine.replay.internal.ListReplay;
import java.util.List;
import java.util.Optional;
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

        var problem =
                new ListProblem(wheel, request, demand, Lots.layOut(request.start(), runningDays, lots), runningDays);
        var search = new SequenceSearch(problem);
        SequenceSearch.Found found = ListSearch.best(problem, search, request.previous());
        var draft = new ListDraft(request, problem, replay, lots, runningDays);
        Optional<List<Run>> recovery = found.runsOut() && problem.free && problem.certain
                ? RecoveryStart.find(problem, cycle)
                : Optional.empty();
        if (recovery.isEmpty()) {
            return draft.following(found.sequence());
        }
        SequenceSearch.Found recovered = search.improved(
                search.timed(RecoveryStart.sequence(problem, recovery.get())), Tuning.MOVES_PER_STEP_CERTAIN);
        return recovered.runsOut()
                ? draft.copying(recovery.get()).orElseGet(() -> draft.following(found.sequence()))
                : draft.following(recovered.sequence());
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
}
