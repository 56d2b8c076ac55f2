package io.lotwheel.floor.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.replay.internal.Projection;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.internal.PromiseFigures;
import java.util.List;
import java.util.Objects;

/**
 * The fill rate that a plan promises. Its least-cost lists let a few products wait on purpose, which is no alarm while
 * the line as a whole keeps the promise.
 *
 * @param rate 1 for a plan that promises none, and so allows no shortage
 */
record PromisedFill(double rate) {
    static PromisedFill of(PlanSummary plan) {
        PromiseFigures promise = plan.promise();
        return new PromisedFill(promise == null ? 1 : promise.fillRate());
    }

    /** Products are weighted as in the promise: by their demand times their holding cost. */
    boolean keptBy(Situation start, List<Run> runs, Projection projection, double days) {
        Line line = start.line();
        double missed = projection.shortages().stream()
                .mapToDouble(shortage ->
                        shortage.quantity() * line.product(shortage.product()).holdingCostPerDay())
                .sum();
        double made = runs.stream()
                .filter(run -> run.start() < days && run.end() > run.start())
                .mapToDouble(run -> run.quantity()
                        * Math.min(1, (days - run.start()) / (run.end() - run.start()))
                        * line.product(run.product()).holdingCostPerDay())
                .sum();
        double fromStock = line.products().stream()
                .mapToDouble(product -> (start.stockOf(product)
                                - Objects.requireNonNull(projection.curves().get(product.code()))
                                        .closing())
                        * product.holdingCostPerDay())
                .sum();
        return projection.shortages().isEmpty() || missed < (1 - rate) * (made + fromStock);
    }
}
