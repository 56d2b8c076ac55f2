package io.lotwheel.floor.internal;

import io.lotwheel.engine.calendar.Course;
import io.lotwheel.engine.calendar.RunList;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.planning.PlanSummary;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What governs the floor: a wheel, a recovery plan or a released run list, on its own axis of working days.
 *
 * @param plan the wheel or the recovery plan; for a list, the wheel from which it was made
 * @param resumed the approved wheel, where the course does not lead into a cycle by itself; its day 0 is the course's end
 * @param opening the stock that the course counts on at day 0, bought-in stock included
 * @param countId the count from which that stock was taken, if any
 * @param wheel the cycle whose planned backlog is no shortage
 */
record FloorPlan(
        PlanSummary plan,
        @Nullable RunListSummary list,
        Instant dayZero,
        double hoursPerDay,
        Course course,
        @Nullable Course resumed,
        Situation opening,
        @Nullable Long countId,
        @Nullable Schedule wheel,
        List<String> notes) {

    String title() {
        return list == null ? plan.title() : list.title();
    }

    /** Whether a released list has runs or idle time left at a moment. After that the wheel's printed lots resume. */
    boolean followsListAt(Instant moment) {
        return list != null && moment.isBefore(list.endsAt());
    }

    /** A stretch of days that holds at least so many runs, or all that there are. */
    double daysFor(int runs) {
        return course.daysFor(runs) + (resumed == null ? 0 : resumed.daysFor(runs));
    }

    /** Every run from day 0 to at least this day, checked by the replay. A released list is never rounded again. */
    RunList until(double day, boolean wholePacks) {
        RunList first = course.until(day, wholePacks && list == null);
        double end = first.runs().stream().mapToDouble(Run::end).reduce(course.recoveryDays(), Math::max);
        if (resumed == null || day <= end) {
            return first;
        }
        RunList second = resumed.until(day - end, wholePacks);
        Map<String, Double> extraStock = new LinkedHashMap<>(first.extraStock());
        second.extraStock().forEach((code, units) -> extraStock.merge(code, units, Math::max));
        return new RunList(
                Stream.concat(first.runs().stream(), second.runs().stream().map(run -> run.shiftedBy(end)))
                        .toList(),
                first.longestDelayDays() + second.longestDelayDays(),
                extraStock,
                Stream.concat(first.notes().stream(), second.notes().stream())
                        .distinct()
                        .toList());
    }
}
