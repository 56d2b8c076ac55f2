package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import java.util.List;

/** Goes through a cycle run by run, knowing the stock that it plans for. */
final class CycleWalk {
    private final Schedule cycle;
    private final List<Run> runs;
    private final int[] order;
    private final double[] demand;
    private final double[] supplied;
    private int position;

    CycleWalk(Machine machine, Schedule cycle) {
        this.cycle = cycle;
        runs = cycle.runs();
        order = runs.stream()
                .mapToInt(run -> machine.line.indexOf(run.product()))
                .toArray();
        demand = machine.each(product -> product.demandPerDay());
        supplied = machine.each(product -> cycle.openingStock().getOrDefault(product.code(), 0.0));
    }

    int[] order() {
        return order;
    }

    boolean hasRun() {
        return position < order.length;
    }

    Run run() {
        return runs.get(position);
    }

    int product() {
        return order[position];
    }

    /** When the run before this one ends. It is negative for the first run. */
    double freeAt() {
        return position > 0
                ? runs.get(position - 1).end()
                : runs.get(runs.size() - 1).end() - cycle.cycleDays();
    }

    /** A time before the first run's setup may be negative. It then lies after the last run, which rounding must not undo. */
    double inCycle(double time) {
        return time < 0 ? Math.max(runs.get(runs.size() - 1).end(), time + cycle.cycleDays()) : time;
    }

    void next() {
        supplied[product()] += run().quantity();
        position++;
    }

    /** The stock at a time, leaving out what this run makes. */
    double[] stockAt(double time) {
        double[] stock = new double[demand.length];
        for (int i = 0; i < stock.length; i++) {
            stock[i] = supplied[i] - demand[i] * time;
        }
        return stock;
    }

    /** @param skipThisRun whether this run's lot has already begun */
    Finish.NextStarts nextStarts(double time, boolean skipThisRun) {
        int from = skipThisRun ? position + 1 : position;
        return product -> {
            for (int i = from; i < from + order.length; i++) {
                if (order[i % order.length] == product) {
                    return runs.get(i % order.length).start() + (i < order.length ? 0 : cycle.cycleDays()) - time;
                }
            }
            return 0;
        };
    }
}
