package io.lotwheel.floor.internal;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.calendar.Calendars;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.planning.Planned;
import io.lotwheel.planning.Planner;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.recovery.Recoveries;
import io.lotwheel.recovery.RecoveryOrder;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.StockCounts;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Lines that work round the clock, so that a test is the same at any hour. Their working day has eight hours. */
abstract class FloorTestBase extends PlanningTestBase {
    /** Four products whose rotation takes about nine days and leaves the line a third idle. */
    static final Line FOUR = new Line(Stream.of("A", "B", "C", "D")
            .map(code -> Product.of(code, 100, 640, 0.1, 170, 0.05))
            .toList());

    @Inject
    StockCounts counts;

    @Inject
    Recoveries recoveries;

    @Inject
    FloorSchedule floor;

    @Inject
    FloorStatuses statuses;

    @Inject
    RunLists lists;

    @Inject
    RunListDrafts listDrafts;

    @Inject
    Releases releases;

    long open(Line line) {
        long id = newLine(line);
        change(id, data -> data.withCalendar(Calendars.everyDay("00:00", "00:00")));
        return id;
    }

    void change(long line, UnaryOperator<MasterData> change) {
        Revision base = revisions.current(SCHEDULER, line);
        revisions.save(SCHEDULER, line, base.number(), change.apply(base.data()), null);
    }

    Planned rotationOf(long line) {
        return Planner.named(
                revisions.current(SCHEDULER, line).line(),
                StrategyName.ROTATION,
                SolveOptions.NONE,
                Budget.ofSteps(10_000));
    }

    /** {@link #FOUR}, with its rotation approved. */
    long running() {
        long line = open(FOUR);
        active(line, rotationOf(line));
        return line;
    }

    /** The products in the order in which the active wheel makes them. */
    List<String> order(long line) {
        return plans.active(AUDITOR, line).orElseThrow().requireSolution().schedule().runs().stream()
                .map(Run::product)
                .toList();
    }

    long count(long line, Map<String, Double> stock, String setUpFor) {
        return counts.add(SCHEDULER, line, new CountEntry(stock, Map.of(), setUpFor, 0, null, null))
                .id();
    }

    /** Enough of everything but the wheel's last product, which has a day's demand. */
    long lowCount(long line) {
        List<String> order = order(line);
        Map<String, Double> stock = new HashMap<>();
        order.forEach(code -> stock.put(code, 700.0));
        stock.put(order.get(3), 100.0);
        return count(line, stock, order.get(0));
    }

    long approvedRecovery(long count, RecoveryOrder order) {
        long id = recoveries
                .save(SCHEDULER, recoveries.search(SCHEDULER, count, order.withTimeLimit(0.3)))
                .id();
        workflow.submit(SCHEDULER, id, null);
        return approve(MANAGER, id, null).plan().id();
    }

    List<FloorRun> runs(long line, int days) {
        return floor.during(AUDITOR, line, null, days, true).runs();
    }
}
