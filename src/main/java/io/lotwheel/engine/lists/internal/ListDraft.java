package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.internal.LotSizes;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.engine.replay.internal.ListReplay;
import io.lotwheel.engine.replay.internal.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A list with its frozen lots, which the search's answer completes. Whatever it lets out has passed the replay. */
record ListDraft(
        ListRequest request, ListProblem problem, ListReplay replay, List<Lots.Lot> frozen, double runningDays) {

    PlannedList following(Sequence sequence) {
        var timed = new TimedSequence(problem);
        timed.time(sequence);
        List<Lots.Lot> lots = new ArrayList<>(frozen);
        double[] setupStarts = new double[sequence.size];
        Arrays.fill(setupStarts, -1);
        for (int run = 0; run < timed.runs; run++) {
            int step = timed.step[run];
            setupStarts[step] = Math.max(0, timed.start[run] - timed.setupDays[run]);
            if (setupStarts[step] < request.days()) {
                lots.add(new Lots.Lot(
                        line().product(sequence.product[step]).code(), timed.quantity[run], timed.start[run]));
            }
        }
        return replayed(lots, state(sequence, setupStarts));
    }

    /** A recovery's own runs, in whole packs. Empty if they then break a limit or let a product run out. */
    Optional<PlannedList> copying(List<Run> recovery) {
        List<Lots.Lot> lots = new ArrayList<>(frozen);
        for (Run run : recovery) {
            if (run.setupStart() < request.days()) {
                double quantity = LotSizes.of(line().product(run.product())).roundUp(run.quantity());
                lots.add(new Lots.Lot(run.product(), quantity, run.start()));
            }
        }
        try {
            return Optional.of(replayed(lots, new ListState(0, 0, 0, 0, runningDays, List.of())))
                    .filter(list -> list.shortages().isEmpty());
        } catch (InvalidScheduleException breach) {
            return Optional.empty();
        }
    }

    private PlannedList replayed(List<Lots.Lot> lots, ListState state) {
        List<Run> runs = Lots.layOut(request.start(), runningDays, lots);
        Projection projection = replay.check(runs, request.days());
        return new PlannedList(
                request.days(), List.copyOf(runs), frozen.size(), projection, notes(runs, projection), state);
    }

    private Line line() {
        return problem.wheel.line;
    }

    private ListState state(Sequence sequence, double[] setupStarts) {
        List<ListState.Step> steps = new ArrayList<>(sequence.size);
        boolean[] skipped = new boolean[line().size()];
        for (int k = sequence.size - 1; k >= 0; k--) {
            int product = sequence.product[k];
            // Where turns can be added again, one that is skipped for each product is enough to carry on.
            if (setupStarts[k] >= 0 || !problem.free || !skipped[product]) {
                steps.add(new ListState.Step(
                        line().product(product).code(),
                        setupStarts[k],
                        sequence.idle[k],
                        sequence.late[k],
                        sequence.dropped[k]));
            }
            skipped[product] |= setupStarts[k] < 0;
        }
        Collections.reverse(steps);
        return new ListState(
                problem.wheel.cycleDays,
                sequence.rejoinSlot,
                sequence.rejoinDay,
                sequence.rejoinLate,
                runningDays,
                steps);
    }

    private List<String> notes(List<Run> runs, Projection projection) {
        List<String> notes = new ArrayList<>();
        if (!problem.certain && projection.shortages().stream().anyMatch(shortage -> shortage.day() > 0)) {
            notes.add(
                    "This plan is made for a fill rate, so the list lets a product wait briefly where an extra changeover would cost more."
                            + " The promise allows for such waits.");
        }
        if (runs.stream().anyMatch(run -> run.quantity() == 0)) {
            notes.add(
                    "A run with no quantity is a changeover by way of that product. Nothing else was found that avoids a stock-out.");
        }
        String unplaced = runs.stream()
                .map(Run::product)
                .filter(code -> problem.wheel.interval[line().indexOf(code)] == 0)
                .distinct()
                .map(line()::label)
                .collect(Collectors.joining(", "));
        if (!unplaced.isEmpty()) {
            notes.add("The wheel has no place for " + unplaced + ", so the list fits each in where it is needed.");
        }
        if (line().settings().cleaning() != null && request.previous() == null) {
            notes.add("The list takes the line as freshly cleaned at the count. If it is not, clean it first.");
        }
        return List.copyOf(notes);
    }
}
