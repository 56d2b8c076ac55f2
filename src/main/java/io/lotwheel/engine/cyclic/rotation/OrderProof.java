package io.lotwheel.engine.cyclic.rotation;

import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * The exact order of a rotation, over setup cost and setup time at once. It is a depth-first search that drops a
 * partial order if another was no dearer and no longer, and is bounded by Held and Karp's tables of the least cost,
 * the least time and the least priced sum with which the order can be finished.
 */
final class OrderProof {
    static final int MOST_PRODUCTS = 18;
    private static final double TIE = 1e-10;
    private static final int MOST_REMEMBERED = 300_000;

    private final RotationCost costs;
    private final Effort effort;
    private final Consumer<int[]> listener;
    private final double price;
    private final int others;
    private final int[] order;
    private final double[] leastCost;
    private final double[] leastDays;
    private final double[] leastPriced;
    private final Map<Integer, List<Setup>> seen = new HashMap<>();
    private double best;

    /** The listener gets every order that is better than {@code known}, and must copy what it keeps. */
    OrderProof(RotationCost costs, RotationCost.Totals known, Effort effort, Consumer<int[]> listener) {
        this.costs = costs;
        this.effort = effort;
        this.listener = listener;
        best = costs.rank(known);
        price = costs.priceOfTime(known);
        others = costs.setups.size() - 1;
        order = new int[others + 1];
        order[0] = others;
        leastCost = table(Setup::cost);
        leastDays = table(Setup::days);
        leastPriced = price == 0 ? leastCost : table(setup -> setup.cost() + price * setup.days());
    }

    /** Returns whether every order was accounted for. */
    boolean run() {
        extend(1, (1 << others) - 1, 0, 0);
        return !effort.exhausted();
    }

    /** By the set of products still to run and the product that ran last: the lightest way back to the first. */
    private double[] table(ToDoubleFunction<Setup> weigh) {
        double[][] weights = new double[others][others + 1];
        for (int before = 0; before < others; before++) {
            int from = before;
            Arrays.setAll(weights[from], after -> weigh.applyAsDouble(costs.setups.between(from, after)));
        }
        double[] table = new double[others * (1 << others)];
        for (int open = 0; open < 1 << others && effort.spend(1); open++) {
            for (int last = 0; last < others; last++) {
                if ((open & 1 << last) == 0) {
                    double least = open == 0 ? weights[last][others] : Double.POSITIVE_INFINITY;
                    for (int rest = open; rest != 0; rest &= rest - 1) {
                        int next = Integer.numberOfTrailingZeros(rest);
                        double weight = weights[last][next] + table[state(open ^ 1 << next, next)];
                        least = weight < least ? weight : least;
                    }
                    table[state(open, last)] = least;
                }
            }
        }
        return table;
    }

    private int state(int open, int last) {
        return open * others + last;
    }

    private void extend(int length, int open, double cost, double days) {
        if (open == 0) {
            best = Math.min(best, costs.rank(costs.totals(order)));
            listener.accept(order);
        }
        for (int rest = open; rest != 0 && effort.spend(1); rest &= rest - 1) {
            int next = Integer.numberOfTrailingZeros(rest);
            Setup setup = costs.setups.between(order[length - 1], next);
            int state = state(open ^ 1 << next, next);
            if (!setup.forbidden()
                    && bound(state, cost + setup.cost(), days + setup.days()) < best * (1 - TIE)
                    && isNew(state, new Setup(days + setup.days(), cost + setup.cost()))) {
                order[length] = next;
                extend(length + 1, open ^ 1 << next, cost + setup.cost(), days + setup.days());
            }
        }
    }

    private double bound(int state, double cost, double days) {
        double fewestDays = days + leastDays[state];
        return Math.max(
                costs.rank(cost + leastCost[state], fewestDays),
                costs.rank(cost + price * days + leastPriced[state], fewestDays) - price * costs.freeShare);
    }

    private boolean isNew(int state, Setup sum) {
        List<Setup> earlier = seen.get(state);
        if (earlier != null && earlier.stream().anyMatch(other -> noWorse(other, sum))) {
            return false;
        }
        if (earlier != null || seen.size() < MOST_REMEMBERED) {
            List<Setup> front = seen.computeIfAbsent(state, unseen -> new ArrayList<>(1));
            front.removeIf(other -> noWorse(sum, other));
            front.add(sum);
        }
        return true;
    }

    private static boolean noWorse(Setup one, Setup other) {
        return one.cost() <= other.cost() * (1 + 1e-14) && one.days() <= other.days() * (1 + 1e-14);
    }
}
