package io.lotwheel.floor.internal;

import io.lotwheel.actuals.internal.Actuals;
import io.lotwheel.actuals.internal.DayScale;
import io.lotwheel.actuals.internal.FloorEntry;
import io.lotwheel.actuals.internal.FloorRecord;
import io.lotwheel.actuals.internal.FloorRecord.Kind;
import io.lotwheel.actuals.internal.FloorRecords;
import io.lotwheel.actuals.internal.RecordedRun;
import io.lotwheel.actuals.internal.RunTarget;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.engine.model.Checks;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ties what the floor records to the runs that it was given. */
@ApplicationScoped
@Transactional
public class FloorLog {
    private static final Duration AHEAD = Duration.ofDays(FloorSchedule.DEFAULT_DAYS);

    private final Catalog catalog;
    private final Revisions revisions;
    private final FloorPlans floorPlans;
    private final Projector projector;
    private final FloorRecords records;
    private final Clock clock;

    /** A run with the number of its planned order. */
    public record Order(String order, FloorRun run) {}

    /**
     * Where the floor is in its runs.
     *
     * @param underWay the start of the run that is not done yet
     * @param down the downtime that has not ended
     * @param pending the runs that are still to be made. The first is due.
     * @param earlier the runs that were to be over before the floor began to record. They can still be recorded.
     */
    public record Board(
            @Nullable FloorRecord underWay, @Nullable FloorRecord down, List<Order> pending, List<Order> earlier) {}

    FloorLog(
            Catalog catalog,
            Revisions revisions,
            FloorPlans floorPlans,
            Projector projector,
            FloorRecords records,
            Clock clock) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.floorPlans = floorPlans;
        this.projector = projector;
        this.records = records;
        this.clock = clock;
    }

    public Board board(Actor actor, long lineId) {
        Instant now = clock.instant();
        Revision current = revisions.current(actor, lineId);
        FloorSchedule.requireCalendar(current);
        DayScale scale = projector.scale(current, now.minus(FloorRecords.LOOK_BACK));
        var actuals = new Actuals(
                current.line(),
                scale,
                records.since(actor, lineId, scale.origin()),
                DatedQuantities.NONE,
                DatedQuantities.NONE,
                now);
        FloorRecord down = actuals.records().stream()
                .filter(record -> record.until().isAfter(now))
                .max(Comparator.comparing(FloorRecord::until))
                .orElse(null);
        FloorPlan plan = floorPlans.at(actor, lineId, now).orElse(null);
        RunQueue queue = plan == null
                ? RunQueue.of(List.of(), now, actuals, now)
                : RunQueue.of(
                        projector.planned(current, plan, scale, now, now.plus(AHEAD), true),
                        plan.dayZero(),
                        actuals,
                        now);
        RecordedRun underWay = queue.underWay();
        FloorRecord started = underWay == null ? null : underWay.first();
        if (plan == null) {
            return new Board(started, down, List.of(), List.of());
        }
        LineClock time = LineClock.of(revisions, current, plan.dayZero(), plan.hoursPerDay());
        List<Run> runs = plan.until(time.dayAt(now.plus(AHEAD)), true).runs();
        Situation start = plan.course().start();
        Function<RunQueue.Planned, Order> dated = run ->
                new Order(run.order(), FloorRun.of(runs, run.index(), start.setUpFor(), start.line(), time, false));
        return new Board(
                started,
                down,
                queue.pending().stream().map(dated).toList(),
                queue.assumed().stream().map(dated).toList());
    }

    public FloorRecord record(Actor actor, long lineId, FloorEntry entry) {
        FloorRecords.requireRecorder(actor, lineId);
        Long wrong = entry.corrects();
        if (wrong != null) {
            return records.correct(actor, lineId, wrong, entry);
        }
        Kind kind = entry.kind();
        if (kind == null || kind == Kind.WITHDRAWAL) {
            throw Refusal.badInput(
                    "The kind must be started, done, skipped or downtime. A withdrawal names the record that it corrects.");
        }
        catalog.lock(lineId);
        Board board = board(actor, lineId);
        if (kind == Kind.DOWNTIME) {
            return records.add(actor, lineId, kind, RunTarget.NONE, entry);
        }
        Line line = revisions.current(actor, lineId).line();
        FloorRecord underWay = board.underWay();
        if (underWay != null && underWay.order().equals(entry.order())) {
            return records.add(actor, lineId, kind, RunTarget.of(underWay), entry);
        }
        if (underWay != null && kind == Kind.STARTED) {
            throw Refusal.conflict(line.label(underWay.product()) + " is still running. Mark it as done first.");
        }
        String order = entry.order();
        return records.add(
                actor,
                lineId,
                kind,
                order == null ? unplanned(lineId, line, kind, entry) : planned(board, order),
                entry);
    }

    private static RunTarget planned(Board board, String order) {
        Order found = Stream.concat(board.earlier().stream(), board.pending().stream())
                .filter(one -> one.order().equals(order))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.conflict(
                                "Run " + order
                                        + " is not among the floor's open runs. It is on record already, or another list has taken over."));
        FloorRun run = found.run();
        return new RunTarget(
                order,
                run.product(),
                run.quantity(),
                run.setupHours(),
                board.pending().indexOf(found) <= 0);
    }

    private RunTarget unplanned(long lineId, Line line, Kind kind, FloorEntry entry) {
        String product = entry.product();
        Double quantity = entry.quantity();
        if (product == null || quantity == null || kind == Kind.SKIPPED) {
            throw Refusal.badInput(
                    "Name the run's order. A run that was not planned takes its product and quantity instead.");
        }
        return new RunTarget(
                records.unplannedOrder(lineId),
                line.product(product).code(),
                FloorRecords.checked("The quantity", quantity, Checks.LARGEST),
                0,
                false);
    }
}
