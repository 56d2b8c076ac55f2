package io.lotwheel.engine.bound.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The primal side of {@link PrimalDual}: changeovers a day x on each arc, and the part y ≤ x of them that each class's
 * pauses take. Only arcs that carry flow or whose constraint is violated are kept, as in column generation.
 */
final class Flows {
    private static final class Arc {
        final int from;
        final int to;
        final double[] taken;
        double flow;

        Arc(int from, int to, int classes) {
            this.from = from;
            this.to = to;
            taken = new double[classes];
        }
    }

    private final ClassGraph graph;
    private final List<Arc> arcs = new ArrayList<>();
    private final boolean[][] kept;

    /** By place and then by payer: the payer's pauses a day that turn back there. */
    final double[][] turning;

    final double[] inflow;
    final double[] outflow;

    /** Each changeover's time counts half at either end. */
    final double[] setupShare;

    /** The kept arcs at each class, loops aside. */
    final int[] degree;

    Flows(ClassGraph graph) {
        this.graph = graph;
        kept = new boolean[graph.size][graph.size];
        turning = new double[graph.size][graph.size];
        inflow = new double[graph.size];
        outflow = new double[graph.size];
        setupShare = new double[graph.size];
        degree = new int[graph.size];
    }

    int arcs() {
        return arcs.size();
    }

    /** Drops the arcs without flow, and adds each class's loop and its tightest arcs in and out. */
    void renew(Prices prices) {
        arcs.removeIf(arc -> arc.flow == 0);
        Arrays.stream(kept).forEach(row -> Arrays.fill(row, false));
        arcs.forEach(arc -> kept[arc.from][arc.to] = true);
        double[][] slack = new double[graph.size][graph.size];
        for (int from = 0; from < graph.size; from++) {
            for (int to = 0; to < graph.size; to++) {
                slack[from][to] = kept[from][to] || !graph.allows(from, to)
                        ? Double.POSITIVE_INFINITY
                        : prices.income(graph, from, to) - prices.payout(from, to);
            }
        }
        for (int node = 0; node < graph.size; node++) {
            int to = node;
            int from = node;
            keep(node, node);
            slack[node][node] = Double.POSITIVE_INFINITY;
            for (int other = 0; other < graph.size; other++) {
                to = slack[node][other] < slack[node][to] ? other : to;
                from = slack[other][node] < slack[from][node] ? other : from;
            }
            keep(node, to);
            keep(from, node);
            slack[node][to] = Double.POSITIVE_INFINITY;
            slack[from][node] = Double.POSITIVE_INFINITY;
        }
        Arrays.fill(degree, 0);
        for (Arc arc : arcs) {
            degree[arc.from] += arc.from == arc.to ? 0 : 1;
            degree[arc.to] += arc.from == arc.to ? 0 : 1;
        }
    }

    private void keep(int from, int to) {
        if (!kept[from][to] && graph.allows(from, to)) {
            kept[from][to] = true;
            arcs.add(new Arc(from, to, from == to ? 0 : graph.size));
        }
    }

    /** A gradient step of this length, projected onto 0 ≤ y ≤ x. */
    void step(Prices prices, double length) {
        Arrays.stream(turning).forEach(row -> Arrays.fill(row, 0));
        Arrays.fill(inflow, 0);
        Arrays.fill(outflow, 0);
        Arrays.fill(setupShare, 0);
        for (Arc arc : arcs) {
            double[] taken = arc.taken;
            double[] before = prices.surcharge[arc.from];
            double[] after = prices.surcharge[arc.to];
            for (int payer = 0; payer < taken.length; payer++) {
                taken[payer] += length * (before[payer] - after[payer]);
            }
            double slack = prices.income(graph, arc.from, arc.to) - prices.base[arc.to];
            double flow = project(arc.flow - length * slack, arc);
            double[] leaving = turning[arc.from];
            double[] reaching = turning[arc.to];
            for (int payer = 0; payer < taken.length; payer++) {
                double within = (flow + Math.abs(taken[payer]) - Math.abs(taken[payer] - flow)) / 2;
                taken[payer] = within;
                leaving[payer] += within;
                reaching[payer] -= within;
            }
            arc.flow = flow;
            outflow[arc.from] += flow;
            inflow[arc.to] += flow;
            setupShare[arc.from] += flow * graph.days[arc.from][arc.to] / 2;
            setupShare[arc.to] += flow * graph.days[arc.from][arc.to] / 2;
        }
    }

    /** Solves x = wanted + Σ (y − x)⁺ by Newton's method from the arc's last flow, which ends in a few steps. */
    private static double project(double wanted, Arc arc) {
        double flow = arc.flow;
        for (int above, last = -1, round = 0; round <= arc.taken.length + 1; last = above, round++) {
            double sum = 0;
            above = 0;
            for (double taken : arc.taken) {
                if (taken > flow) {
                    sum += taken;
                    above++;
                }
            }
            if (above == last) {
                break;
            }
            flow = Math.max(0, (wanted + sum) / (1 + above));
        }
        return flow;
    }

    /** Σ s² over the kept arcs. */
    double squaredDays() {
        double sum = 0;
        for (Arc arc : arcs) {
            sum += graph.days[arc.from][arc.to] * graph.days[arc.from][arc.to];
        }
        return sum;
    }

    /** A class's mean inflow over a changeover's mean payout: the unit of the steps. Not a number without flow. */
    double flowPerPrice(Prices prices) {
        double flow = 0;
        double paid = 0;
        for (Arc arc : arcs) {
            if (arc.from != arc.to) {
                flow += arc.flow;
                paid += arc.flow * prices.payout(arc.from, arc.to);
            }
        }
        return flow / graph.size / (paid / flow);
    }
}
