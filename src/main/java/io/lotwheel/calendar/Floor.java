package io.lotwheel.calendar;

import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.calendar.Course;
import io.lotwheel.engine.calendar.RunList;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkingClock;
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
import org.jspecify.annotations.Nullable;

/** Lays what a line is to run on its calendar. */
@ApplicationScoped
@Transactional
public class Floor {
    public static final int DEFAULT_DAYS = 28;
    public static final int MOST_DAYS = 731;

    private static final int MOST_RUNS = 20_000;
    private static final double WHOLE = 1e-9;

    private final Orders orders;
    private final Revisions revisions;
    private final Clock clock;

    Floor(Orders orders, Revisions revisions, Clock clock) {
        this.orders = orders;
        this.revisions = revisions;
        this.clock = clock;
    }

    /**
     * The runs under way at some time in a period, for the plan in force at its start.
     *
     * @param from null for now
     * @param days calendar days
     */
    public DatedRuns during(Actor actor, long lineId, @Nullable Instant from, int days, boolean wholePacks) {
        if (days < 1 || days > MOST_DAYS) {
            throw Refusal.badInput("A run list covers 1 to " + MOST_DAYS + " days, but " + days + " were asked for.");
        }
        DatedRuns list = list(actor, lineId, from == null ? clock.instant() : from, days, MOST_RUNS + 1, wholePacks);
        if (list.runs().size() > MOST_RUNS) {
            throw Refusal.badInput(
                    "These " + days + " days hold more than " + MOST_RUNS + " runs. Ask for fewer days.");
        }
        return list;
    }

    /** The run that is under way, if any, and the ones that follow, however far off they are. */
    public DatedRuns next(Actor actor, long lineId, int runs, boolean wholePacks) {
        return list(actor, lineId, clock.instant(), null, runs, wholePacks);
    }

    private DatedRuns list(
            Actor actor, long lineId, Instant from, @Nullable Integer days, int mostRuns, boolean wholePacks) {
        Orders.InForce order = orders.at(actor, lineId, from);
        Course course = order.course();
        Revision current = revisions.current(actor, lineId);
        WorkCalendar calendar = current.data().calendar();
        if (calendar == null) {
            throw Refusal.conflict("This line has no calendar, so its runs have no dates. Enter its shifts first.");
        }
        var time = new WorkingClock(
                revisions.calendarsSince(order.dayZero(), current),
                order.dayZero(),
                order.plan().revision().data().workingTime().hoursPerDay());
        double firstDay = time.dayAt(from);
        double lastDay =
                days == null ? firstDay + course.daysFor(mostRuns) : time.dayAt(from.plus(Duration.ofDays(days)));
        RunList list = course.until(lastDay, wholePacks);
        List<String> notes = new ArrayList<>(order.notes());
        if (order.endsAt() != null && time.dayAt(order.endsAt()) < lastDay) {
            lastDay = time.dayAt(order.endsAt());
            notes.add("The list ends where another approved plan takes over.");
        }
        List<DatedRun> runs = new ArrayList<>();
        for (int i = 0; i < list.runs().size() && runs.size() < mostRuns; i++) {
            Run run = list.runs().get(i);
            if (run.end() > firstDay && run.setupStart() < lastDay) {
                runs.add(dated(i, run, course, time));
            }
        }
        notes.addAll(list.notes());
        return new DatedRuns(
                order.plan().summary(),
                calendar.zone(),
                order.dayZero(),
                from,
                time.worksAt(from),
                runs,
                list.extraStock(),
                notes);
    }

    private static DatedRun dated(int index, Run run, Course course, WorkingClock time) {
        Instant start = time.beginningOf(run.start());
        Instant end = time.endOf(run.end());
        double packs =
                run.quantity() / course.start().line().product(run.product()).packSize();
        boolean whole = Math.abs(packs - Math.rint(packs)) < WHOLE;
        return new DatedRun(
                index + 1,
                run.product(),
                time.beginningOf(run.setupStart()),
                start,
                end.isBefore(start) ? start : end,
                run.quantity(),
                whole ? Math.round(packs) : null,
                index < course.recovery().size());
    }
}
