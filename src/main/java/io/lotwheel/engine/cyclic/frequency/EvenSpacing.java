package io.lotwheel.engine.cyclic.frequency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Moodie and Swanson's third stage, automated. Products with the same frequency share out their interval in proportion
 * to the time that their runs take. Each such group then loads the cycle evenly, so all of them together do too, and
 * every run lands near its ideal time.
 */
final class EvenSpacing {
    private record Slot(double shareOfCycle, int product) {}

    private EvenSpacing() {}

    /** The order of runs. The random numbers only turn the groups against one another. */
    static int[] order(Tour tour, int[] frequencies, double cycleDays, SplittableRandom random) {
        Map<Integer, Double> groupDays = new HashMap<>();
        for (int product : tour.order()) {
            groupDays.merge(frequencies[product], tour.runDays(product, cycleDays / frequencies[product]), Double::sum);
        }
        Map<Integer, Double> taken = new HashMap<>();
        List<Slot> slots = new ArrayList<>();
        for (int product : tour.order()) {
            int runs = frequencies[product];
            double share = tour.runDays(product, cycleDays / runs) / groupDays.getOrDefault(runs, 1.0);
            double from = taken.computeIfAbsent(runs, group -> random.nextDouble());
            taken.put(runs, from + share);
            for (int run = 0; run < runs; run++) {
                slots.add(new Slot(((from + share / 2) % 1 + run) / runs, product));
            }
        }
        slots.sort(Comparator.comparingDouble(Slot::shareOfCycle));
        return slots.stream().mapToInt(Slot::product).toArray();
    }
}
