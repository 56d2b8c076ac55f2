package io.lotwheel.bench;

import static io.lotwheel.bench.Report.number;
import static io.lotwheel.bench.Report.percent;

import io.lotwheel.bench.timefold.TimefoldSection;
import io.lotwheel.engine.AttributeLines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.bound.LowerBound;
import io.lotwheel.engine.bound.internal.FlowBound;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import java.time.Duration;
import java.util.stream.Stream;

/** The bound, both wheels and Timefold Solver on long-tailed lines with changeovers by allergen, format and colour. */
final class AttributeSection implements Section {
    private static final int REPEATS = 3;

    @Override
    public String name() {
        return "attributes";
    }

    @Override
    public String title() {
        return "Changeovers by allergen, format and colour";
    }

    @Override
    public void run(Report report, boolean quick) {
        int seconds = quick ? 1 : 10;
        report.paragraph("Generated lines at load 0.8, with long-tailed demand. Each solver has " + seconds + " s, the"
                + " bound's time included. Costs are per day, with the gap to the flow bound and the runs per cycle."
                + " Timefold starts from our frequency rounding. It uses one core, and Lotwheel all.");
        report.table("Products", "Group bound", "Flow bound", "Its time", "Power-of-two", "Time-varying", "Timefold");
        for (int size : quick ? new int[] {20} : new int[] {20, 60, 100, 150}) {
            Line line = AttributeLines.stored(size);
            var bounds = Stream.generate(
                            () -> Timed.of(() -> FlowBound.costPerDay(line, Budget.ofSteps(Long.MAX_VALUE))))
                    .limit(REPEATS)
                    .toList();
            double bound = bounds.get(0).value();
            report.row(
                    size,
                    number(LowerBound.of(line).costPerDay(), 1),
                    number(bound, 1),
                    Report.durations(bounds.stream().mapToDouble(Timed::seconds).toArray()),
                    cell(RandomDesignSection.solve(line, StrategyName.POWER_OF_TWO, seconds)
                            .value()),
                    cell(RandomDesignSection.solve(line, StrategyName.TIME_VARYING, seconds)
                            .value()),
                    cell(TimefoldSection.withHeadStart(line, Duration.ofSeconds(seconds)), bound));
        }
    }

    private static String cell(Solution plan) {
        return cell(plan, plan.lowerBound());
    }

    private static String cell(Solution plan, double bound) {
        return number(plan.costPerDay(), 1) + " (" + percent(plan.costPerDay() / bound - 1) + ", "
                + plan.schedule().runs().size() + ")";
    }
}
