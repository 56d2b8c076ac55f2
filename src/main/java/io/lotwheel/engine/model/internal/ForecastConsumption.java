package io.lotwheel.engine.model.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Nets one product's orders against its forecast, as MRP's backward consumption does. An order uses up the forecast of
 * the period in which it is due, and then that of the periods in the week before. Where there is no forecast, the steady
 * demand stands in for it, week by week.
 */
final class ForecastConsumption {
    private static final double WEEK_DAYS = 5;

    private static final class Period {
        final double from;
        final double to;
        double left;

        Period(double from, double to, double left) {
            this.from = from;
            this.to = to;
            this.left = left;
        }
    }

    private ForecastConsumption() {}

    static CumulativeCurve curve(double rate, List<Draw> forecast, List<Draw> orders, List<Draw> closures) {
        if (forecast.isEmpty() && orders.isEmpty() && closures.isEmpty()) {
            return CumulativeCurve.steady(rate);
        }
        List<Period> periods = new ArrayList<>();
        double covered = 0;
        for (Draw draw :
                forecast.stream().sorted(Comparator.comparingDouble(Draw::from)).toList()) {
            if (draw.to() > 0) {
                addWeeks(periods, rate, covered, draw.from());
                double ahead = draw.from() < 0 ? draw.to() / (draw.to() - draw.from()) : 1;
                periods.add(new Period(Math.max(0, draw.from()), draw.to(), draw.quantity() * ahead));
                covered = Math.max(covered, draw.to());
            }
        }
        double lastDue = Math.max(latest(orders), latest(closures));
        double end = covered + WEEK_DAYS * Math.max(0, Math.ceil((lastDue - covered) / WEEK_DAYS));
        addWeeks(periods, rate, covered, end);
        closures.stream()
                .filter(draw -> draw.to() >= 0)
                .forEach(draw -> periods.add(new Period(Math.max(0, draw.from()), draw.to(), draw.quantity())));
        periods.sort(Comparator.comparingDouble(period -> period.from));
        orders.forEach(order -> consume(periods, order));
        for (Draw order : orders) {
            periods.add(new Period(Math.max(0, order.to()), Math.max(0, order.to()), order.quantity()));
        }
        return sum(periods, end, rate);
    }

    private static double latest(List<Draw> draws) {
        return draws.stream().mapToDouble(Draw::to).max().orElse(0);
    }

    private static void addWeeks(List<Period> periods, double rate, double from, double to) {
        for (double day = from; day < to && rate > 0; day += WEEK_DAYS) {
            double end = Math.min(to, day + WEEK_DAYS);
            periods.add(new Period(day, end, rate * (end - day)));
        }
    }

    private static void consume(List<Period> periods, Draw order) {
        double open = order.quantity();
        for (int i = periods.size() - 1; i >= 0 && open > 0; i--) {
            Period period = periods.get(i);
            boolean begun = period.from < order.to() || period.to == order.to();
            if (begun && period.to > order.to() - WEEK_DAYS) {
                double used = Math.min(open, period.left);
                period.left -= used;
                open -= used;
            }
        }
    }

    private static CumulativeCurve sum(List<Period> periods, double end, double rate) {
        record Change(double jump, double slope) {
            Change plus(Change other) {
                return new Change(jump + other.jump, slope + other.slope);
            }
        }
        Map<Double, Change> changes = new TreeMap<>();
        changes.put(0.0, new Change(0, 0));
        changes.put(end, new Change(0, 0));
        for (Period period : periods) {
            if (period.to == period.from) {
                changes.merge(period.to, new Change(period.left, 0), Change::plus);
            } else {
                double slope = period.left / (period.to - period.from);
                changes.merge(period.from, new Change(0, slope), Change::plus);
                changes.merge(period.to, new Change(0, -slope), Change::plus);
            }
        }
        List<Double> days = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        double value = 0;
        double slope = 0;
        double before = 0;
        for (Map.Entry<Double, Change> change : changes.entrySet()) {
            value += Math.max(0, slope) * (change.getKey() - before);
            before = change.getKey();
            days.add(before);
            values.add(value);
            if (change.getValue().jump() > 0) {
                value += change.getValue().jump();
                days.add(before);
                values.add(value);
            }
            slope += change.getValue().slope();
        }
        return new CumulativeCurve(array(days), array(values), rate);
    }

    private static double[] array(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
