package io.lotwheel.floor.internal;

import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.calendar.RunList;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lays what governs the floor on the line's calendar. */
@ApplicationScoped
@Transactional
public class FloorSchedule {
    public static final int DEFAULT_DAYS = 28;
    public static final int MOST_DAYS = 731;
    private static final int MOST_RUNS = 20_000;

    private final FloorPlans floorPlans;
    private final Revisions revisions;
    private final Clock clock;

    FloorSchedule(FloorPlans floorPlans, Revisions revisions, Clock clock) {
        this.floorPlans = floorPlans;
        this.revisions = revisions;
        this.clock = clock;
    }

    /**
     * The runs under way at some time in a period, for what is in force at its start.
     *
     * @param from null for now
     * @param days calendar days
     */
    public FloorRuns during(Actor actor, long lineId, @Nullable Instant from, int days, boolean wholePacks) {
        requirePeriod(days, MOST_DAYS);
        FloorRuns list = list(actor, lineId, from == null ? clock.instant() : from, days, MOST_RUNS + 1, wholePacks);
        if (list.runs().size() > MOST_RUNS) {
            throw Refusal.badInput(
                    "These " + days + " days hold more than " + MOST_RUNS + " runs. Ask for fewer days.");
        }
        return list;
    }

    /** The run that is under way, if any, and the ones that follow, however far off they are. */
    public FloorRuns next(Actor actor, long lineId, int runs, boolean wholePacks) {
        return list(actor, lineId, clock.instant(), null, runs, wholePacks);
    }

    /** The id of the released list that the floor follows now. */
    public Optional<Long> followedList(Actor actor, long lineId) {
        Instant now = clock.instant();
        return floorPlans
                .at(actor, lineId, now)
                .filter(plan -> plan.followsListAt(now))
                .map(FloorPlan::list)
                .map(RunListSummary::id);
    }

    static void requirePeriod(int days, int most) {
        if (days < 1 || days > most) {
            throw Refusal.badInput("A run list covers 1 to " + most + " days, but " + days + " were asked for.");
        }
    }

    static Refusal noPlan() {
        return Refusal.conflict("This line has no active plan at that time. A plan is active once it is approved.");
    }

    static void requireCalendar(Revision revision) {
        if (revision.data().calendar() == null) {
            throw Refusal.conflict("This line has no calendar, so its runs have no dates. Enter its shifts first.");
        }
    }

    private FloorRuns list(
            Actor actor, long lineId, Instant from, @Nullable Integer days, int mostRuns, boolean wholePacks) {
        FloorPlan plan = floorPlans.at(actor, lineId, from).orElseThrow(FloorSchedule::noPlan);
        Revision current = revisions.current(actor, lineId);
        requireCalendar(current);
        LineClock time = LineClock.of(revisions, current, plan.dayZero(), plan.hoursPerDay());
        double firstDay = time.dayAt(from);
        double lastDay =
                days == null ? firstDay + plan.daysFor(mostRuns) : time.dayAt(from.plus(Duration.ofDays(days)));

        List<String> notes = new ArrayList<>(plan.notes());
        boolean listed = plan.followsListAt(from);
        if (listed) {
            lastDay = Math.min(lastDay, plan.course().recoveryDays());
        } else if (plan.list() != null) {
            notes.add(plan.title() + " has ended, so these are the printed lots of "
                    + plan.plan().title().toLowerCase(Locale.ROOT) + ". Count the stock and release a new list.");
        }
        double takeover =
                floorPlans.nextTakeover(actor, lineId, from).map(time::dayAt).orElse(Double.POSITIVE_INFINITY);
        if (takeover < lastDay) {
            lastDay = takeover;
            notes.add("The list ends where another approved plan or released list takes over.");
        }

        RunList list = plan.until(lastDay, wholePacks);
        Line line = plan.course().start().line();
        int recoveryRuns = plan.list() == null ? plan.course().recovery().size() : 0;
        List<FloorRun> runs = new ArrayList<>();
        for (int i = 0; i < list.runs().size() && runs.size() < mostRuns; i++) {
            Run run = list.runs().get(i);
            if (run.end() > firstDay && run.setupStart() < lastDay) {
                runs.add(FloorRun.of(list.runs(), i, plan.course().start().setUpFor(), line, time, i < recoveryRuns));
            }
        }
        notes.addAll(list.notes());
        return new FloorRuns(
                plan.plan(),
                listed ? plan.list() : null,
                current,
                time.zone(),
                plan.dayZero(),
                from,
                time.working().worksAt(from),
                runs,
                list.extraStock(),
                notes);
    }
}
