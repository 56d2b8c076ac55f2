package io.lotwheel.floor.internal;

import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkingClock;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.kernel.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Maps what is known of coming demand from dates onto a line's working days. */
@ApplicationScoped
class ExpectedDemand {
    /** What was approved beside the wheel. */
    Policy policy(Actor actor, Revision current, long planId) {
        return Policy.certain(RunOrder.KEEP);
    }

    /** @param days how many working days from the clock's start are of interest */
    DemandBasis from(Actor actor, Revision current, Policy policy, LineClock time, double days) {
        Line line = current.line();
        double[] steady = policy.rates(line);
        Map<String, Double> rates = new LinkedHashMap<>();
        line.products().forEach(product -> rates.put(product.code(), steady[line.indexOf(product.code())]));
        List<DemandBasis.Entry> duringClosures = new ArrayList<>();
        for (Stop stop : stops(current, time, days)) {
            rates.forEach((code, rate) ->
                    duringClosures.add(new DemandBasis.Entry(code, stop.day(), stop.day(), rate * stop.lostDays())));
        }
        return new DemandBasis(rates, List.of(), List.of(), duringClosures);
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
