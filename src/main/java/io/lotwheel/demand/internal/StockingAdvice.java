package io.lotwheel.demand.internal;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.demand.series.internal.DailySales;
import io.lotwheel.demand.series.internal.DemandPattern;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.rules.Decision;
import io.lotwheel.rules.RuleBook;
import io.lotwheel.rules.StockingFacts;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Estimates what a product costs when made to stock and when made to order, and asks the rules which it should be.
 *
 * <p>To order, it takes one setup S in each week with orders. To stock, it takes the economic lot's 2√(S·H), and holds
 * a safety stock of two deviations of its demand over that lot's interval and one week.
 */
record StockingAdvice(MasterData master, DailySales sales, RuleBook rules) {
    private static final double SAFETY_DEVIATIONS = 2;

    Optional<ProductDemand.Advice> of(Product product, DemandPattern pattern) {
        if (pattern.level() == 0 || pattern.level() >= product.ratePerDay()) {
            return Optional.empty();
        }
        double week = master.workingTime().daysPerWeek();
        double setup = meanSetupCost(product);
        double holding =
                product.holdingCostPerDay() * pattern.level() * (1 - pattern.level() / product.ratePerDay()) / 2;
        double interval = holding == 0 ? 0 : Math.sqrt(setup / holding);
        double safety = SAFETY_DEVIATIONS * pattern.spread() * pattern.level() * Math.sqrt(week * (interval + week));
        Decision<Optional<Boolean>> decision = rules.makeToOrder(new StockingFacts(
                product.makeToOrder(),
                (sales.dates().size() - sales.launch(product.code())) / week,
                pattern.weeksWithSales(),
                2 * Math.sqrt(setup * holding) + product.holdingCostPerDay() * safety,
                setup * pattern.weeksWithSales() / week));
        return decision.outcome()
                .filter(toOrder -> toOrder != product.makeToOrder())
                .map(toOrder -> new ProductDemand.Advice(toOrder, String.join(" ", decision.reasons())));
    }

    private double meanSetupCost(Product product) {
        Line line = master.line();
        int own = line.indexOf(product.code());
        return IntStream.range(0, line.size())
                .filter(before -> before != own || line.size() == 1)
                .mapToObj(before -> line.setup(before, own))
                .filter(setup -> !setup.forbidden())
                .mapToDouble(setup -> setup.cost())
                .average()
                .orElse(0);
    }
}
