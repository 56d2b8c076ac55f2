package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Every way to meet a goal. A cycle has two for each run r: number 2r before its setup, and 2r + 1 after it. */
final class Finishes {
    private static final int MOST_RUNS = 2_000;
    private static final int MOST_FIGURES = 1_000_000;

    private final List<Finish> all;
    private final int[] cycleOrder;

    private Finishes(List<Finish> all, int[] cycleOrder) {
        this.all = all;
        this.cycleOrder = cycleOrder;
    }

    static Finishes onDay(double day) {
        return new Finishes(List.of(Finish.onDay(day)), new int[0]);
    }

    /** Empty for the longest delay, which has no end to aim at. */
    static Finishes of(Machine machine, Goal goal) {
        if (goal instanceof Goal.Cycle cycle) {
            return ofCycle(machine, cycle.schedule());
        }
        if (goal instanceof Goal.Target target) {
            target.stock().keySet().forEach(machine.line::indexOf);
            double[] stock = machine.each(product -> Math.max(
                    target.stock().getOrDefault(product.code(), 0.0),
                    product.limits().safetyStock()));
            return new Finishes(List.of(Finish.withStock(stock, null)), new int[0]);
        }
        return goal instanceof Goal.HoldOut holdOut ? onDay(holdOut.day()) : new Finishes(List.of(), new int[0]);
    }

    private static Finishes ofCycle(Machine machine, Schedule cycle) {
        CycleWalk walk = new CycleWalk(machine, cycle);
        int count = Math.min(cycle.runs().size(), Math.min(MOST_RUNS, MOST_FIGURES / machine.size));
        List<Finish> all = new ArrayList<>();
        for (int i = 0; i < count; i++, walk.next()) {
            Run run = walk.run();
            for (boolean setUp : new boolean[] {false, true}) {
                double time = setUp ? run.start() : run.setupStart();
                Finish.Landing landing = new Finish.Landing(
                        time,
                        walk.product(),
                        setUp,
                        run.start() - run.setupStart(),
                        run.quantity(),
                        walk.nextStarts(time, setUp));
                all.add(Finish.withStock(walk.stockAt(time), landing));
            }
        }
        return new Finishes(all, walk.order());
    }

    int size() {
        return all.size();
    }

    Finish get(int number) {
        return all.get(number);
    }

    int[] numbers() {
        return IntStream.range(0, size()).toArray();
    }

    /** Of a very long cycle only the first runs are kept, and nothing can be proven the soonest. */
    boolean complete() {
        return size() >= 2 * cycleOrder.length;
    }

    int cycleRuns() {
        return cycleOrder.length;
    }

    /** The products of the cycle's last {@code count} runs whose setups lie before the finish. */
    int[] cycleBefore(int number, int count) {
        int end = (number + 1) / 2;
        return IntStream.range(end - count, end)
                .map(run -> cycleOrder[Math.floorMod(run, cycleOrder.length)])
                .toArray();
    }
}
