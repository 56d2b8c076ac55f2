package io.lotwheel.engine.cyclic.timing;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import java.util.List;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** A second opinion: for one cycle length, ojAlgo's quadratic program over run times and idle times. */
final class IndependentTiming {
    private IndependentTiming() {}

    /** The least cost per day of this order in a cycle of this length, or infinity if there is no such timing. */
    static double cost(Line line, List<String> order, double cycle) {
        int size = order.size();
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression holding = model.addExpression().weight(1);
        Variable[] making = new Variable[size];
        Variable[] pause = new Variable[size];
        double setupCost = 0;
        for (int run = 0; run < size; run++) {
            Product product = line.product(order.get(run));
            Setup next = line.setup(product, line.product(order.get((run + 1) % size)));
            setupCost += next.cost();
            pause[run] = model.addVariable().lower(next.days());
            making[run] = model.addVariable()
                    .lower(product.load() * product.shortestCoverDays())
                    .upper(product.load() * Math.min(2 * cycle, product.longestCoverDays()));
            holding.set(making[run], making[run], product.holdingCoefficient() / Math.pow(product.load(), 2));
        }
        Expression whole = model.addExpression().level(cycle);
        for (int run = 0; run < size; run++) {
            whole.set(making[run], 1).set(pause[run], 1);
            Expression lasts = model.addExpression().level(0);
            lasts.set(making[run], 1 - 1 / line.product(order.get(run)).load()).set(pause[run], 1);
            for (int other = (run + 1) % size; !order.get(other).equals(order.get(run)); other = (other + 1) % size) {
                lasts.set(making[other], 1).set(pause[other], 1);
            }
        }
        Optimisation.Result result = model.minimise();
        return result.getState().isFeasible() ? (setupCost + result.getValue()) / cycle : Double.POSITIVE_INFINITY;
    }
}
