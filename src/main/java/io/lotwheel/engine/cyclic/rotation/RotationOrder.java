package io.lotwheel.engine.cyclic.rotation;

import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.rotation.RotationCost.Totals;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.engine.search.Effort;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The best order found for running every product once. If none meets the limits, it is the one that comes nearest. */
public final class RotationOrder {
    private static final int PRICES_TRIED = 4;
    private static final double SHARE_BEFORE_A_PROOF = 0.2;
    /** At each price: for a rotation that is the plan, and for one that only starts another search. */
    private static final int KICKS_PER_PRODUCT = 150;

    private static final int KICKS_PER_PAIR = 3;
    private static final int KICKS_PER_PRODUCT_OF_A_START = 10;

    /** Enough for one descent on a line of some hundred products, so that an empty budget gives a fair order too. */
    private static final long STEPS_ALWAYS_SPENT = 500_000;

    final RotationCost costs;
    private final Line line;
    private final Budget budget;
    private int[] order;
    private Totals totals;
    private boolean proven;

    private RotationOrder(Line line, SolveOptions options, Budget budget) {
        this.line = line;
        this.budget = budget;
        costs = new RotationCost(line, options);
        order = IntStream.range(0, line.size()).toArray();
        totals = costs.totals(order);
    }

    /** A good order, for another search to start from. */
    public static RotationOrder find(Line line, SolveOptions options, Budget budget) {
        return find(line, options, budget, KICKS_PER_PRODUCT_OF_A_START);
    }

    static RotationOrder findBest(Line line, SolveOptions options, Budget budget) {
        return find(line, options, budget, Math.max(KICKS_PER_PRODUCT, KICKS_PER_PAIR * line.size()));
    }

    private static RotationOrder find(Line line, SolveOptions options, Budget budget, int kicksPerProduct) {
        RotationOrder found = new RotationOrder(line, options, budget);
        found.proven = !line.setupsDependOnOrder() || line.size() <= 2 || found.search(kicksPerProduct);
        return found;
    }

    /** Product indexes, starting with the line's first. */
    public int[] order() {
        int[] turned = order.clone();
        int first =
                IntStream.range(0, turned.length).filter(at -> turned[at] == 0).sum();
        Orders.exchange(turned, 0, first, turned.length);
        return turned;
    }

    Totals totals() {
        return totals;
    }

    boolean proven() {
        return proven;
    }

    private boolean search(int kicksPerProduct) {
        boolean provable = line.size() <= OrderProof.MOST_PRODUCTS;
        improve(
                provable ? budget.share(SHARE_BEFORE_A_PROOF) : budget,
                provable ? line.size() : kicksPerProduct * line.size());
        return provable && !budget.exhausted() && new OrderProof(costs, totals, new Effort(budget), this::offer).run();
    }

    /** Weighs time against cost at a price, and moves that price towards the one that the best order implies. */
    private void improve(Budget allowed, int kicks) {
        Setup worst = line.setupCeiling();
        Candidates candidates = new Candidates(line, costs.setups);
        double evenPrice = worst.cost() > 0 && worst.days() > 0 ? worst.cost() / worst.days() : 1;
        SplittableRandom random = new SplittableRandom(allowed.seed());
        TourImprover first = new TourImprover(costs.setups, candidates, evenPrice, worst);
        int[] tour = first.improve(
                first.nearestNeighbour(), 0, random, new Effort(Budget.ofSteps(STEPS_ALWAYS_SPENT)), this::offer);
        double tooLow = evenPrice * 1e-6;
        double tooHigh = evenPrice * 1e6;
        double price = evenPrice;
        for (int round = 0; round < PRICES_TRIED && !allowed.exhausted(); round++) {
            Totals last = costs.totals(tour);
            boolean tooSlow = costs.cycles(last.days()).isEmpty();
            double implied = tooSlow ? 30 * price : Math.max(costs.priceOfTime(last), evenPrice * 1e-5);
            if (round > 0 && Math.abs(implied - price) > 0.05 * price) {
                tooLow = implied > price ? price : tooLow;
                tooHigh = implied < price ? price : tooHigh;
            }
            price = implied > tooLow && implied < tooHigh ? implied : Math.sqrt(tooLow * tooHigh);
            Effort effort = new Effort(allowed.share(1.0 / (PRICES_TRIED - round)));
            tour = new TourImprover(costs.setups, candidates, price, worst)
                    .improve(tour, kicks, random, effort, this::offer);
        }
    }

    private void offer(int[] candidate) {
        Totals its = costs.totals(candidate);
        if (costs.preference().compare(its, totals) < 0) {
            order = candidate.clone();
            totals = its;
            if (Double.isFinite(costs.rank(its))) {
                double cost = costs.cycles(its.days()).cost(its.cost(), costs.holding);
                budget.report("Ordering the changeovers", cost + line.safetyStockCostPerDay());
            }
        }
    }
}
