package io.lotwheel.floor.internal;

import io.lotwheel.catalog.Revision;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkingClock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What customers draw while the line is closed, and its clock stands still. */
final class ClosureDraws {
    private ClosureDraws() {}

    /** The usual demand of the shifts that are lost. Where a forecast covers the closure, that has the demand already. */
    static List<DemandBasis.Entry> of(
            Revision current, LineClock time, double days, Map<String, Double> rates, DatedQuantities forecast) {
        List<DemandBasis.Entry> draws = new ArrayList<>();
        for (Stop stop : stops(current, time, days)) {
            List<LocalDate> dates = LocalDate.ofInstant(stop.from(), time.zone())
                    .datesUntil(LocalDate.ofInstant(stop.to().minusSeconds(1), time.zone())
                            .plusDays(1))
                    .toList();
            rates.forEach((code, rate) -> {
                long unforecast = dates.stream()
                        .filter(date -> !forecast.of(code).covers(date))
                        .count();
                if (unforecast > 0) {
                    draws.add(new DemandBasis.Entry(
                            code, stop.day(), stop.day(), rate * stop.lostDays() * unforecast / dates.size()));
                }
            });
        }
        return draws;
    }

    /** A closure during which demand goes on: the day on which the clock stands still, and the working days that it takes. */
    private record Stop(double day, double lostDays, Instant from, Instant to) {}

    /** Where closures overlap, the time counts once; and not at all if the customers are closed too. */
    private static List<Stop> stops(Revision current, LineClock time, double days) {
        WorkCalendar calendar = current.data().calendar();
        if (calendar == null) {
            return List.of();
        }
        var customers = new WorkingClock(
                Map.of(
                        time.dayZero(),
                        calendar.withClosures(calendar.closures().stream()
                                .filter(closure -> !closure.demandGoesOn())
                                .toList())),
                time.dayZero(),
                time.hoursPerDay());
        Instant last = time.beginningOf(days);
        List<Stop> stops = new ArrayList<>();
        Instant counted = time.dayZero();
        for (WorkCalendar.Closure closure : calendar.closures().stream()
                .sorted(Comparator.comparing(WorkCalendar.Closure::from))
                .toList()) {
            Instant from = Collections.max(
                    List.of(counted, closure.from().atZone(calendar.zone()).toInstant()));
            Instant to = closure.to().atZone(calendar.zone()).toInstant();
            if (closure.demandGoesOn() && to.isAfter(from) && !from.isAfter(last)) {
                stops.add(new Stop(time.dayAt(from), customers.dayAt(to) - customers.dayAt(from), from, to));
                counted = to;
            }
        }
        return stops;
    }
}
