package io.lotwheel.bench;

import static io.lotwheel.bench.Report.number;
import static io.lotwheel.bench.Report.percent;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.timevarying.ChangeoverLines;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import java.util.EnumMap;
import java.util.Map;

/** Costs on lines whose setups depend on order. */
final class ChangeoverSection implements Section {
    private static final double LOAD = 0.85;
    /** A few seconds of one core for each. */
    private static final Map<StrategyName, Long> STEPS = new EnumMap<>(Map.of(
            StrategyName.ROTATION,
            10_000_000L,
            StrategyName.POWER_OF_TWO,
            10_000_000L,
            StrategyName.TIME_VARYING,
            600_000L));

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

        report.paragraph("Hanson's random design at load " + LOAD
                + ", with budgets in steps, so every machine gives these figures. In families"
                + " of six, a change between families takes about seven times as long as one within, and a tenth are"
                + " forbidden. In the matrix, every pair has its own random changeover.");
        report.table("Line", "Strategy", "Cost per day", "Above the bound", "Runs per cycle");
        for (int size : quick ? new int[] {30} : new int[] {30, 100}) {
            measure(report, size + " products in families", ChangeoverLines.families(size, LOAD, size));
            measure(report, size + " products, matrix", ChangeoverLines.matrix(size, LOAD, size));
        }
    }

    private static void measure(Report report, String title, Line line) {
        for (StrategyName strategy : STEPS.keySet()) {
            Solution plan = Solver.solve(line, strategy, SolveOptions.NONE, Budget.ofSteps(STEPS.get(strategy)));
            report.row(
                    title,
                    strategy.id(),
                    number(plan.costPerDay(), 3),
                    percent(plan.gap()),
                    plan.schedule().runs().size());
        }
    }
}
