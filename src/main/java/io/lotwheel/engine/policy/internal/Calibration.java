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
    /** The k above for well-behaved demand. It is far lower where long peaks outrun the machine, so it is measured. */
    private static final double USUAL_ELASTICITY = 1.15;

    private static final double LEAST_ELASTICITY = 0.25;

    /** To measure k, each stream is also lived with so many times the prices. */
    private static final double PROBE = 4;

    private static final int MOST_PROBES = 6;

    /** It aims at this share of the misses allowed, so that the promise seldom falls just below the target. */
    private static final double MARGIN = 0.93;

    /** A first guess: λ is this multiple of the spread, in days of demand, over the share that may be missed. */
    private static final double FIRST_GUESS = 0.7;

    private static final double LONGEST_STRIDE = 20;
    private static final double LOWEST_PRICE = 1;
    private static final double HIGHEST_PRICE = 1e7;
    private static final int MOST_ROUNDS = 40;

    private final Line line;
    private final PolicyRequest request;

    /** For each product, the first of those that share its target. */
    private final int[] group;

    private double elasticity = USUAL_ELASTICITY;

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

    /** Measures k on pairs of prices, and comes near the target on the way. */
    TrialPolicy approached(TrialPolicy start, Trials trials, Budget budget) {
        List<Observation> seen = new ArrayList<>();
        TrialPolicy policy = start;
        double missed = 0;
        double missedByProbe = 0;
        for (int probes = 1; probes <= MOST_PROBES; probes++) {
            List<List<Tally>> round = trials.round(List.of(policy, policy.withPricesTimes(PROBE)), budget, false);
            if (round.isEmpty()) {
                break;
            }
            seen.add(new Observation(policy, trials.total(round.get(0))));
            missed += 1 - trials.total(round.get(0)).fillRate();
            missedByProbe += 1 - trials.total(round.get(1)).fillRate();
            if (missedByProbe > 0) {
                double measured = StrictMath.log(missed / missedByProbe) / StrictMath.log(PROBE);
                elasticity = Math.max(
                        LEAST_ELASTICITY,
                        Math.min(USUAL_ELASTICITY, (2 * probes * measured + USUAL_ELASTICITY) / (2 * probes + 1)));
            }
            policy = repriced(policy, seen);
        }
        return policy;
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
            policy = repriced(policy, seen);
        }
        return policy;
    }

    private TrialPolicy repriced(TrialPolicy policy, List<Observation> seen) {
        Map<Integer, Double> prices = new HashMap<>();
        return policy.withPrices(Arrays.stream(group)
                .mapToObj(first -> prices.computeIfAbsent(first, any -> nextPrice(first, seen)))
                .toList());
    }

    /** Rounds at prices far from the latest count for little, since the power law holds only nearby. */
    private double nextPrice(int first, List<Observation> seen) {
        double latest = seen.get(seen.size() - 1).policy().prices().get(first);
        double missed = 0;
        double weights = 0;
        for (Observation observation : seen) {
            double distance =
                    elasticity * StrictMath.log(observation.policy().prices().get(first) / latest);
            double weight = StrictMath.exp(-distance * distance);
            missed += weight * (1 - observation.tally().fillRate(i -> group[i] == first)) * StrictMath.exp(distance);
            weights += weight;
        }
        double stride = StrictMath.pow(missed / weights / allowed(first), 1 / elasticity);
        return bounded(latest * Math.max(5 / LONGEST_STRIDE, Math.min(LONGEST_STRIDE, stride)));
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
