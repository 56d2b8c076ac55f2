package io.lotwheel.bench;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.cyclic.timevarying.ChangeoverLines;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.planning.PlanRequest;
import io.lotwheel.planning.Planned;
import io.lotwheel.planning.Planner;
import io.lotwheel.rules.Purpose;
import io.lotwheel.rules.RuleBase;
import io.lotwheel.rules.Thresholds;
import java.time.Duration;
import java.util.Optional;

/** Whether the largest lines keep to their time limit and to the heap. */
final class TimeLimitSection implements Section {
    private static final Duration LIMIT = Duration.ofSeconds(2);

    @Override
    public String name() {
        return "size";
    }

    @Override
    public String title() {
        return "The largest lines";
    }

    @Override
    public void run(Report report, boolean quick) {
        Planner planner = new Planner(RuleBase.load(Optional.empty()).with(Thresholds.STANDARD));
        int size = quick ? 1200 : 5000;
        report.paragraph(
                "Hanson's random design at load 0.8, with a limit of " + LIMIT.toSeconds() + " s. Times include"
                        + " the rules' facts, the bound and the replay. The heap is its peak, garbage included.");
        report.table("Line", "Purpose", "Time", "Heap");
        String products = Report.number(size, 0) + " products";
        measure(report, planner, products + ", no changeovers", Lines.hanson(size, 0.8, 1));
        measure(report, planner, products + ", one changeover each", ChangeoverLines.oneEach(size, 0.8, 1));
        measure(report, planner, size / 10 + " products, full matrix", ChangeoverLines.matrix(size / 10, 0.8, 1));
    }

    private static void measure(Report report, Planner planner, String title, Line line) {
        for (Purpose purpose : new Purpose[] {Purpose.REGULAR, Purpose.CHEAPEST}) {
            Heap.resetPeak();
            Timed<Planned> planned = Timed.of(() -> planner.plan(line, PlanRequest.of(purpose), Budget.ofTime(LIMIT)));
            report.row(title, purpose.id(), Report.duration(planned.seconds()), Heap.peak());
        }
    }
}
