package io.lotwheel.bench;

import static io.lotwheel.bench.Report.number;
import static io.lotwheel.bench.Report.percent;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.timevarying.PapersLine;

/** Time-varying lots on the papers' lines, beside the papers' own figures and our baseline. */
final class PapersSection implements Section {

    @Override
    public String name() {
        return "papers";
    }

    @Override
    public String title() {
        return "Time-varying lots on the papers' lines";
    }

    @Override
    public void run(Report report, boolean quick) {
        int seconds = quick ? 1 : 10;
        report.paragraph("A limit of " + seconds + " s on all cores, with seed 1. Bomberger's costs are per day, Pinto"
                + " and Mabert's per year. The baseline is our own, from a minute of plain simulated annealing.");
        report.table("Line", "Best in the papers", "Baseline", "Time-varying", "Runs per cycle", "Above the bound");
        for (PapersLine known : PapersLine.values()) {
            Solution plan = RandomDesignSection.solve(known.line(), StrategyName.TIME_VARYING, seconds)
                    .value();
            report.row(
                    known.title(),
                    known.published(),
                    number(known.baseline(), known.decimals()),
                    number(known.costOf(plan), known.decimals()),
                    plan.schedule().runs().size(),
                    percent(plan.gap()));
        }
    }
}
