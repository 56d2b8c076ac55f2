package io.lotwheel.adherence.internal;

import io.lotwheel.actuals.internal.Actuals;
import io.lotwheel.actuals.internal.DayScale;
import io.lotwheel.actuals.internal.RunOutput;
import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.stock.StockCount;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line's stock day by day, from its counts, production and sales alone. Nothing in it is taken from a plan. */
final class Ledger {
    /** The floor is taken to have stopped recording after so many days without a run. */
    private static final int LONGEST_SILENCE = 7;

    private final Actuals actuals;
    private final DayScale scale;
    private final Line line;
    private final RunOutput recorded;
    private final List<DateRange> recordedDates;
    private final List<Day> days = new ArrayList<>();

    /** Units by product, in the line's order. Each is null where it is not known. */
    static final class Day {
        final LocalDate date;
        double @Nullable [] made;
        double @Nullable [] sold;
        double @Nullable [] closing;
        double @Nullable [] counted;

        private Day(LocalDate date) {
            this.date = date;
        }
    }

    /** @param counts oldest first */
    Ledger(Actuals actuals, List<StockCount> counts, LocalDate first) {
        this.actuals = actuals;
        scale = actuals.scale();
        line = actuals.line();
        recorded = new RunOutput(actuals.recordedLots(actuals.downtime(), scale.at(actuals.now())));
        recordedDates = DateRange.joined(
                actuals.runs().stream()
                        .map(run -> new DateRange(
                                scale.dateOf(run.first().at()),
                                scale.dateOf(run.last().at())))
                        .toList(),
                LONGEST_SILENCE);
        Map<LocalDate, StockCount> lastCounts = new HashMap<>();
        counts.forEach(count -> lastCounts.put(scale.dateOf(count.countedAt()), count));
        double[] stock = null;
        for (LocalDate date = first; !date.isAfter(scale.dateOf(actuals.now())); date = date.plusDays(1)) {
            Day day = day(date, stock, lastCounts.get(date));
            days.add(day);
            stock = day.closing;
        }
    }

    private Day day(LocalDate date, double @Nullable [] opening, @Nullable StockCount count) {
        var day = new Day(date);
        boolean closed = !works(date);
        double dawn = scale.at(date);
        double night = scale.at(date.plusDays(1));
        double[] made = null;
        if (actuals.productionImported(date)) {
            made = each(code -> actuals.imported(code, date));
        } else if (actuals.isOver(date) && (closed || recordedDates.stream().anyMatch(range -> range.contains(date)))) {
            made = each(code -> recorded(code, dawn, night));
        }
        double[] sold = actuals.salesKnown(date) || (closed && actuals.isOver(date))
                ? each(code -> actuals.sold(code, date))
                : null;
        day.made = made;
        day.sold = sold;
        double from = count == null ? dawn : scale.at(count.countedAt());
        double[] stock = count == null ? opening : each(code -> count.stock().getOrDefault(code, 0.0));
        day.counted = count == null ? null : stock;
        if (stock != null && made != null && sold != null) {
            double share = scale.share(date, from, night);
            double[] closing = new double[line.size()];
            for (int i = 0; i < closing.length; i++) {
                double added = actuals.productionImported(date)
                        ? share * made[i]
                        : recorded(line.product(i).code(), from, night);
                closing[i] = stock[i] + added - share * sold[i];
            }
            day.closing = closing;
        }
        return day;
    }

    private double recorded(String product, double from, double to) {
        return recorded.made(
                product, actuals.downtime().uptimeAt(from), actuals.downtime().uptimeAt(to));
    }

    private double[] each(ToDoubleFunction<String> figure) {
        return line.products().stream().map(Product::code).mapToDouble(figure).toArray();
    }

    boolean works(LocalDate date) {
        return scale.at(date.plusDays(1)) - scale.at(date) > DayScale.TRACE;
    }

    /** The days from a Monday on, up to Sunday or today. */
    List<Day> week(LocalDate monday) {
        DateRange week = DateRange.of(monday, 7);
        return days.stream().filter(day -> week.contains(day.date)).toList();
    }

    /**
     * The share of the units that shipped on their day, weighted as a promise weights them. Empty if no working day's
     * stock is known, or nothing was ordered.
     */
    OptionalDouble fillRate(List<Day> some) {
        boolean priced = line.products().stream().anyMatch(product -> product.holdingCostPerDay() > 0);
        double ordered = 0;
        double missed = 0;
        for (Day day : some) {
            double[] closing = day.closing;
            double[] sold = day.sold;
            for (int i = 0; closing != null && sold != null && i < line.size(); i++) {
                Product product = line.product(i);
                if (!product.makeToOrder() && sold[i] > 0) {
                    double weight = priced ? product.holdingCostPerDay() : 1;
                    ordered += weight * sold[i];
                    missed += weight * Math.min(sold[i], Math.max(0, -closing[i]));
                }
            }
        }
        return ordered > 0 ? OptionalDouble.of(1 - missed / ordered) : OptionalDouble.empty();
    }

    /** What holding the stock cost a day: by the working days' closing stocks, or else by the counts. */
    OptionalDouble holdingCost(List<Day> some) {
        List<double[]> stocks = some.stream()
                .filter(day -> works(day.date))
                .flatMap(day -> Stream.ofNullable(day.closing))
                .toList();
        return (stocks.isEmpty() ? some.stream().flatMap(day -> Stream.ofNullable(day.counted)) : stocks.stream())
                .mapToDouble(stock -> IntStream.range(0, line.size())
                        .mapToDouble(
                                i -> Math.max(0, stock[i]) * line.product(i).holdingCostPerDay())
                        .sum())
                .average();
    }
}
