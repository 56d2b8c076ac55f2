package io.lotwheel.engine.bound.internal;

import io.lotwheel.engine.bound.LowerBound;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import java.util.Arrays;
import java.util.Optional;

/**
 * A lower bound from the Lagrangian dual of a multi-commodity flow, derived in docs/methods-changeovers.md. Each changeover's cost
 * is paid out to the pauses that it falls in. A pause of product i that reaches class a has been paid at least φᵢ(a) by
 * its end, so each of its days there is worth 2√(Wᵢ·φᵢ(a)). With V(a) the sum of those values:
 *
 * <pre>
 * maximise    Σ ρ(a)·V(a) + (1 − Σρ)·ν − each product's value in its own production
 * subject to  m(b) + Σᵢ (φᵢ(a) − φᵢ(b))⁺ ≤ cost(a,b) + days(a,b)·(V − ν) + u(a) − u(b)   for every changeover
 *             ν ≤ V(a)                                                                  for idling anywhere
 * </pre>
 *
 * {@link PrimalDual} improves the prices, and a {@link Certificate} proves a bound from them wherever it stops.
 */
public final class FlowBound {
    /** Its work grows with the cube of the classes. */
    private static final int MOST_CLASSES = 300;

    private static final int ITERATIONS_PER_RENEWAL = 10;
    private static final int RENEWALS_PER_CERTIFICATE = 6;

    /** The work is done when the proven bound is this near to what the prices claim, and that has stopped moving. */
    private static final double CONVERGED = 5e-4;

    /** Infeasibility matters more than climbing when it costs more than the climb of this many rounds. */
    private static final double ROUNDS_AHEAD = 20;

    private static final int MOST_CERTIFICATES = 100;
    private static final int ARITHMETIC_PER_STEP = 500;

    /** The work of the group bound, for each pair of products. */
    private static final int GROUP_ARITHMETIC = 100;

    private FlowBound() {}

    /** The best bound for the line that the budget allows, safety stock included. It is never below the capacitated. */
    public static double costPerDay(Line line, Budget budget) {
        LowerBound simple = LowerBound.of(line);
        Line made = line.withDemandOnly();
        Optional<ClassGraph> graph =
                !made.setupsDependOnOrder() || made.size() < 2 ? Optional.empty() : ClassGraph.of(made, MOST_CLASSES);
        double flow = graph.filter(it -> Arrays.stream(it.classes).anyMatch(ProductClass::holdsStock))
                .map(it -> ascend(it, simple.capacityPrice(), budget))
                .orElse(0.0);
        // Without changeovers there are no groups to work out, and so nothing to charge.
        boolean groupsWorthTrying = made.size() <= MOST_CLASSES
                || !made.setupsDependOnOrder()
                || (graph.isEmpty()
                        && budget.spend((long) made.size() * made.size() * GROUP_ARITHMETIC / ARITHMETIC_PER_STEP));
        return Math.max(
                groupsWorthTrying ? simple.costPerDay() : simple.capacitatedCostPerDay(),
                flow + line.safetyStockCostPerDay());
    }

    private static double ascend(ClassGraph graph, double priceOfTime, Budget budget) {
        PrimalDual method = new PrimalDual(graph, priceOfTime);
        double best = 0;
        double lastClaim = 0;
        for (int round = 0; round < MOST_CERTIFICATES && !budget.exhausted(); round++) {
            Certificate certificate = new Certificate(graph, meanOfNextPrices(graph, method, budget));
            double claim = certificate.claim();
            double bound = certificate.bound();
            best = bound > best ? bound : best;

            if (!(Math.max(claim - best, Math.abs(claim - lastClaim)) > CONVERGED * best)) {
                break;
            }
            method.favourFeasibility(claim - bound > ROUNDS_AHEAD * (claim - lastClaim));
            lastClaim = claim;
        }
        return best;
    }

    /** The iterates circle round the optimum, so their mean is much nearer to feasible than any one of them. */
    private static Prices meanOfNextPrices(ClassGraph graph, PrimalDual method, Budget budget) {
        Prices mean = new Prices(graph.size);
        boolean more = true;
        for (int done = 0; done < ITERATIONS_PER_RENEWAL * RENEWALS_PER_CERTIFICATE && more; done++) {
            long work = done % ITERATIONS_PER_RENEWAL == 0 ? method.renew() : 0;
            work += method.step();
            mean.combine(done / (done + 1.0), mean, 1 / (done + 1.0), method.prices());
            more = budget.spend(1 + work / ARITHMETIC_PER_STEP);
        }
        return mean;
    }
}
