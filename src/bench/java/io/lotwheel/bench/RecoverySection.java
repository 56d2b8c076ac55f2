package io.lotwheel.bench;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.recovery.Goal;
import io.lotwheel.engine.recovery.Recovery;
import io.lotwheel.engine.recovery.RecoveryPlan;
import io.lotwheel.engine.recovery.SearchMethod;
import io.lotwheel.engine.recovery.Situations;
import io.lotwheel.engine.recovery.Verdict;
import io.lotwheel.engine.search.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Anderson's longest delay, and recoveries after a breakdown on random lines. */
final class RecoverySection implements Section {
    private static final Duration LIMIT = Duration.ofSeconds(3);
    private static final double[] LOADS = {0.6, 0.8, 0.9};
    private static final int CASES = 12;

    @Override
    public String name() {
        return "recovery";
    }

    @Override
    public String title() {
        return "Recovery plans";
    }

    @Override
    public void run(Report report, boolean quick) {
        anderson(report);
        report.paragraph("Lines of Hanson's random design at loads 0.6, 0.8 and 0.9 run a power-of-two cycle, with two"
                + " days of demand in stock beyond it, until the machine stops at a random time. A stop of 1 to 5 days"
                + " is often harmless or plainly too long. The hard stops end just in time to set up the first product"
                + " that runs out. Beam search has " + LIMIT.toSeconds() + " s.");
        report.table(
                "Products",
                "Stop",
                "Cases",
                "Recoverable",
                "of which proven fastest",
                "Stock-out proven",
                "of which with a purchase plan",
                "Undecided",
                "Median time",
                "Longest time");
        for (int size : new int[] {10, 30}) {
            breakdowns(report, size, false, quick ? 2 : CASES);
            breakdowns(report, size, true, quick ? 2 : CASES);
        }
    }

    private static void anderson(Report report) {
        Situation slow = Situations.anderson("anderson-slow");
        Timed<RecoveryPlan> timed = Timed.of(() -> Recovery.plan(
                slow, Goal.standard(slow.line()), SearchMethod.EXACT, Budget.ofTime(Duration.ofSeconds(10))));
        RecoveryPlan plan = timed.value();
        report.paragraph("Anderson's line at 90% of its rates, on the first call and with the search for remedies. The"
                + " thesis reports 274 s in Matlab on other hardware.");
        report.table("Verdict", "Longest delay, days", "Proven", "Time");
        report.row(
                plan.verdict().id(),
                Report.number(plan.days(), 3),
                plan.optimal() ? "yes" : "no",
                Report.duration(timed.seconds()));
    }

    private static void breakdowns(Report report, int size, boolean hard, int cases) {
        List<Timed<RecoveryPlan>> results = new ArrayList<>();
        for (int seed = 0; seed < cases; seed++) {
            Line line = Lines.hanson(size, LOADS[seed % LOADS.length], seed);
            Schedule cycle = Solver.solve(line, StrategyName.POWER_OF_TWO, SolveOptions.NONE, Budget.ofSteps(200_000))
                    .schedule();
            Situation situation = stop(line, cycle, hard, new SplittableRandom(seed));
            results.add(Timed.of(
                    () -> Recovery.plan(situation, new Goal.Cycle(cycle), SearchMethod.BEAM, Budget.ofTime(LIMIT))));
        }
        List<RecoveryPlan> plans = results.stream().map(Timed::value).toList();
        List<RecoveryPlan> reached =
                plans.stream().filter(plan -> plan.verdict().reachesGoal()).toList();
        List<RecoveryPlan> lost = plans.stream()
                .filter(plan -> plan.verdict() == Verdict.STOCK_OUT)
                .toList();
        double[] seconds = results.stream().mapToDouble(Timed::seconds).toArray();
        int undecided = cases - reached.size() - lost.size();
        report.row(
                size,
                hard ? "hard" : "1 to 5 days",
                cases,
                reached.size(),
                reached.stream().filter(RecoveryPlan::optimal).count(),
                lost.size(),
                lost.stream().filter(RecoverySection::hasPurchasePlan).count(),
                undecided + " (" + Report.percent((double) undecided / cases) + ")",
                Report.duration(Report.quantile(seconds, 0.5)),
                Report.duration(Report.quantile(seconds, 1)));
    }

    private static Situation stop(Line line, Schedule cycle, boolean hard, SplittableRandom random) {
        Situation running = Situations.breakdown(line, cycle, random.nextDouble(cycle.cycleDays()), 2, 0);
        double latestRestart = line.products().stream()
                .mapToDouble(product -> running.stockOf(product) / product.demandPerDay() - product.setupDays())
                .min()
                .orElseThrow();
        double downDays = hard ? latestRestart * random.nextDouble(0.8, 1) : random.nextDouble(1, 5);
        return new Situation(line, running.stock(), running.setUpFor(), downDays);
    }

    private static boolean hasPurchasePlan(RecoveryPlan plan) {
        RecoveryPlan.Shortage shortage = plan.shortage();
        return shortage != null && shortage.remedies().withPurchases() != null;
    }
}
