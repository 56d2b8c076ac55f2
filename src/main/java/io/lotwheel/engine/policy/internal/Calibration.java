package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.replay.internal.Tally;
import io.lotwheel.engine.search.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the prices of a missed unit at which each fill-rate target is just met, by stochastic approximation. The share
 * that is missed falls about as λ^−k, so each round of streams gives an estimate of λᵏ·missed; their mean gives the next λ.
 * Products without a target of their own share one price, which lets the cheapest ones carry the line's target.
 */
final class Calibration {
    /** The k above, as measured on lines of 12 and 30 products. A wrong one only slows the approach. */
    private static final double ELASTICITY = 1.15;

    /** It aims at this share of the misses allowed, so that the promise seldom falls just below the target. */
    private static final double MARGIN = 0.93;

    /** A first guess: λ is this multiple of the spread, in days of demand, over the share that may be missed. */
    private static final double FIRST_GUESS = 0.7;

    private static final double LONGEST_STRIDE = 8;
    private static final double LOWEST_PRICE = 1;
    private static final double HIGHEST_PRICE = 1e7;
    private static final int MOST_ROUNDS = 40;

    private final Line line;
    private final PolicyRequest request;

    /** For each product, the first of those that share its target. */
    private final int[] group;

    private record Observation(TrialPolicy policy, Tally tally) {}

    Calibration(Line line, PolicyRequest request) {
        this.line = line;
        this.request = request;
        int shared = IntStream.range(0, line.size())
                .filter(i -> !hasOwnTarget(i))
                .findFirst()
                .orElse(0);
        group = IntStream.range(0, line.size())
                .map(i -> hasOwnTarget(i) ? i : shared)
                .toArray();
    }

    private boolean hasOwnTarget(int product) {
        return line.product(product).details().fillRate() > 0;
    }

    TrialPolicy firstGuess(TrialPolicy policy, DemandModel model) {
        double[] spread = new double[line.size()];
        double[] level = new double[line.size()];
        for (int i = 0; i < group.length; i++) {
            double weight = Math.max(line.product(i).holdingCostPerDay(), Double.MIN_NORMAL);
            spread[group[i]] += weight * model.spread(i, policy.riskDays(i, request));
            level[group[i]] += weight * model.level(i);
        }
        return policy.withPrices(Arrays.stream(group)
                .mapToObj(first ->
                        bounded(level[first] > 0 ? FIRST_GUESS * spread[first] / level[first] / allowed(first) : 0))
                .toList());
    }

    TrialPolicy calibrated(TrialPolicy start, Trials trials, Budget budget) {
        List<Observation> seen = new ArrayList<>();
        TrialPolicy policy = start;
        while (seen.size() < MOST_ROUNDS) {
            List<List<Tally>> round = trials.round(List.of(policy), budget, false);
            if (round.isEmpty()) {
                break;
            }
            seen.add(new Observation(policy, trials.total(round.get(0))));
            Map<Integer, Double> prices = new HashMap<>();
            policy = policy.withPrices(Arrays.stream(group)
                    .mapToObj(first -> prices.computeIfAbsent(first, any -> nextPrice(first, seen)))
                    .toList());
        }
        return policy;
    }

    /** Rounds at prices far from the latest count for little, since the power law holds only nearby. */
    private double nextPrice(int first, List<Observation> seen) {
        double latest = seen.get(seen.size() - 1).policy().prices().get(first);
        double missed = 0;
        double weights = 0;
        for (Observation observation : seen) {
            double distance = StrictMath.log(observation.policy().prices().get(first) / latest);
            double weight = StrictMath.exp(-2 * distance * distance);
            missed += weight
                    * (1 - observation.tally().fillRate(i -> group[i] == first))
                    * StrictMath.exp(ELASTICITY * distance);
            weights += weight;
        }
        double stride = StrictMath.pow(missed / weights / allowed(first), 1 / ELASTICITY);
        return bounded(latest * Math.max(2 / LONGEST_STRIDE, Math.min(LONGEST_STRIDE, stride)));
    }

    private double allowed(int first) {
        return MARGIN * (1 - request.fillRateOf(line.product(first)));
    }

    private static double bounded(double price) {
        return Math.max(LOWEST_PRICE, Math.min(HIGHEST_PRICE, price));
    }

    /** The cost of a trial, with what it missed priced at the policy's own margin. It compares trials whose fill rates differ. */
    double pricedCost(TrialPolicy policy, Tally tally, DemandModel model) {
        double cost = tally.costPerDay();
        for (int i = 0; i < group.length; i++) {
            int product = i;
            double dailyValue = line.product(i).holdingCostPerDay() * model.level(i);
            cost += Math.min(
                            policy.prices().get(i),
                            1 / allowed(group[i]) * policy.wheel().interval(i) / 2)
                    * dailyValue
                    * (1 - tally.fillRate(any -> any == product));
        }
        return cost;
    }
}
