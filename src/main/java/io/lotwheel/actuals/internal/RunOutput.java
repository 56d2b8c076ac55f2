package io.lotwheel.actuals.internal;

import io.lotwheel.engine.model.Run;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What runs make between two times, each at an even pace. */
public final class RunOutput {
    private final Map<String, List<Run>> byProduct;

    public RunOutput(List<Run> runs) {
        byProduct = runs.stream().collect(Collectors.groupingBy(Run::product));
    }

    public double made(String product, double from, double to) {
        double units = 0;
        for (Run run : byProduct.getOrDefault(product, List.of())) {
            units += run.quantity() * (doneBy(run, to) - doneBy(run, from));
        }
        return Math.max(0, units);
    }

    /** The part of a run up to a time. */
    public static Run cutAt(Run run, double time) {
        double end = Math.max(run.start(), Math.min(run.end(), time));
        return new Run(run.product(), run.setupStart(), run.start(), end, run.quantity() * doneBy(run, time));
    }

    private static double doneBy(Run run, double time) {
        if (time >= run.end()) {
            return 1;
        }
        return time <= run.start() ? 0 : (time - run.start()) / (run.end() - run.start());
    }
}
