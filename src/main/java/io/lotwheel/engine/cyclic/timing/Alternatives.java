package io.lotwheel.engine.cyclic.timing;

import java.util.ArrayList;
import java.util.List;

/** Picks the few wheels that show how the cost falls as a cycle gets more runs. */
final class Alternatives {
    private static final int MOST_WHEELS = 20;
    private static final int MOST_RUNS_IN_ALL = 50_000;
    private static final double VISIBLE_SAVING = 2e-5;

    private Alternatives() {}

    /** From wheels by rising size: ever cheaper ones, always with the shortest and the chosen one. */
    static List<TimedWheel> of(List<TimedWheel> bySize, TimedWheel chosen) {
        List<TimedWheel> kept = new ArrayList<>();
        double toBeat = Double.POSITIVE_INFINITY;
        for (TimedWheel wheel : bySize) {
            if (wheel.equals(chosen) || wheel.cost() < toBeat) {
                kept.add(wheel);
                toBeat = wheel.cost() * (1 - VISIBLE_SAVING);
            }
        }
        while (kept.size() > MOST_WHEELS
                || (kept.size() > 2 && kept.stream().mapToInt(TimedWheel::size).sum() > MOST_RUNS_IN_ALL)) {
            kept.remove(leastTelling(kept, chosen));
        }
        return kept;
    }

    /** The wheel whose saving over the one before it holds for the narrowest range of sizes. */
    private static int leastTelling(List<TimedWheel> wheels, TimedWheel chosen) {
        int least = 0;
        double leastArea = Double.POSITIVE_INFINITY;
        for (int i = 1; i < wheels.size(); i++) {
            TimedWheel wheel = wheels.get(i);
            double reach = i + 1 < wheels.size() ? (double) wheels.get(i + 1).size() / wheel.size() : 2;
            double area = (wheels.get(i - 1).cost() - wheel.cost()) * StrictMath.log(reach);
            if (!wheel.equals(chosen) && area < leastArea) {
                least = i;
                leastArea = area;
            }
        }
        return least;
    }
}
