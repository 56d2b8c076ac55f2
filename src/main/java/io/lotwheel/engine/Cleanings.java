package io.lotwheel.engine;

import io.lotwheel.engine.cyclic.OpeningStock;
import io.lotwheel.engine.model.Cleaning;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.replay.InvalidScheduleException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Puts a line's cleanings into a wheel. They go where they add least to the setups, found as a shortest path over the
 * runs. A lot that outlasts the running time between cleanings is split into equal parts. Runs keep their order and,
 * where there is room, their start; a cycle with too little idle time is stretched.
 */
final class Cleanings {
    private static final double ROUNDING = 1e-9;
    private static final int MOST_STRETCHES = 40;
    private static final int MOST_FIRST_CLEANINGS_TRIED = 16;
    private static final int MOST_RUNS = 200_000;

    private final Line line;
    private final double afterDays;
    private final double cycleDays;
    private final List<Run> lots = new ArrayList<>();
    private final Setup[] setups;

    private Cleanings(Line line, Cleaning cleaning, Schedule wheel, double cycleDays) {
        this.line = line;
        this.cycleDays = cycleDays;
        afterDays = cleaning.afterDays();
        double stretch = cycleDays / wheel.cycleDays();
        for (Run run : wheel.runs()) {
            double quantity = run.quantity() * stretch;
            double days = quantity / line.product(run.product()).ratePerDay();
            double parts = Math.max(1, Math.ceil(days / afterDays - ROUNDING));
            if (lots.size() + parts > MOST_RUNS) {
                throw noTime();
            }
            double start = run.start() * stretch;
            for (int part = 0; part < parts; part++) {
                lots.add(new Run(run.product(), start, start, start + days / parts, quantity / parts));
            }
        }
        setups = IntStream.range(0, lots.size()).mapToObj(this::setupBefore).toArray(Setup[]::new);
        for (int run : cheapestPlaces()) {
            setups[run] = line.withCleaning(setups[run]);
        }
    }

    /** The wheel with its cleanings. Its runs may be timed for lower rates than the line's. */
    static Schedule into(Line line, Cleaning cleaning, Schedule wheel) {
        double cycleDays = wheel.cycleDays();
        for (int i = 0; i < MOST_STRETCHES; i++) {
            Cleanings cleaned = new Cleanings(line, cleaning, wheel, cycleDays);
            double needed =
                    Arrays.stream(cleaned.setups).mapToDouble(Setup::days).sum() / (1 - line.load());
            if (needed <= cycleDays * (1 + ROUNDING)) {
                return OpeningStock.leastFor(line, cycleDays, cleaned.timed());
            }
            cycleDays = needed;
        }
        throw noTime();
    }

    private static InvalidScheduleException noTime() {
        return new InvalidScheduleException("The cleanings do not fit into the time that production leaves.");
    }

    private Setup setupBefore(int run) {
        String before = lots.get(Math.floorMod(run - 1, lots.size())).product();
        Setup setup =
                line.setup(line.indexOf(before), line.indexOf(lots.get(run).product()));
        if (setup.forbidden()) {
            throw new InvalidScheduleException(
                    "Product " + lots.get(run).product() + " may not follow " + before + ".");
        }
        return setup;
    }

    private double days(int run) {
        Run lot = lots.get(run % lots.size());
        return lot.end() - lot.start();
    }

    /** Some cleaning lies within the first stretch of running, so the most promising places there are tried. */
    private List<Integer> cheapestPlaces() {
        double[] added = Arrays.stream(setups)
                .mapToDouble(setup -> line.withCleaning(setup).days() - setup.days())
                .toArray();
        List<Integer> firsts = new ArrayList<>();
        for (double running = 0; firsts.size() < lots.size() && running <= afterDays; ) {
            running += days(firsts.size());
            firsts.add(firsts.size());
        }
        return firsts.stream()
                .sorted(Comparator.comparingDouble(run -> added[run]))
                .limit(MOST_FIRST_CLEANINGS_TRIED)
                .map(first -> placesFrom(first, added))
                .min(Comparator.comparingDouble(
                        places -> places.stream().mapToDouble(run -> added[run]).sum()))
                .orElseThrow();
    }

    private List<Integer> placesFrom(int first, double[] added) {
        int count = lots.size();
        double[] least = new double[count + 1];
        int[] previous = new int[count + 1];
        for (int at = 1; at <= count; at++) {
            previous[at] = at - 1;
            double running = days(first + at - 1);
            for (int from = at - 2; from >= 0; from--) {
                running += days(first + from);
                if (running > afterDays * (1 + ROUNDING)) {
                    break;
                }
                previous[at] = least[from] <= least[previous[at]] ? from : previous[at];
            }
            least[at] = least[previous[at]] + added[(first + at) % count];
        }
        List<Integer> places = new ArrayList<>();
        for (int at = count; at > 0; at = previous[at]) {
            places.add((first + at) % count);
        }
        return places;
    }

    /** A run that is in the way delays the next. The second lap carries a delay round the end of the cycle. */
    private List<Run> timed() {
        List<Run> runs = new ArrayList<>();
        double free = Double.NEGATIVE_INFINITY;
        for (int lap = 0; lap < 2; lap++, free -= cycleDays) {
            runs.clear();
            for (int i = 0; i < lots.size(); i++) {
                Run lot = lots.get(i);
                double setupStart = Math.max(free, lot.start() - setups[i].days());
                runs.add(Run.of(line.product(lot.product()), setupStart, setups[i], lot.quantity()));
                free = runs.get(i).end();
            }
        }
        return runs.stream()
                .map(run -> run.shiftedBy(-runs.get(0).setupStart()))
                .toList();
    }
}
