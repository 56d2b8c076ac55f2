package io.lotwheel.stock.internal;

import io.lotwheel.engine.Solver;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.engine.replay.Replay;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What is left of an approved wheel when the line's data has changed: its very runs, or else their order. */
public final class ApprovedOrder {
    private ApprovedOrder() {}

    /** The wheel's very runs, if the line can still repeat them. A product that is new to it opens at its safety stock. */
    public static Optional<Schedule> sameRuns(Line line, Schedule wheel) {
        Map<String, Double> opening = new LinkedHashMap<>();
        line.products()
                .forEach(product -> opening.put(
                        product.code(),
                        wheel.openingStock()
                                .getOrDefault(product.code(), product.limits().safetyStock())));
        Schedule same = new Schedule(wheel.cycleDays(), opening, wheel.runs());
        try {
            Replay.of(line, same);
            return Optional.of(same);
        } catch (InvalidScheduleException dataChanged) {
            return Optional.empty();
        }
    }

    /** The wheel's order with its lots worked out anew, unless it lacks a product with demand or no longer fits the machine. */
    public static Optional<Schedule> retimed(Line line, Schedule wheel) {
        try {
            return Optional.of(Solver.time(line, order(line, wheel)).schedule())
                    .filter(cycle -> keptBy(cycle, line, wheel));
        } catch (PlanningException noLongerFits) {
            return Optional.empty();
        }
    }

    /** Whether the cycle makes the products that have demand on this line in the wheel's order, from any run on. */
    public static boolean keptBy(Schedule cycle, Line line, Schedule wheel) {
        List<String> approved = order(line, wheel);
        List<String> made = order(line, cycle);
        List<String> twice = Stream.concat(approved.stream(), approved.stream()).toList();
        return made.size() == approved.size() && Collections.indexOfSubList(twice, made) >= 0;
    }

    private static List<String> order(Line line, Schedule wheel) {
        return wheel.runs().stream()
                .map(Run::product)
                .filter(code -> line.has(code) && line.product(code).demandPerDay() > 0)
                .toList();
    }
}
