package io.lotwheel.floor.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.model.internal.Draw;
import io.lotwheel.engine.model.internal.Outlook;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The demand that is expected from a day 0 on, in the form in which a run list stores it.
 *
 * @param rates units a working day, wherever no forecast says otherwise
 */
record DemandBasis(Map<String, Double> rates, List<Entry> forecast, List<Entry> orders, List<Entry> duringClosures) {
    /** An order can use up the forecast of the week before it, so a list's own days depend on those just after. */
    private static final double DAYS_KEPT_BEYOND = 10;

    /** Units that leave between two working days. */
    record Entry(String product, double from, double to, double quantity) {}

    Demand on(Line line) {
        double[] perDay = line.products().stream()
                .mapToDouble(product -> rates.getOrDefault(product.code(), 0.0))
                .toArray();
        return Demand.of(line, perDay, outlook());
    }

    Outlook outlook() {
        return new Outlook(draws(forecast), draws(orders), draws(duringClosures));
    }

    /** What bears on the stock of so many days. */
    DemandBasis forDays(double days) {
        UnaryOperator<List<Entry>> cut = entries -> entries.stream()
                .filter(entry -> entry.from() <= days + DAYS_KEPT_BEYOND)
                .toList();
        return new DemandBasis(rates, cut.apply(forecast), cut.apply(orders), cut.apply(duringClosures));
    }

    private static List<Draw> draws(List<Entry> entries) {
        return entries.stream()
                .map(entry -> new Draw(entry.product(), entry.from(), entry.to(), entry.quantity()))
                .toList();
    }
}
