package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.search.Budget;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;

/** Wheels and stock counts for tests and benchmarks. */
public final class Counts {
    private Counts() {}

    public static Schedule wheel(Line line, StrategyName strategy) {
        return Solver.solve(
                        line,
                        strategy,
                        SolveOptions.NONE,
                        Budget.ofSteps(100_000).withThreads(1))
                .schedule();
    }

    /** The wheel's stock at a random time, each product's off by up to a share of its highest. */
    public static Situation disturbed(Line line, Schedule wheel, double share, long seed) {
        var random = new SplittableRandom(seed);
        var run = wheel.runs().get(random.nextInt(wheel.runs().size()));
        Map<String, Double> stock = new LinkedHashMap<>();
        StockCurve.of(line, wheel.openingStock(), wheel.runs(), wheel.cycleDays())
                .forEach((code, curve) -> stock.put(
                        code,
                        Math.max(
                                curve.highest() * random.nextDouble(0.03, 0.2),
                                curve.at(run.end()) + curve.highest() * random.nextDouble(-share, share))));
        return new Situation(line, stock, run.product(), 0);
    }
}
