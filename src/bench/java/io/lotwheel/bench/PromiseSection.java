package io.lotwheel.bench;

import io.lotwheel.engine.AttributeLines;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.bound.internal.BoundEffort;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.policy.internal.Backtest;
import io.lotwheel.engine.policy.internal.PolicyPlan;
import io.lotwheel.engine.policy.internal.PolicyPlanner;
import io.lotwheel.engine.policy.internal.PolicyRequest;
import io.lotwheel.engine.policy.internal.RandomDemand;
import io.lotwheel.engine.policy.internal.Yardsticks;
import io.lotwheel.engine.search.Budget;
import java.time.Duration;
import java.util.List;

/** Whether a promise is kept on days that its plan never saw, and what it costs beside two yardsticks. */
final class PromiseSection implements Section {
    private static final double FILL_RATE = 0.98;
    private static final int PAST_DAYS = 730;
    private static final int FUTURE_DAYS = 1000;

    @Override
    public String name() {
        return "promise";
    }

    @Override
    public String title() {
        return "A promised fill rate";
    }

    @Override
    public void run(Report report, boolean quick) {
        report.paragraph("Each line is planned for 98% on " + PAST_DAYS
                + " days of random orders, and then lives through " + FUTURE_DAYS + " more.");
        report.table(
                "Line",
                "Order",
                "Time",
                "Promised",
                "Delivered",
                "Cost, promised",
                "Cost, real",
                "Of the textbook's",
                "Of run-out order's",
                "Fixed lots deliver",
                "Days simulated a second");
        for (long seed = 1; seed <= (quick ? 1 : 2); seed++) {
            for (RunOrder order : RunOrder.values()) {
                trial(report, "12 products, seed " + seed, RandomDemand.line(12, 0.85, seed), order, seed, quick);
            }
            trial(
                    report,
                    "30 with changeovers, seed " + seed,
                    AttributeLines.random(30, 0.75, seed),
                    RunOrder.FREE,
                    seed,
                    quick);
        }
        if (!quick) {
            trial(report, "150 with changeovers", AttributeLines.random(150, 0.75, 1), RunOrder.FREE, 1, false);
        }
    }

    private static void trial(Report report, String name, Line line, RunOrder order, long seed, boolean quick) {
        DemandHistory orders = RandomDemand.orders(line, PAST_DAYS + FUTURE_DAYS, seed + 100);
        DemandHistory past = orders.first(PAST_DAYS);
        Duration limit = quick ? Duration.ofSeconds(3) : PolicyPlanner.usualTime(line);
        Timed<PolicyPlan> planned = Timed.of(() -> PolicyPlanner.plan(
                        line,
                        StrategyName.POWER_OF_TWO,
                        SolveOptions.NONE,
                        PolicyRequest.of(past, FILL_RATE),
                        List.of(order),
                        Budget.ofTime(limit))
                .get(0));
        PolicyPlan plan = planned.value();
        var entrant = new Backtest.Entrant(plan.solution().schedule(), plan.policy(), PAST_DAYS);
        Timed<Backtest> lived = Timed.of(() ->
                Backtest.of(line, PolicyRequest.of(orders, FILL_RATE), PAST_DAYS, entrant, null, Budget.ofSteps(0)));
        Backtest.Result real = lived.value().plan();
        Schedule steady = Solver.solve(
                        line,
                        StrategyName.POWER_OF_TWO,
                        SolveOptions.NONE,
                        Budget.ofTime(Duration.ofSeconds(3)),
                        BoundEffort.QUICK)
                .schedule();
        var yardsticks = new Yardsticks(line, steady, past, FILL_RATE);
        double[][] future = orders.daysFrom(PAST_DAYS, line);
        report.row(
                name,
                order.id(),
                Report.duration(planned.seconds()),
                Figures.percent(plan.promise().fillRate()),
                Figures.percent(real.fillRate()),
                Report.number(plan.promise().costPerDay(), 0),
                Report.number(real.costPerDay(), 0),
                Report.number(real.costPerDay() / yardsticks.textbookCost(real.fillRate(), future), 2),
                Report.number(real.costPerDay() / yardsticks.runOutOrderCost(real.fillRate(), future), 2),
                Figures.percent(lived.value().fixedLots().fillRate()),
                Report.number(FUTURE_DAYS / lived.seconds(), 0));
    }
}
