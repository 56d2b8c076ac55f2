package io.lotwheel.engine.cyclic.rotation;

import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Effort;
import java.util.ArrayDeque;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Iterated local search for a travelling salesman whose distances are cost + price·days. It only exchanges stretches
 * of the tour and never reverses one, since a changeover can be cheap one way and dear the other.
 */
final class TourImprover {
    private static final int LONGEST_KICK = 30;

    private final SetupTable setups;
    private final double price;
    private final double forbiddenWeight;
    private final double noise;
    private final int size;
    private final int[] tour;
    private final boolean[] waiting;
    private final ArrayDeque<Integer> queue = new ArrayDeque<>();

    /** No allowed setup is longer or dearer than {@code worst}. */
    TourImprover(SetupTable setups, double price, Setup worst) {
        this.setups = setups;
        this.price = price;
        size = setups.size();
        double heaviest = Math.max(worst.cost() + price * worst.days(), Double.MIN_NORMAL);
        forbiddenWeight = 2.0 * size * heaviest;
        noise = 1e-14 * forbiddenWeight;
        tour = new int[size];
        waiting = new boolean[size];
    }

    /** The tour that always takes the lightest changeover next. */
    int[] nearestNeighbour() {
        int[] order = IntStream.range(0, size).toArray();
        for (int at = 1; at < size; at++) {
            int nearest = at;
            for (int other = at + 1; other < size; other++) {
                if (weight(order[at - 1], order[other]) < weight(order[at - 1], order[nearest])) {
                    nearest = other;
                }
            }
            int next = order[nearest];
            System.arraycopy(order, at, order, at + 1, nearest - at);
            order[at] = next;
        }
        return order;
    }

    /** Hands each local optimum to the listener, which must copy what it keeps, and returns the lightest. */
    int[] improve(int[] start, int kicks, SplittableRandom random, Effort effort, Consumer<int[]> listener) {
        System.arraycopy(start, 0, tour, 0, size);
        IntStream.range(0, size).forEach(this::wake);
        descend(effort);
        listener.accept(tour);
        int[] best = tour.clone();
        double lightest = tourWeight();
        for (int i = 0; i < kicks && size >= 4 && effort.spend(size); i++) {
            kick(random);
            descend(effort);
            listener.accept(tour);
            double weight = tourWeight();
            if (weight <= lightest + noise) {
                lightest = Math.min(lightest, weight);
                System.arraycopy(tour, 0, best, 0, size);
            } else {
                System.arraycopy(best, 0, tour, 0, size);
            }
        }
        return best;
    }

    private void descend(Effort effort) {
        while (!queue.isEmpty() && effort.spend(1 + size / 8)) {
            int product = queue.remove();
            waiting[product] = false;
            improveAfter(product, effort);
        }
    }

    /** Looks for an exchange of two neighbouring stretches that gives this product a lighter successor. */
    private void improveAfter(int product, Effort effort) {
        int position = 0;
        while (tour[position] != product) {
            position++;
        }
        exchange(0, position, size);
        for (int second = 2; second < size; second++) {
            double gain = weight(product, tour[1]) - weight(product, tour[second]);
            if (gain > noise && effort.spend(1 + size / 8)) {
                gain += weight(tour[second - 1], tour[second]);
                for (int end = second + 1; end <= size; end++) {
                    int last = tour[end - 1];
                    int next = tour[end % size];
                    if (gain + weight(last, next) - weight(last, tour[1]) - weight(tour[second - 1], next) > noise) {
                        wakeAround(1, second, end);
                        exchange(1, second, end);
                        return;
                    }
                }
            }
        }
    }

    /** The double bridge: three neighbouring stretches change to the opposite order. */
    private void kick(SplittableRandom random) {
        exchange(0, random.nextInt(size), size);
        int longest = Math.min(LONGEST_KICK, (size - 1) / 3);
        int second = 2 + random.nextInt(longest);
        int third = second + 1 + random.nextInt(longest);
        int end = third + 1 + random.nextInt(longest);
        wakeAround(1, second, third, end);
        exchange(1, second, third);
        exchange(1, third, end);
    }

    private void exchange(int from, int middle, int to) {
        Orders.exchange(tour, from, middle, to);
    }

    private void wakeAround(int... cuts) {
        for (int cut : cuts) {
            wake(tour[cut - 1]);
            wake(tour[cut % size]);
        }
    }

    private void wake(int product) {
        if (!waiting[product]) {
            waiting[product] = true;
            queue.add(product);
        }
    }

    private double tourWeight() {
        double total = 0;
        for (int at = 0; at < size; at++) {
            total += weight(tour[at], tour[(at + 1) % size]);
        }
        return total;
    }

    private double weight(int before, int after) {
        Setup setup = setups.between(before, after);
        return setup.forbidden() ? forbiddenWeight : setup.cost() + price * setup.days();
    }
}
