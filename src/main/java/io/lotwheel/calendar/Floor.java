package io.lotwheel.calendar;

import io.lotwheel.calendar.internal.PublishedEvents;
import io.lotwheel.calendar.internal.RunEvent;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.floor.internal.FloorRuns;
import io.lotwheel.floor.internal.FloorSchedule;
import io.lotwheel.kernel.Actor;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.Plans;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a line is to run, on its calendar: the wheel, a recovery plan or a released run list. */
@ApplicationScoped
public class Floor {
    public static final int DEFAULT_DAYS = FloorSchedule.DEFAULT_DAYS;
    public static final int MOST_DAYS = FloorSchedule.MOST_DAYS;

    private final FloorSchedule schedule;
    private final Catalog catalog;
    private final Revisions revisions;
    private final Plans plans;
    private final Clock clock;

    Floor(FloorSchedule schedule, Catalog catalog, Revisions revisions, Plans plans, Clock clock) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.plans = plans;
        this.clock = clock;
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

    /** The runs of {@link #during} as an iCalendar file that replaces what earlier files said about the period. */
    @Transactional
    public String calendarFile(Actor actor, long lineId, @Nullable Instant from, int days, boolean wholePacks) {
        FloorRuns runs = schedule.during(actor, lineId, from, days, wholePacks);
        Line line = runs.revision().line();
        return publish(
                catalog.line(actor, lineId),
                runs.from(),
                days,
                RunCalendar.events(DatedRuns.of(runs), runs.title(), code -> line.has(code) ? line.label(code) : code));
    }

    /** For a subscription, which must go on working while there is nothing to run. */
    @Transactional
    public String calendarFeed(Actor actor, long lineId) {
        LineSummary line = catalog.line(actor, lineId);
        boolean planned = revisions.current(actor, lineId).data().calendar() != null
                && Arrays.stream(PlanKind.values())
                        .anyMatch(kind ->
                                plans.activeSummaryAt(actor, lineId, kind, null).isPresent());
        return planned && !line.archived()
                ? calendarFile(actor, lineId, null, DEFAULT_DAYS, true)
                : publish(line, clock.instant(), DEFAULT_DAYS, List.of());
    }

    private static String publish(LineSummary line, Instant from, int days, List<RunEvent> runs) {
        return RunEvent.file(
                line.name(), PublishedEvents.replace(line.id(), from, from.plus(Duration.ofDays(days)), runs));
    }
}
