package io.lotwheel.bench;

import static io.lotwheel.bench.Report.duration;
import static io.lotwheel.bench.Report.number;
import static io.lotwheel.bench.Report.percent;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.timevarying.ChangeoverLines;
import io.lotwheel.engine.model.Line;
import java.util.List;

/** Cost and time on lines whose setups depend on order. */
final class ChangeoverSection implements Section {
    private static final double LOAD = 0.85;
    private static final List<StrategyName> STRATEGIES =
            List.of(StrategyName.ROTATION, StrategyName.POWER_OF_TWO, StrategyName.TIME_VARYING);

    @Override
    public String name() {
        return "changeovers";
    }

    @Override
    public String title() {
        return "Changeovers that depend on order";
    }

    @Override
    public void run(Report report, boolean quick) {
        int seconds = quick ? 1 : 10;
        report.paragraph("Hanson's random design at load " + LOAD + ", with a limit of " + seconds + " s. In families"
                + " of six, a change between families takes about seven times as long as one within, and a tenth are"
                + " forbidden. In the matrix, every pair has its own random changeover.");
        report.table("Line", "Strategy", "Cost per day", "Above the bound", "Runs per cycle", "Time");
        for (int size : quick ? new int[] {30} : new int[] {30, 100}) {
            measure(report, size + " products in families", ChangeoverLines.families(size, LOAD, size), seconds);
            measure(report, size + " products, matrix", ChangeoverLines.matrix(size, LOAD, size), seconds);
        }
    }

    private static void measure(Report report, String title, Line line, int seconds) {
        for (StrategyName strategy : STRATEGIES) {
            Timed<Solution> solved = RandomDesignSection.solve(line, strategy, seconds);
            Solution plan = solved.value();
            report.row(
                    title,
                    strategy.id(),
                    number(plan.costPerDay(), 3),
                    percent(plan.gap()),
                    plan.schedule().runs().size(),
                    duration(solved.seconds()));
        }
    }
}
