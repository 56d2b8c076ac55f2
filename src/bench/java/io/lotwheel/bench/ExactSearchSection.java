package io.lotwheel.bench;

import static io.lotwheel.bench.Report.duration;
import static io.lotwheel.bench.Report.percent;
import static io.lotwheel.bench.Report.quantile;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.search.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Exact power-of-primes on ten products, and what it gives on lines too large for a proof. */
final class ExactSearchSection implements Section {
    private static final double[] LOADS = {0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.92, 0.95, 0.97};
    private static final Duration LIMIT = Duration.ofSeconds(10);
    private static final int WARM_UP_SEEDS = 1000;

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String title() {
        return "Exact power-of-primes";
    }

    @Override
    public void run(Report report, boolean quick) {
        tenProducts(report, quick ? 1 : 10);
        report.paragraph("Larger lines of the same design, one each, with the same limit.");
        report.table("Products", "Load", "Time", "Above the bound", "Runs per cycle", "Proven");
        for (int size : quick ? new int[] {30} : new int[] {30, 100, 300, 1000}) {
            for (double load : new double[] {0.6, 0.9}) {
                Timed<Solution> solved = solve(size, load, size);
                Solution plan = solved.value();
                int runs = plan.schedule().runs().size();
                report.row(
                        size,
                        load,
                        duration(solved.seconds()),
                        percent(plan.gap()),
                        runs,
                        plan.optimal() ? "yes" : "no");
            }
        }
    }

    private static void tenProducts(Report report, int linesPerLoad) {
        IntStream.range(0, 3 * linesPerLoad).forEach(i -> solve(10, LOADS[i % LOADS.length], WARM_UP_SEEDS + i));
        report.paragraph("Ten-product lines of Hanson's random design, after a warm-up on other lines. Times include"
                + " the bound and the replay, on one thread, with a limit of 10 s.");
        report.table("Load", "Proven", "Median time", "Longest time", "Mean above the bound");
        List<Timed<Solution>> all = new ArrayList<>();
        for (double load : LOADS) {
            List<Timed<Solution>> solved = IntStream.range(all.size(), all.size() + linesPerLoad)
                    .mapToObj(seed -> solve(10, load, seed))
                    .toList();
            summarize(report, String.valueOf(load), solved);
            all.addAll(solved);
        }
        summarize(report, "all", all);
    }

    private static void summarize(Report report, String load, List<Timed<Solution>> solved) {
        report.row(
                load,
                proven(solved) + " of " + solved.size(),
                duration(quantile(seconds(solved), 0.5)),
                duration(quantile(seconds(solved), 1)),
                percent(solved.stream().mapToDouble(one -> one.value().gap()).sum() / solved.size()));
    }

    private static long proven(List<Timed<Solution>> solved) {
        return solved.stream().filter(one -> one.value().optimal()).count();
    }

    private static double[] seconds(List<Timed<Solution>> solved) {
        return solved.stream().mapToDouble(Timed::seconds).toArray();
    }

    private static Timed<Solution> solve(int size, double load, long seed) {
        return Timed.of(() -> Solver.solve(
                Lines.hanson(size, load, seed), StrategyName.POWER_OF_PRIMES, SolveOptions.NONE, Budget.ofTime(LIMIT)));
    }
}
