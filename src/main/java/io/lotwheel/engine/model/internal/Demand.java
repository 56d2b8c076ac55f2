package io.lotwheel.engine.model.internal;

import io.lotwheel.engine.model.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What is expected to leave the stock from day 0 on, for each product in the line's order. */
public final class Demand {
    private final List<CumulativeCurve> curves;

    private Demand(List<CumulativeCurve> curves) {
        this.curves = curves;
    }

    /** The line's own demand figures, for ever. */
    public static Demand steady(Line line) {
        return of(line, ratesOf(line), Outlook.NONE);
    }

    /** The line's own demand figures. A product that is made to order has no demand but its orders. */
    public static double[] ratesOf(Line line) {
        return line.products().stream()
                .mapToDouble(product -> product.makeToOrder() ? 0 : product.demandPerDay())
                .toArray();
    }

    /** The outlook, with so many units a day wherever no forecast says otherwise. */
    public static Demand of(Line line, double[] rates, Outlook outlook) {
        List<List<Draw>> forecast = byProduct(line, outlook.forecast());
        List<List<Draw>> orders = byProduct(line, outlook.orders());
        List<List<Draw>> closures = byProduct(line, outlook.duringClosures());
        return new Demand(IntStream.range(0, line.size())
                .mapToObj(i -> line.product(i).makeToOrder()
                        ? ForecastConsumption.curve(0, List.of(), orders.get(i), List.of())
                        : ForecastConsumption.curve(rates[i], forecast.get(i), orders.get(i), closures.get(i)))
                .toList());
    }

    private static List<List<Draw>> byProduct(Line line, List<Draw> draws) {
        List<List<Draw>> own = new ArrayList<>();
        line.products().forEach(product -> own.add(new ArrayList<>()));
        draws.forEach(draw -> own.get(line.indexOf(draw.product())).add(draw));
        return own;
    }

    /** A product's demand from day 0 up to each day. */
    public CumulativeCurve curve(int product) {
        return curves.get(product);
    }

    /** The last day for which anything dated is known, or zero if all demand is steady. */
    public double datedUntil() {
        return curves.stream()
                .mapToDouble(curve -> curve.dayOf(curve.corners() - 1))
                .max()
                .orElse(0);
    }

    public boolean isSteady() {
        return curves.stream().allMatch(curve -> curve.corners() == 1);
    }
}
