package io.lotwheel.bench.timefold;

import static io.lotwheel.bench.Report.number;

import io.lotwheel.bench.Report;
import io.lotwheel.bench.Section;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.timing.ExactTiming;
import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.cyclic.timing.QuickTiming;
import io.lotwheel.engine.cyclic.timing.Wheel;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.search.Budget;
import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Time-varying lots in one second against Timefold Solver in ten, both judging orders with our timing. */
public final class TimefoldSection implements Section {
    private static final Duration OUR_LIMIT = Duration.ofSeconds(1);
    private static final Logger TIMEFOLD_LOG = Logger.getLogger("ai.timefold");

    @Override
    public String name() {
        return "timefold";
    }

    @Override
    public String title() {
        return "Against Timefold Solver";
    }

    @Override
    public void run(Report report, boolean quick) {
        Duration limit = Duration.ofSeconds(quick ? 1 : 10);
        report.paragraph("Cost per day. Timefold chooses the runs and their order as a list variable, with its default"
                + " local search, for " + limit.toSeconds() + " s. From the rotation it runs once with each of our two"
                + " evaluators, and the better result counts. It is then also given a head start: the wheel from our"
                + " frequency rounding, with the quick evaluator. Its final order always gets the exact timing. Both"
                + " sides use one core and a warm JVM; our second includes finding the starts.");
        report.table("Line", "Timefold from the rotation", "Timefold with a head start", "Time-varying in 1 s");
        Line warmUp = Lines.hanson(12, 0.85, 0);
        ours(warmUp, StrategyName.TIME_VARYING);
        timefold(warmUp, StrategyName.ROTATION, quickly(warmUp), OUR_LIMIT);
        compare(report, "Bomberger", Lines.bomberger(), limit);
        if (!quick) {
            compare(report, "Bomberger at load 0.95", Lines.atLoad(Lines.bomberger(), 0.95), limit);
            compare(report, "10 random products, load 0.9", Lines.hanson(10, 0.9, 1), limit);
            compare(report, "30 random products, load 0.9", Lines.hanson(30, 0.9, 1), limit);
        }
    }

    private static void compare(Report report, String title, Line line, Duration limit) {
        double fromRotation = Math.min(
                timefold(line, StrategyName.ROTATION, quickly(line), limit).costPerDay(),
                timefold(line, StrategyName.ROTATION, exactly(line), limit).costPerDay());
        double withHeadStart = withHeadStart(line, limit).costPerDay();
        double ours = ours(line, StrategyName.TIME_VARYING).costPerDay();
        report.row(title, number(fromRotation, 3), number(withHeadStart, 3), number(ours, 3));
    }

    private static Solution ours(Line line, StrategyName strategy) {
        return Solver.solve(
                line, strategy, SolveOptions.NONE, Budget.ofTime(OUR_LIMIT).withThreads(1));
    }

    /** Timefold's best wheel from that of our frequency rounding, with the quick evaluator. */
    public static Solution withHeadStart(Line line, Duration limit) {
        return timefold(line, StrategyName.FREQUENCY_ROUNDING, quickly(line), limit);
    }

    private static Solution timefold(Line line, StrategyName start, ToDoubleFunction<Wheel> evaluator, Duration limit) {
        TIMEFOLD_LOG.setLevel(Level.WARNING);
        List<String> order =
                ours(line, start).schedule().runs().stream().map(Run::product).toList();
        return Solver.time(line, TimefoldWheel.search(line, order, evaluator, limit));
    }

    private static ToDoubleFunction<Wheel> quickly(Line line) {
        QuickTiming timing = new QuickTiming(new LineTable(line, SolveOptions.NONE), 0);
        return wheel -> timing.score(wheel, Double.POSITIVE_INFINITY);
    }

    private static ToDoubleFunction<Wheel> exactly(Line line) {
        ExactTiming timing = new ExactTiming(new LineTable(line, SolveOptions.NONE));
        Budget unlimited = Budget.ofSteps(Long.MAX_VALUE);
        return wheel -> timing.time(wheel, unlimited).wheel().cost();
    }
}
