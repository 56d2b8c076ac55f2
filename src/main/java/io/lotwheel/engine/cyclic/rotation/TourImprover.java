package io.lotwheel.engine.cyclic.rotation;

import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Effort;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Iterated local search for the asymmetric travelling salesman problem, with distances cost + price·days. The local
 * search is the 3-opt move that exchanges two neighbouring stretches and reverses none, found through sorted neighbour
 * lists. Each kick is a double bridge, and a worse local optimum is kept if its excess is below −temperature·ln(random).
 */
final class TourImprover {
    private static final int LONGEST_KICK = 10;

    /** The first temperature of each cooling, as a share of the mean changeover in the tour that the search starts from. */
    private static final double HEAT = 0.8;

    private static final int KICKS_PER_PRODUCT_AND_COOLING = 25;

    /** The neighbour lists have at most this many entries in all. */
    private static final int MOST_NEIGHBOURS = 1_000_000;

    /** So many look-ups in a table of setups make a step of the budget. */
    private static final int LOOK_UPS_PER_STEP = 8;

    private final SetupTable setups;
    private final Candidates candidates;
    private final double price;
    private final double forbiddenWeight;
    private final double noise;
    private final int size;
    private final int[] tour;
    private final int[] position;
    private final boolean[] waiting;
    private final ArrayDeque<Integer> queue = new ArrayDeque<>();

    /** By product: its successors by rising weight. Empty until they are needed. */
    private final int[][] neighbours;

    private long lookUps;

    /** No allowed setup is longer or dearer than {@code worst}. */
    TourImprover(SetupTable setups, Candidates candidates, double price, Setup worst) {
        this.setups = setups;
        this.candidates = candidates;
        this.price = price;
        size = setups.size();
        double heaviest = Math.max(worst.cost() + price * worst.days(), Double.MIN_NORMAL);
        forbiddenWeight = 2.0 * size * heaviest;
        noise = 1e-14 * forbiddenWeight;
        tour = new int[size];
        position = new int[size];
        waiting = new boolean[size];
        neighbours = new int[size][0];
    }

    /** The tour that always takes the lightest changeover next, of those to the product's candidates and the next one open. */
    int[] nearestNeighbour() {
        restore(IntStream.range(0, size).toArray());
        for (int at = 1; at < size; at++) {
            int nearest = tour[at];
            double lightest = weight(tour[at - 1], nearest);
            for (int other : candidates.after(tour[at - 1])) {
                double weight = position[other] > at ? weight(tour[at - 1], other) : Double.POSITIVE_INFINITY;
                nearest = weight < lightest ? other : nearest;
                lightest = Math.min(lightest, weight);
            }
            tour[position[nearest]] = tour[at];
            position[tour[at]] = position[nearest];
            tour[at] = nearest;
            position[nearest] = at;
        }
        return tour.clone();
    }

    /** Hands the local optima that it keeps to the listener, which must copy them, and returns the lightest. */
    int[] improve(int[] start, int kicks, SplittableRandom random, Effort effort, Consumer<int[]> listener) {
        restore(start);
        IntStream.range(0, size).forEach(this::wake);
        descend(effort);
        listener.accept(tour);
        int[] best = tour.clone();
        int[] kept = tour.clone();
        double lightest = tourWeight();
        double keptWeight = lightest;
        int cooling = Math.min(kicks, KICKS_PER_PRODUCT_AND_COOLING * size);
        for (int i = 0; i < kicks && size >= 4 && spend(effort); i++) {
            kick(random);
            descend(effort);
            double weight = tourWeight();
            double temperature = HEAT * (lightest % forbiddenWeight) / size * (1 - (i % cooling + 1.0) / cooling);
            if (weight > keptWeight + noise + temperature * random.nextExponential()) {
                restore(kept);
                continue;
            }
            listener.accept(tour);
            keptWeight = weight;
            System.arraycopy(tour, 0, kept, 0, size);
            if (weight < lightest) {
                lightest = weight;
                System.arraycopy(tour, 0, best, 0, size);
            }
        }
        return best;
    }

    private void restore(int[] order) {
        for (int at = 0; at < size; at++) {
            tour[at] = order[at];
            position[order[at]] = at;
        }
    }

    private boolean spend(Effort effort) {
        long steps = 1 + (setups.tabulated() ? lookUps / LOOK_UPS_PER_STEP : 2 * lookUps);
        lookUps = 0;
        return effort.spend(steps);
    }

    private void descend(Effort effort) {
        while (!queue.isEmpty() && spend(effort)) {
            int product = queue.remove();
            waiting[product] = false;
            improveAfter(product);
        }
    }

    /** Looks for an exchange of two neighbouring stretches that gives this product a lighter successor. */
    private void improveAfter(int product) {
        int origin = position[product];
        int first = at(origin + 1);
        double leaving = weight(product, first);
        for (int second : neighboursOf(product)) {
            double gain = leaving - weight(product, second);
            if (gain <= noise) {
                return;
            }
            int middle = stepsFrom(origin, second);
            int endOfFirst = at(origin + middle - 1);
            gain += weight(endOfFirst, second);
            for (int rest : neighboursOf(endOfFirst)) {
                double open = gain - weight(endOfFirst, rest);
                if (open <= noise) {
                    break;
                }
                int end = stepsFrom(origin, rest);
                int endOfSecond = at(origin + end - 1);
                if (end > middle && open + weight(endOfSecond, rest) - weight(endOfSecond, first) > noise) {
                    exchange(origin, 1, middle, end);
                    return;
                }
            }
        }
    }

    private int[] neighboursOf(int product) {
        if (neighbours[product].length == 0) {
            // The bits of floats that are not negative sort as their values do. Ties keep the candidates' order.
            int[] others = candidates.after(product);
            long[] keys = new long[others.length];
            Arrays.setAll(keys, i -> (long) Float.floatToIntBits((float) weight(product, others[i])) << 32 | i);
            Arrays.sort(keys);
            lookUps += setups.tabulated() ? 4L * size : 0;
            neighbours[product] = Arrays.stream(keys)
                    .limit(MOST_NEIGHBOURS / size)
                    .mapToInt(key -> others[(int) key])
                    .toArray();
        }
        return neighbours[product];
    }

    private int at(int place) {
        return tour[place < size ? place : place - size];
    }

    /** From 1 for the next product, up to the tour's size for the one at the origin itself. */
    private int stepsFrom(int origin, int product) {
        int steps = position[product] - origin;
        return steps > 0 ? steps : steps + size;
    }

    /** The double bridge: three neighbouring stretches change to the opposite order. */
    private void kick(SplittableRandom random) {
        int origin = random.nextInt(size);
        int longest = Math.min(LONGEST_KICK, (size - 1) / 3);
        int second = 2 + random.nextInt(longest);
        int third = second + 1 + random.nextInt(longest);
        int end = third + 1 + random.nextInt(longest);
        exchange(origin, 1, second, third);
        exchange(origin, 1, third, end);
    }

    /** Lets the stretches [from, middle) and [middle, to), counted from the origin, change places. */
    private void exchange(int origin, int from, int middle, int to) {
        for (int cut : new int[] {from, middle, to}) {
            wake(at(origin + cut - 1));
            wake(at(origin + cut));
        }
        int[] moved = new int[to - from];
        Arrays.setAll(moved, i -> at(origin + from + i));
        Orders.exchange(moved, 0, middle - from, moved.length);
        for (int i = 0; i < moved.length; i++) {
            int place = origin + from + i;
            position[moved[i]] = place < size ? place : place - size;
            tour[position[moved[i]]] = moved[i];
        }
        lookUps += setups.tabulated() ? moved.length : 0;
    }

    private void wake(int product) {
        if (!waiting[product]) {
            waiting[product] = true;
            queue.add(product);
        }
    }

    private double tourWeight() {
        double total = 0;
        for (int place = 0; place < size; place++) {
            total += weight(tour[place], at(place + 1));
        }
        return total;
    }

    private double weight(int before, int after) {
        lookUps++;
        Setup setup = setups.between(before, after);
        return setup.forbidden() ? forbiddenWeight : setup.cost() + price * setup.days();
    }
}
