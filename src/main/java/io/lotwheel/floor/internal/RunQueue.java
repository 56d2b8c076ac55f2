package io.lotwheel.floor.internal;

import io.lotwheel.actuals.internal.Actuals;
import io.lotwheel.actuals.internal.DayScale;
import io.lotwheel.actuals.internal.RecordedRun;
import io.lotwheel.engine.model.Run;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where the floor is in its runs, by its own records. The Floor page and the projection both go by it.
 *
 * @param assumed the runs that were to be over before the floor began to record, and are taken as made
 * @param underWayAs the planned run that the one under way stands for, if any
 * @param pending the runs that are still to be made, however late they are. The first is due.
 */
record RunQueue(
        List<Planned> assumed,
        @Nullable RecordedRun underWay,
        @Nullable Planned underWayAs,
        List<Planned> pending) {
    /** A run that has gone unrecorded for longer is no longer waited for. */
    static final Duration PATIENCE = Duration.ofDays(14);

    /**
     * A run on the days of a {@link DayScale}.
     *
     * @param index its place in the plan or the list
     * @param continues whether it is the rest of the run that was under way when the plan or the list began
     */
    record Planned(String order, int index, Run run, boolean continues) {}

    /** @param moment from which the patience is counted back */
    static RunQueue of(List<Planned> planned, Instant planStart, Actuals actuals, Instant moment) {
        DayScale scale = actuals.scale();
        Instant back = moment.minus(PATIENCE);
        double recordingSince = scale.at(actuals.runs().stream()
                .filter(run -> run.underWay() || run.last().at().isAfter(back))
                .map(run -> run.first().at())
                .findFirst()
                .orElse(actuals.now()));
        RecordedRun underWay = actuals.runs().stream()
                .filter(RecordedRun::underWay)
                .reduce((earlier, later) -> later)
                .orElse(null);
        Map<String, RecordedRun> byOrder = new HashMap<>();
        actuals.runs().forEach(run -> byOrder.put(run.order(), run));

        List<Planned> assumed = new ArrayList<>();
        List<Planned> pending = new ArrayList<>();
        Planned underWayAs = null;
        boolean begun = false;
        for (Planned run : planned) {
            RecordedRun recorded = byOrder.get(run.order());
            if (recorded == null && run.continues()) {
                recorded = runningAt(planStart, run.run().product(), actuals).orElse(null);
            }
            if (recorded != null) {
                begun = true;
                underWayAs = recorded.equals(underWay) ? run : underWayAs;
            } else if (run.run().end() > scale.at(back)) {
                (!begun && run.run().end() < recordingSince ? assumed : pending).add(run);
            }
        }
        return new RunQueue(assumed, underWay, underWayAs, pending);
    }

    private static Optional<RecordedRun> runningAt(Instant moment, String product, Actuals actuals) {
        return actuals.runs().stream()
                .filter(run -> run.product().equals(product)
                        && !run.first().at().isAfter(moment)
                        && (run.underWay() || run.last().at().isAfter(moment)))
                .findFirst();
    }
}
