package io.lotwheel.calendar;

import io.lotwheel.floor.internal.FloorSchedule;
import io.lotwheel.kernel.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a line is to run, on its calendar: the wheel, a recovery plan or a released run list. */
@ApplicationScoped
public class Floor {
    public static final int DEFAULT_DAYS = FloorSchedule.DEFAULT_DAYS;
    public static final int MOST_DAYS = FloorSchedule.MOST_DAYS;

    private final FloorSchedule schedule;

    Floor(FloorSchedule schedule) {
        this.schedule = schedule;
    }

    /**
     * The runs under way at some time in a period, for the plan in force at its start.
     *
     * @param from null for now
     * @param days calendar days
     */
    public DatedRuns during(Actor actor, long lineId, @Nullable Instant from, int days, boolean wholePacks) {
        return DatedRuns.of(schedule.during(actor, lineId, from, days, wholePacks));
    }

    /** The run that is under way, if any, and the ones that follow, however far off they are. */
    public DatedRuns next(Actor actor, long lineId, int runs, boolean wholePacks) {
        return DatedRuns.of(schedule.next(actor, lineId, runs, wholePacks));
    }
}
