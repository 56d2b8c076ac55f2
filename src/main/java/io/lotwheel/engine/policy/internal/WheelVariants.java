package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.bound.internal.BoundEffort;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The wheels that are tried under real demand. Safety stock grows with the interval, which favours short wheels, while
 * spare time is a buffer, which favours long ones. So the steady problem is solved with several holding costs.
 */
final class WheelVariants {
    /** The factors on holding costs. The first is the wheel for steady demand. */
    private static final double[] HOLDING_FACTORS = {1, 0.65, 1.5};

    private WheelVariants() {}

    /** At least one wheel, each of which passes the replay on the line itself. */
    static List<Solution> of(Line line, StrategyName strategy, SolveOptions options, DemandModel model, Budget budget) {
        List<Solution> wheels = new ArrayList<>();
        for (int k = 0; k < HOLDING_FACTORS.length; k++) {
            Budget share = budget.share(1.0 / (HOLDING_FACTORS.length - k)).withListener(progress -> {});
            try {
                Solution wheel = Solver.solve(
                        weighted(line, model, HOLDING_FACTORS[k]), strategy, options, share, BoundEffort.QUICK);
                if (wheels.stream().noneMatch(known -> known.schedule().equals(wheel.schedule()))) {
                    wheels.add(wheel);
                }
            } catch (PlanningException noWheel) {
                if (wheels.isEmpty()) {
                    throw noWheel;
                }
            }
        }
        return wheels;
    }

    /** The wheel's lots are for the product table's demand, and its rhythm is for the forecast. */
    private static Line weighted(Line line, DemandModel model, double factor) {
        return line.withProducts(IntStream.range(0, line.size())
                .mapToObj(i -> {
                    Product product = line.product(i);
                    double ratio = product.demandPerDay() > 0 && model.level(i) > 0
                            ? model.level(i) / product.demandPerDay()
                            : 1;
                    return product.withHoldingCost(product.holdingCostPerDay() * factor * ratio);
                })
                .toList());
    }
}
