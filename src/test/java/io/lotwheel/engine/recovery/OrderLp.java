package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** A linear programme for one order, with free idle time and none of the engine's reasoning. */
final class OrderLp {
    private OrderLp() {}

    static OptionalDouble soonest(Situation situation, List<String> order, Map<String, Double> target) {
        return solve(situation, order, target);
    }

    static OptionalDouble longest(Situation situation, List<String> order) {
        return solve(situation, order, null);
    }

    /** Every order up to a length, with a product twice in a row only where it has a largest lot. */
    static List<List<String>> orders(Line line, int longest) {
        List<List<String>> orders = new ArrayList<>(List.of(List.of()));
        for (int i = 0; orders.get(i).size() < longest; i++) {
            List<String> order = orders.get(i);
            for (Product product : line.products()) {
                boolean repeats =
                        !order.isEmpty() && order.get(order.size() - 1).equals(product.code());
                if (!repeats || Double.isFinite(product.limits().maxLot())) {
                    List<String> longer = new ArrayList<>(order);
                    longer.add(product.code());
                    orders.add(longer);
                }
            }
        }
        return orders;
    }

    private static OptionalDouble solve(Situation situation, List<String> order, Map<String, Double> target) {
        Line line = situation.line();
        var model = new ExpressionsBasedModel();
        Variable day = model.addVariable()
                .lower(target == null ? 0 : situation.downDays())
                .upper(1e4)
                .weight(1);
        List<Variable> starts = new ArrayList<>();
        List<Variable> lengths = new ArrayList<>();
        for (int run = 0; run < order.size(); run++) {
            Product product = line.product(order.get(run));
            Product before = line.product(run == 0 ? situation.setUpFor() : order.get(run - 1));
            Setup setup = run == 0 && before.equals(product) ? Setup.NONE : line.setup(before, product);
            if (setup.forbidden()) {
                return OptionalDouble.empty();
            }
            boolean cutOff = target == null && run == order.size() - 1;
            Variable start = model.addVariable().lower(situation.downDays() + setup.days());
            Variable length =
                    model.addVariable().lower(cutOff ? 0 : product.limits().minLot() / product.ratePerDay());
            if (Double.isFinite(product.limits().maxLot())) {
                length.upper(product.limits().maxLot() / product.ratePerDay());
            }
            if (run > 0) {
                model.addExpression()
                        .set(start, 1)
                        .set(starts.get(run - 1), -1)
                        .set(lengths.get(run - 1), -1)
                        .lower(setup.days());
            }
            stock(model, situation, product, order, lengths, start, 0);
            model.addExpression().set(day, 1).set(start, -1).set(length, -1).lower(0);
            starts.add(start);
            lengths.add(length);
        }
        for (Product product : line.products()) {
            stock(model, situation, product, order, lengths, day, target == null ? 0 : target.get(product.code()));
        }
        Optimisation.Result result = target == null ? model.maximise() : model.minimise();
        return result.getState().isFeasible() ? OptionalDouble.of(result.doubleValue(0)) : OptionalDouble.empty();
    }

    private static void stock(
            ExpressionsBasedModel model,
            Situation situation,
            Product product,
            List<String> order,
            List<Variable> lengths,
            Variable when,
            double atLeast) {
        Expression stock = model.addExpression().set(when, -product.demandPerDay());
        for (int run = 0; run < lengths.size(); run++) {
            if (order.get(run).equals(product.code())) {
                stock.set(lengths.get(run), product.ratePerDay());
            }
        }
        stock.lower(atLeast - situation.stockOf(product));
    }
}
