package io.lotwheel.floor.internal;

import io.lotwheel.engine.model.CleaningClock;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run in real time. It pauses whenever the line does not work.
 *
 * @param number counts the runs from the start of the plan or the list
 * @param label the product's name and code
 * @param packs the quantity in packs, if it is a whole number of them
 * @param recovery whether it belongs to a recovery, before the cycle resumes
 * @param setupHours the working time of the changeover and any wash before it
 * @param after the product that ran before it
 * @param cleaning whether the line is cleaned before it, as it must be after so much running time
 */
public record FloorRun(
        int number,
        String product,
        String label,
        Instant setupStart,
        Instant start,
        Instant end,
        double quantity,
        @Nullable Long packs,
        boolean recovery,
        double setupHours,
        String after,
        boolean cleaning) {
    private static final double WHOLE = 1e-9;

    static FloorRun of(List<Run> runs, int index, String setUpFor, Line line, LineClock time, boolean recovery) {
        Run run = runs.get(index);
        Instant start = time.beginningOf(run.start());
        Instant end = time.endOf(run.end());
        String after = index == 0 ? setUpFor : runs.get(index - 1).product();
        boolean known = line.has(run.product());
        double packs = known ? run.quantity() / line.product(run.product()).packSize() : Double.NaN;
        return new FloorRun(
                index + 1,
                run.product(),
                known ? line.label(run.product()) : run.product(),
                time.beginningOf(run.setupStart()),
                start,
                end.isBefore(start) ? start : end,
                run.quantity(),
                Math.abs(packs - Math.rint(packs)) < WHOLE ? Math.round(packs) : null,
                recovery,
                (run.start() - run.setupStart()) * time.hoursPerDay(),
                after,
                known
                        && line.has(after)
                        && new CleaningClock(line, 0)
                                .cleans(
                                        index == 0 && after.equals(run.product())
                                                ? Setup.NONE
                                                : line.setup(line.product(after), line.product(run.product())),
                                        run));
    }

    /** Rounded up, so that the floor and the ERP are never told less than the plan needs. */
    public long wholeUnits() {
        return (long) Math.ceil(quantity * (1 - WHOLE));
    }
}
