package io.lotwheel.bench;

import static io.lotwheel.bench.Report.number;
import static io.lotwheel.bench.Report.quantile;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** Power-of-two against OR-Tools CP-SAT: how long each takes to the same cost. */
final class CpSatSection implements Section {
    private static final Duration LIMIT = Duration.ofSeconds(10);
    private static final double SAME_COST = 1e-6;
    private static final int REPEATS = 3;
    private static final int WARM_UP_SEEDS = 1000;

    /** When each better cost was found, from the moment that this was made. */
    private static final class Trace implements DoubleConsumer {
        private final long startedAt = System.nanoTime();
        private final List<Timed<Double>> costs = new ArrayList<>();

        @Override
        public synchronized void accept(double cost) {
            costs.add(new Timed<>(cost, Timed.secondsSince(startedAt)));
        }

        synchronized double best() {
            return costs.stream().mapToDouble(Timed::value).min().orElseThrow();
        }

        synchronized double secondsTo(double cost) {
            return costs.stream()
                    .filter(found -> found.value() <= cost * (1 + SAME_COST))
                    .findFirst()
                    .orElseThrow()
                    .seconds();
        }
    }

    @Override
    public String name() {
        return "cp-sat";
    }

    @Override
    public String title() {
        return "Power-of-two against OR-Tools CP-SAT";
    }

    @Override
    public void run(Report report, boolean quick) {
        for (int seed = 0; seed < (quick ? 30 : 200); seed++) {
            Line line = Lines.hanson(10, 0.6 + 0.04 * (seed % 10), WARM_UP_SEEDS + seed);
            double cost = ours(line).best();
            if (seed % 10 == 0) {
                theirs(line, cost);
            }
        }
        report.paragraph("Each has 10 s after a warm-up: Lotwheel on one thread, CP-SAT on all cores, with one linear"
                + " model per period of an ever finer grid. Times are to the dearer of the two final costs, which both"
                + " reached. Each is the median of " + REPEATS + " runs, with their range.");
        report.table("Line", "Lotwheel's cost", "CP-SAT's cost", "Lotwheel's time", "CP-SAT's time", "Times faster");
        double[] factors = lines(quick).entrySet().stream()
                .mapToDouble(entry -> compare(report, entry.getKey(), entry.getValue()))
                .toArray();
        report.paragraph("Median: " + number(quantile(factors, 0.5), 0) + " times faster, and at least "
                + number(quantile(factors, 0), 0) + ".");
    }

    private static Map<String, Line> lines(boolean quick) {
        Map<String, Line> lines = new LinkedHashMap<>();
        lines.put("Bomberger", Lines.bomberger());
        for (double load : quick ? new double[] {0.95} : new double[] {0.92, 0.95, 0.97}) {
            lines.put("Bomberger at load " + load, Lines.atLoad(Lines.bomberger(), load));
        }
        for (int size : quick ? new int[] {10} : new int[] {10, 20, 30}) {
            for (double load : new double[] {0.7, 0.9, 0.95}) {
                lines.put(size + " random products at load " + load, Lines.hanson(size, load, lines.size()));
            }
        }
        return lines;
    }

    private static double compare(Report report, String name, Line line) {
        List<Trace> ours = Stream.generate(() -> ours(line)).limit(REPEATS).toList();
        double ourCost = worst(ours);
        List<Trace> theirs =
                Stream.generate(() -> theirs(line, ourCost)).limit(REPEATS).toList();
        double common = Math.max(ourCost, worst(theirs));
        double[] ourSeconds = secondsTo(common, ours);
        double[] theirSeconds = secondsTo(common, theirs);
        double factor = quantile(theirSeconds, 0.5) / quantile(ourSeconds, 0.5);
        report.row(
                name,
                number(ourCost, 4),
                number(worst(theirs), 4),
                Report.durations(ourSeconds),
                Report.durations(theirSeconds),
                number(factor, 0));
        return factor;
    }

    private static double worst(List<Trace> traces) {
        return traces.stream().mapToDouble(Trace::best).max().orElseThrow();
    }

    private static double[] secondsTo(double cost, List<Trace> traces) {
        return traces.stream().mapToDouble(trace -> trace.secondsTo(cost)).toArray();
    }

    private static Trace ours(Line line) {
        Trace trace = new Trace();
        Budget budget = Budget.ofTime(LIMIT).withListener(progress -> trace.accept(progress.best()));
        Solver.solve(line, StrategyName.POWER_OF_TWO, SolveOptions.NONE, budget);
        return trace;
    }

    private static Trace theirs(Line line, double wanted) {
        Trace trace = new Trace();
        new CpSatWheel(line, trace).search(wanted * (1 + SAME_COST), (double) LIMIT.toSeconds());
        return trace;
    }
}
