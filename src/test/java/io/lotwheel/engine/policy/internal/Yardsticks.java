package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.replay.Replay;
import io.lotwheel.engine.replay.internal.Downtime;
import io.lotwheel.engine.replay.internal.Simulator;
import io.lotwheel.engine.replay.internal.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The two policies that a plant would use without Lotwheel, each with the textbook's safety stock. */
public final class Yardsticks {
    private static final int REVIEW_DAYS = Policy.USUAL_REVIEW_DAYS;

    private final Line line;
    private final Schedule wheel;
    private final double[] interval;
    private final double[] textbookSafety;

    public Yardsticks(Line line, Schedule wheel, DemandHistory past, double fillRate) {
        this.line = line;
        this.wheel = wheel;
        interval = Replay.of(line, wheel).products().stream()
                .mapToDouble(product -> wheel.cycleDays() / product.runs())
                .toArray();
        textbookSafety = new double[line.size()];
        for (int i = 0; i < line.size(); i++) {
            double[] units = past.of(line.product(i).code());
            double mean = Arrays.stream(units).average().orElseThrow();
            double variance = Arrays.stream(units)
                    .map(unit -> (unit - mean) * (unit - mean))
                    .average()
                    .orElseThrow();
            double spread = Math.sqrt(variance * (interval[i] + REVIEW_DAYS));
            double z = 0;
            while (spread * normalLoss(z)
                    > (1 - fillRate) * interval[i] * line.product(i).demandPerDay()) {
                z += 0.01;
            }
            textbookSafety[i] = z * spread;
        }
    }

    /** E(Z − z)⁺ for a standard normal Z, by Simpson's rule. */
    static double normalLoss(double z) {
        int strips = 400;
        double width = 10.0 / strips;
        double sum = 0;
        for (int k = 1; k < strips; k++) {
            double x = z + k * width;
            sum += (k % 2 == 1 ? 4 : 2) * (x - z) * Math.exp(-x * x / 2);
        }
        return sum * width / 3 / Math.sqrt(2 * Math.PI);
    }

    /** Keeps the wheel's order and never runs ahead of its timetable. Each run tops its product up to the wheel's peak. */
    public double textbookCost(double fillRate, double[][] future) {
        return costAt(fillRate, future, safety -> new Simulator.Scheduler() {
            private long turn;
            private boolean cutOff;

            @Override
            public List<Run> listFor(int day, Situation count) {
                var week = new Week(count, safety);
                while (true) {
                    Run slot = wheel.runs().get((int) (turn % wheel.runs().size()));
                    long cycles = turn / wheel.runs().size();
                    double from = cutOff
                            ? week.freeAt
                            : Math.max(week.freeAt, slot.setupStart() + (double) cycles * wheel.cycleDays() - day);
                    if (from >= REVIEW_DAYS) {
                        return week.runs;
                    }
                    week.topUp(
                            line.indexOf(slot.product()), from, cutOff, slot.quantity(), 0, Double.POSITIVE_INFINITY);
                    cutOff = week.cutOff;
                    turn += cutOff ? 0 : 1;
                }
            }
        });
    }

    /** Makes next what reaches its safety stock first, soon enough for those behind it, in lots near the wheel's. */
    public double runOutOrderCost(double fillRate, double[][] future) {
        return costAt(fillRate, future, safety -> new Simulator.Scheduler() {
            private boolean cutOff;

            @Override
            public List<Run> listFor(int day, Situation count) {
                var week = new Week(count, safety);
                while (week.freeAt < REVIEW_DAYS) {
                    int[] queue = IntStream.range(0, line.size())
                            .boxed()
                            .sorted(Comparator.comparingDouble(week::due))
                            .mapToInt(i -> i)
                            .toArray();
                    double latest = Double.POSITIVE_INFINITY;
                    double ahead = 0;
                    for (int i : queue) {
                        latest = Math.min(latest, week.due(i) - ahead);
                        ahead += line.setup(week.current, i).days()
                                + line.product(i).load() * interval[i];
                    }
                    int next = cutOff ? week.current : queue[0];
                    double from = cutOff
                            ? week.freeAt
                            : Math.max(week.freeAt, Math.max(latest, week.due(next) - interval[next] / 2));
                    if (from >= REVIEW_DAYS) {
                        break;
                    }
                    double lot = interval[next] * line.product(next).demandPerDay();
                    week.topUp(next, from, cutOff, lot, cutOff ? 0 : 0.6 * lot, 1.5 * lot);
                    cutOff = week.cutOff;
                }
                return week.runs;
            }
        });
    }

    /** The cost with the least multiple of the safety stock that reaches the fill rate, found in hindsight. */
    private double costAt(double fillRate, double[][] future, Function<double[], Simulator.Scheduler> policy) {
        double tooLittle = 0;
        double enough = 16;
        for (int halving = 0; halving < 12; halving++) {
            double multiple = (tooLittle + enough) / 2;
            if (live(multiple, future, policy).fillRate() >= fillRate) {
                enough = multiple;
            } else {
                tooLittle = multiple;
            }
        }
        return live(enough, future, policy).costPerDay();
    }

    private Tally live(double multiple, double[][] future, Function<double[], Simulator.Scheduler> policy) {
        double[] safety =
                Arrays.stream(textbookSafety).map(units -> units * multiple).toArray();
        Map<String, Double> extra = new HashMap<>();
        IntStream.range(0, safety.length).forEach(i -> extra.put(line.product(i).code(), safety[i]));
        return new Simulator(FixedLots.opening(line, wheel).plus(extra), Downtime.NONE)
                .live(future, REVIEW_DAYS, policy.apply(safety));
    }

    /** A list as it is being written. */
    private final class Week {
        final List<Run> runs = new ArrayList<>();
        final double[] spare;
        int current;
        double freeAt;
        boolean cutOff;

        Week(Situation count, double[] safety) {
            spare = IntStream.range(0, line.size())
                    .mapToDouble(i -> count.stockOf(line.product(i)) - safety[i])
                    .toArray();
            current = line.indexOf(count.setUpFor());
            freeAt = count.downDays();
        }

        double due(int product) {
            return spare[product] / line.product(product).demandPerDay()
                    - line.setup(current, product).days();
        }

        void topUp(int index, double from, boolean goesOn, double lot, double least, double most) {
            Product product = line.product(index);
            Setup setup = goesOn ? Setup.NONE : line.setup(current, index);
            double lack = product.demandPerDay() * (from + setup.days()) - spare[index];
            double quantity = Math.min(most, Math.max(least, lot + lack / (1 - product.load())));
            cutOff = false;
            if (quantity > 0) {
                Run run = Run.of(product, from, setup, quantity);
                runs.add(run);
                spare[index] += quantity;
                current = index;
                freeAt = run.end();
                cutOff = freeAt > REVIEW_DAYS;
            }
        }
    }
}
