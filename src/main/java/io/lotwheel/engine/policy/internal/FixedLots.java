package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.replay.internal.Simulator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The wheel as printed, whatever the stock: the plainest way to run one, and the first yardstick. */
public final class FixedLots implements Simulator.Scheduler {
    private final Schedule wheel;
    private final int reviewDays;

    public FixedLots(Schedule wheel, int reviewDays) {
        this.wheel = wheel;
        this.reviewDays = reviewDays;
    }

    /** Where a wheel starts: its opening stock, and the machine as its last run leaves it. */
    public static Situation opening(Line line, Schedule wheel) {
        Map<String, Double> stock = new LinkedHashMap<>();
        line.products()
                .forEach(product ->
                        stock.put(product.code(), wheel.openingStock().getOrDefault(product.code(), 0.0)));
        String last = wheel.runs().stream()
                .map(Run::product)
                .filter(line::has)
                .reduce((before, after) -> after)
                .orElse(line.product(0).code());
        return new Situation(line, stock, last, 0);
    }

    @Override
    public List<Run> listFor(int day, Situation count) {
        List<Run> runs = new ArrayList<>();
        double cycle = wheel.cycleDays();
        for (double begins = cycle * Math.floor(day / cycle) - day; begins < reviewDays; begins += cycle) {
            for (Run printed : wheel.runs()) {
                Run run = printed.shiftedBy(begins);
                if (run.setupStart() >= 0) {
                    runs.add(run);
                } else if (run.end() > 0) {
                    double start = Math.max(0, run.start());
                    runs.add(new Run(
                            run.product(),
                            start,
                            start,
                            run.end(),
                            run.quantity() * (run.end() - start) / (run.end() - run.start())));
                }
            }
        }
        return runs;
    }
}
