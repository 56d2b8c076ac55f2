package io.lotwheel.engine.bound.internal;

import io.lotwheel.engine.search.internal.Bisection;
import java.util.Arrays;

/**
 * Turns any prices into a proven bound, so that the bound does not rest on how well they were optimised. All prices are
 * scaled by the largest z² ≤ 1 at which no cycle of changeovers pays out more than it takes in, as Bellman and Ford's
 * algorithm shows. Values of time then scale by z.
 */
final class Certificate {
    private static final int HALVINGS = 14;

    /** The potentials start near their goal, so that more passes than this are taken for a negative cycle. */
    private static final int MOST_PASSES = 20;

    private static final double ROUNDING = 1e-13;

    private final ClassGraph graph;
    private final Prices prices;
    private final double[][] payout;
    private final double[][] timeValue;
    private final double[] potential;

    /** The parts of the bound that scale with z and with z². */
    private double values;

    private double shifts;

    Certificate(ClassGraph graph, Prices given) {
        this.graph = graph;
        prices = new Prices(graph.size);
        prices.combine(1, given, 0, given);
        potential = prices.potential;
        addUpValues();
        payout = new double[graph.size][graph.size];
        timeValue = new double[graph.size][graph.size];
        for (int from = 0; from < graph.size; from++) {
            for (int to = 0; to < graph.size; to++) {
                if (graph.allows(from, to)) {
                    payout[from][to] = prices.payout(from, to);
                    timeValue[from][to] = graph.days[from][to]
                            * (Math.max(prices.dayValue[from], prices.dayValue[to]) - prices.freeDayValue);
                }
            }
        }
    }

    private void addUpValues() {
        Arrays.fill(prices.dayValue, 0);
        for (int payer = 0; payer < graph.size; payer++) {
            ProductClass members = graph.classes[payer];
            members.setBase(prices.base[payer]);
            double highest = 0;
            for (int place = 0; place < graph.size && members.holdsStock(); place++) {
                members.share(prices.surcharge[place][payer]);
                prices.dayValue[place] += members.value;
                highest = Math.max(highest, prices.surcharge[place][payer]);
            }
            values -= members.valueOutsidePauses(highest);
            shifts += members.shiftsPerDay();
        }
        for (int place = 0; place < graph.size; place++) {
            ProductClass members = graph.classes[place];
            values += members.load * prices.dayValue[place];
            prices.freeDayValue = Math.min(prices.freeDayValue, prices.dayValue[place] - members.repeatDiscount());
        }
        values += graph.freeShare * prices.freeDayValue;
    }

    /** What the prices would prove if they were feasible as they stand. */
    double claim() {
        return values - shifts;
    }

    /** No schedule costs less a day, safety stock aside. */
    double bound() {
        double scale = Double.isFinite(claim()) ? Bisection.edge(0, 1, HALVINGS, this::feasible) : 0;
        return scale == 0 ? 0 : scale * values - scale * scale * shifts;
    }

    private boolean feasible(double scale) {
        double[] distance = Arrays.stream(potential).map(u -> u * scale * scale).toArray();
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            boolean settled = true;
            for (int from = 0; from < graph.size; from++) {
                for (int to = 0; to < graph.size; to++) {
                    double weight = graph.cost[from][to] + scale * (timeValue[from][to] - scale * payout[from][to]);
                    if (!(distance[from] + weight >= distance[to] - ROUNDING * Math.abs(distance[to]))) {
                        distance[to] = distance[from] + weight;
                        settled = false;
                    }
                }
            }
            if (settled) {
                return true;
            }
        }
        return false;
    }
}
