package io.lotwheel.engine.replay.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.Situation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A plant that follows run lists while demand arrives. It counts its stock once a review period, asks for a list, and
 * keeps to it until the next count. A day's orders ship at its end; what is short is delivered later, and counts as
 * missed. A setup that has begun is finished, and a breakdown delays all that follows until idle time absorbs it.
 */
public final class Simulator {
    private final Line line;
    private final double[] stock;
    private final Downtime downtime;
    private int current;
    private int today;

    /** When the setup that was under way at the last count ends. */
    private double busyUntil;

    /** Whatever tells the floor what to run. */
    public interface Scheduler {
        /** The runs from a count on, which is made after so many days. Their day 0 is that count. */
        List<Run> listFor(int day, Situation count);
    }

    public Simulator(Situation start, Downtime downtime) {
        this.downtime = downtime;
        line = start.line();
        stock = line.products().stream().mapToDouble(start::stockOf).toArray();
        current = line.indexOf(start.setUpFor());
        busyUntil = start.downDays();
    }

    /**
     * Lives through more days. A later call goes on from where this one ends.
     *
     * @param demand for each day, the units of each product in the line's order
     */
    public Tally live(double[][] demand, int reviewDays, Scheduler scheduler) {
        var tally = new Tally(line);
        for (int first = 0; first < demand.length; first += reviewDays) {
            int days = Math.min(reviewDays, demand.length - first);
            double[][] made = follow(scheduler.listFor(today, count()), days, tally);
            for (int day = 0; day < days; day++) {
                for (int i = 0; i < stock.length; i++) {
                    double ordered = demand[first + day][i];
                    double available = stock[i] + made[day][i];
                    stock[i] = available - ordered;
                    tally.addDay(i, ordered, Math.max(0, Math.min(ordered, available)), Math.max(0, stock[i]));
                }
            }
            tally.addDays(days);
            today += days;
        }
        return tally;
    }

    private Situation count() {
        Map<String, Double> units = new LinkedHashMap<>();
        for (int i = 0; i < stock.length; i++) {
            units.put(line.product(i).code(), stock[i]);
        }
        double upAt = downtime.upAgainAt(Math.max(today, busyUntil));
        return new Situation(line, units, line.product(current).code(), upAt - today);
    }

    /** Works on the machine's own clock, which stands still in a breakdown. */
    private double[][] follow(List<Run> runs, int days, Tally tally) {
        double horizon = runs.stream().mapToDouble(Run::end).reduce(days, Math::max);
        List<Setup> setups =
                ListReplay.setups(line, runs, horizon, line.product(current).code());
        double[][] made = new double[days][stock.length];
        double freeAt = downtime.uptimeAt(Math.max(today, busyUntil));
        for (int k = 0; k < runs.size(); k++) {
            Run run = runs.get(k);
            double setupStart = Math.max(freeAt, downtime.uptimeAt(today + run.setupStart()));
            if (setupStart >= downtime.uptimeAt(today + days)) {
                break;
            }
            double start = setupStart + run.start() - run.setupStart();
            freeAt = start + run.end() - run.start();
            current = line.indexOf(run.product());
            busyUntil = downtime.dayOf(start);
            tally.addSetup(setups.get(k));
            for (int day = 0; day < days; day++) {
                double from = Math.max(start, downtime.uptimeAt(today + day));
                double to = Math.min(freeAt, downtime.uptimeAt(today + day + 1));
                made[day][current] += line.product(current).ratePerDay() * Math.max(0, to - from);
            }
        }
        return made;
    }
}
