package io.lotwheel.engine.cyclic.frequency;

import io.lotwheel.engine.cyclic.timing.LineTable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A cycle of rounds that each follow the tour and skip some products, which keeps families together. Each product in
 * turn joins the evenly spaced rounds in which it has the cheapest changeovers and the least work before it.
 */
final class BalancedRounds {
    /** A round that is ahead lengthens the intervals of about this share of the products before it is caught up. */
    private static final double SHARE_DISTURBED = 0.5;

    private final Ideals ideals;
    private final LineTable table;
    private final IntStream.Builder[] rounds;
    private final int[] lastProducts;
    private final double[] days;
    private final double priceOfImbalance;

    private BalancedRounds(Ideals ideals, int count) {
        this.ideals = ideals;
        table = ideals.table();
        rounds = new IntStream.Builder[count];
        Arrays.setAll(rounds, round -> IntStream.builder());
        lastProducts = new int[count];
        Arrays.fill(lastProducts, -1);
        days = new double[count];
        priceOfImbalance = SHARE_DISTURBED
                * IntStream.range(0, table.size())
                        .mapToDouble(table::unevenness)
                        .sum();
    }

    /** The order of runs. No frequency is above the number of rounds. */
    static int[] order(Ideals ideals, Tour tour, int[] frequencies, double cycleDays, int count) {
        BalancedRounds balanced = new BalancedRounds(ideals, count);
        for (int product : tour.order()) {
            int runs = frequencies[product];
            balanced.place(product, runs, tour.runDays(product, cycleDays / runs));
        }
        return Arrays.stream(balanced.rounds)
                .flatMapToInt(IntStream.Builder::build)
                .toArray();
    }

    private void place(int product, int runs, double runDays) {
        int best = 0;
        double bestCost = Double.POSITIVE_INFINITY;
        double bestDays = Double.POSITIVE_INFINITY;
        for (int first = 0; first * runs < rounds.length; first++) {
            double cost = 0;
            double before = 0;
            for (int run = 0; run < runs; run++) {
                int round = first + run * rounds.length / runs;
                before += days[round];
                cost += ideals.priced(
                        lastProducts[round] < 0
                                ? ideals.cheapestSetup(product)
                                : table.setup(lastProducts[round], product));
            }
            cost += priceOfImbalance * runDays * before;
            if (cost < bestCost || (cost == bestCost && before < bestDays)) {
                best = first;
                bestCost = cost;
                bestDays = before;
            }
        }
        for (int run = 0; run < runs; run++) {
            int round = best + run * rounds.length / runs;
            rounds[round].add(product);
            lastProducts[round] = product;
            days[round] += runDays;
        }
    }
}
