package io.lotwheel.demand.series.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.Draw;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Puts dated forecasts and orders on the engine's clock.
 *
 * @param startOf the working days from the count to the start of a date, negative for an earlier one
 */
public record Draws(Line line, ToDoubleFunction<LocalDate> startOf) {

    /** With whole working days, counted from the start of a date. */
    public static Draws from(LocalDate dayZero, WorkingDays days, Line line) {
        Map<LocalDate, Double> known = new HashMap<>();
        return new Draws(
                line,
                date -> known.computeIfAbsent(
                        date,
                        any -> date.isBefore(dayZero)
                                ? -1.0 * days.between(date, dayZero)
                                : days.between(dayZero, date)));
    }

    /** Covered days without a figure get a draw of zero, so that the usual demand does not stand in for them. */
    public List<Draw> forecast(DatedQuantities forecast) {
        List<Draw> draws = new ArrayList<>();
        for (Product product : line.products()) {
            Series series = Returns.netted(forecast.of(product.code()));
            int next = 0;
            for (DateRange covered : series.covered()) {
                LocalDate from = covered.first();
                for (;
                        next < series.size()
                                && covered.contains(series.period(next).first());
                        next++) {
                    DateRange period = series.period(next);
                    add(draws, product, from, period.first(), 0);
                    from = period.last().plusDays(1);
                    add(draws, product, period.first(), from, series.quantity(next));
                }
                add(draws, product, from, covered.last().plusDays(1), 0);
            }
        }
        return draws;
    }

    private void add(List<Draw> draws, Product product, LocalDate from, LocalDate until, double quantity) {
        double start = startOf.applyAsDouble(from);
        double end = startOf.applyAsDouble(until);
        if (end > 0 && (quantity > 0 || end > start)) {
            draws.add(new Draw(product.code(), start, end, quantity));
        }
    }

    /** An order ships at the end of its day. One that is given only a week or a month is due on the first day of it. */
    public List<Draw> orders(DatedQuantities orders) {
        List<Draw> draws = new ArrayList<>();
        for (Product product : line.products()) {
            Series series = Returns.netted(orders.of(product.code()));
            for (int i = 0; i < series.size(); i++) {
                double due = startOf.applyAsDouble(series.period(i).first().plusDays(1));
                draws.add(Draw.at(product.code(), due, series.quantity(i)));
            }
        }
        return draws;
    }
}
