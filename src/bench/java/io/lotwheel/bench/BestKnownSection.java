package io.lotwheel.bench;

import static io.lotwheel.bench.Report.number;
import static io.lotwheel.bench.Report.percent;
import static io.lotwheel.bench.Report.verdict;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.timevarying.BestKnown;

/** Time-varying lots against the best known costs of the papers' lines. */
final class BestKnownSection implements Section {

    @Override
    public String name() {
        return "best-known";
    }

    @Override
    public String title() {
        return "Time-varying lots on the papers' lines";
    }

    @Override
    public void run(Report report, boolean quick) {
        int seconds = quick ? 1 : 10;
        report.paragraph("A limit of " + seconds + " s on all cores, with seed 1. Bomberger's costs are per day, Pinto"
                + " and Mabert's per year. A best known cost counts as met to its last published digit.");
        report.table("Line", "Best known", "Time-varying", "Runs per cycle", "Above the bound", "Target");
        for (BestKnown known : BestKnown.values()) {
            Solution plan = RandomDesignSection.solve(known.line(), StrategyName.TIME_VARYING, seconds)
                    .value();
            report.row(
                    known.title(),
                    number(known.cost(), known.decimals()),
                    number(known.costOf(plan), known.decimals()),
                    plan.schedule().runs().size(),
                    percent(plan.gap()),
                    verdict(known.metBy(plan)));
        }
    }
}
