package io.lotwheel.ui.charts;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Runs and stock from day 0 to a horizon.
 *
 * @param runs in time order
 * @param spans stretches of time to shade and name, such as downtime or a recovery
 */
public record Timeline(Line line, Map<String, Double> openingStock, List<Run> runs, double horizon, List<Span> spans) {
    /** More than a browser draws with ease, and than anyone reads. */
    static final int MOST_RUNS = 5000;

    /** A span that ends where it starts marks a moment. */
    public record Span(String label, double from, double to) {}

    /** One whole cycle. */
    public static Timeline of(Line line, Schedule schedule) {
        return new Timeline(line, schedule.openingStock(), schedule.runs(), schedule.cycleDays(), List.of());
    }

    /** The cycle again and again, up to the horizon. */
    public static Timeline repeating(Line line, Schedule schedule, double horizon) {
        List<Run> runs = IntStream.range(0, (int) Math.min(MOST_RUNS + 1, Math.ceil(horizon / schedule.cycleDays())))
                .boxed()
                .flatMap(cycle -> schedule.runs().stream().map(run -> run.shiftedBy(cycle * schedule.cycleDays())))
                .filter(run -> run.setupStart() < horizon)
                .limit(MOST_RUNS + 1)
                .toList();
        return new Timeline(line, schedule.openingStock(), runs, horizon, List.of());
    }

    /** This timeline, ended early if it has too many runs. */
    Timeline drawable() {
        return runs.size() <= MOST_RUNS
                ? this
                : new Timeline(
                        line,
                        openingStock,
                        runs.subList(0, MOST_RUNS),
                        runs.get(MOST_RUNS).setupStart(),
                        spans);
    }
}
