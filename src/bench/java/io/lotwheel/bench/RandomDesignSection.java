package io.lotwheel.bench;

import static io.lotwheel.bench.Report.duration;
import static io.lotwheel.bench.Report.number;
import static io.lotwheel.bench.Report.percent;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import java.time.Duration;
import java.util.List;

/** How close the strategy behind the purpose "cheapest" comes to the bound on large random lines. */
final class RandomDesignSection implements Section {

    private record Size(int products, int seconds, List<Double> loads) {}

    private static final List<Size> SIZES = List.of(
            new Size(30, 10, List.of(0.6, 0.8, 0.9, 0.97)),
            new Size(100, 20, List.of(0.6, 0.85, 0.97)),
            new Size(300, 60, List.of(0.6, 0.97)),
            new Size(1000, 15, List.of(0.6, 0.97)));

    @Override
    public String name() {
        return "cheapest";
    }

    @Override
    public String title() {
        return "The cheapest plan on Hanson's random design";
    }

    @Override
    public void run(Report report, boolean quick) {
        report.paragraph("Time-varying lots on all cores, which the purpose `cheapest` chooses for these lines, beside"
                + " the frequency rounding that it starts from. Gaps are to the capacitated bound."
                + " The heap is its peak, garbage included.");
        report.table("Products", "Load", "Frequency rounding", "Time-varying", "Runs per cycle", "Time", "Heap");
        int seed = 0;
        for (Size size : SIZES) {
            for (double load : quick ? List.of(0.97) : size.loads()) {
                measure(report, Lines.hanson(size.products(), load, ++seed), quick ? 1 : size.seconds());
            }
        }
    }

    private static void measure(Report report, Line line, int seconds) {
        Timed<Solution> rounded = solve(line, StrategyName.FREQUENCY_ROUNDING, seconds);
        Heap.resetPeak();
        Timed<Solution> searched = solve(line, StrategyName.TIME_VARYING, seconds);

        report.row(
                number(line.size(), 0),
                number(line.load(), 2),
                percent(rounded.value().gap()) + " in " + duration(rounded.seconds()),
                percent(searched.value().gap()),
                number(searched.value().schedule().runs().size(), 0),
                duration(searched.seconds()),
                Heap.peak());
    }

    static Timed<Solution> solve(Line line, StrategyName strategy, int seconds) {
        return Timed.of(
                () -> Solver.solve(line, strategy, SolveOptions.NONE, Budget.ofTime(Duration.ofSeconds(seconds))));
    }
}
