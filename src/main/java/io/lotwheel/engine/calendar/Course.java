package io.lotwheel.engine.calendar;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.replay.ResumedCycle;
import io.lotwheel.engine.replay.RunListReplay;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a line is to do from day 0 on: any runs of a recovery, then a cycle for ever.
 *
 * @param cycle null if nothing is approved to follow the recovery
 * @param rejoinAt the time in the cycle from which it runs, once the recovery's days are over
 */
public record Course(
        Situation start,
        List<Run> recovery,
        double recoveryDays,
        @Nullable Schedule cycle,
        double rejoinAt) {
    private static final int MOST_RUNS = 1_000_000;

    public Course {
        recovery = List.copyOf(recovery);
    }

    /** A cycle from its beginning, with its opening stock in place. */
    public static Course of(Line line, Schedule cycle) {
        String last = cycle.runs().get(cycle.runs().size() - 1).product();
        return new Course(new Situation(line, cycle.openingStock(), last, 0), List.of(), 0, cycle, 0);
    }

    /** A stretch of days that holds at least so many runs, or all that there are, wherever it starts. */
    public double daysFor(int runs) {
        return recoveryDays
                + (cycle == null
                        ? 0
                        : cycle.cycleDays()
                                * (1 + Math.ceil((double) runs / cycle.runs().size())));
    }

    /** Every run from day 0 to at least this day, in whole packs if wished, checked by the replay. */
    public RunList until(double day, boolean wholePacks) {
        // A list's last run may end after its days do, and demand goes on until then.
        double end = recovery.stream().mapToDouble(Run::end).reduce(recoveryDays, Math::max);
        ResumedCycle planned = cycle == null ? new ResumedCycle(recovery, end) : resumed(cycle, day);
        RunList list = wholePacks
                ? new PackRounding(start.line(), cycle == null ? List.of() : cycle.runs(), planned.runs()).round()
                : RunList.asPlanned(planned.runs());
        RunListReplay.check(start, planned, list.runs(), list.extraStock());
        return list;
    }

    private ResumedCycle resumed(Schedule repeated, double day) {
        double cycles = Math.max(1, Math.ceil((day - recoveryDays) / repeated.cycleDays()));
        if (cycles * repeated.runs().size() > MOST_RUNS) {
            throw new PlanningException(
                    "That is more than " + MOST_RUNS + " runs after the plan's start. Choose an earlier date.");
        }
        return ResumedCycle.of(recovery, recoveryDays, repeated, rejoinAt, (int) cycles);
    }
}
