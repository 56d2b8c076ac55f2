package io.lotwheel.engine.bound.internal;

import java.util.Arrays;

/**
 * Chambolle and Pock's primal-dual hybrid gradient method, with diagonal preconditioning, on the saddle point that
 * {@link FlowBound} states. Flows take a projected step against the extrapolated prices, and prices take a step against
 * the flows that is implicit in the concave values.
 */
final class PrimalDual {
    /** The step of the flows, in units of flow over price. */
    private static final double FLOW_STEP = 0.2;

    /** Each block of prices takes this share of the longest step that would be stable for it alone. */
    private static final double SURCHARGE_STEP = 0.45;

    private static final double OTHER_STEPS = 0.25;

    /** A square root is far from its tangent, so no price falls by more than this share in one step. */
    private static final double STEEPEST_FALL = 0.5;

    /** The unit of the steps follows the flows by at most this factor at a time. */
    private static final double FASTEST_RESCALING = 1.3;

    private static final double STRICTNESS_STEP = 1.15;
    private static final double MOST_STRICTNESS = 30;

    private final ClassGraph graph;
    private final Flows flows;
    private final Prices prices;
    private final Prices former;
    private final Prices extrapolated;
    private final double[] idleShare;
    private final double[] timeAt;
    private final double[] rateAt;

    /** How far each class's day value moves in one step for each day more that is spent there. */
    private final double[] response;

    private double unit;
    private double strictness = 1;
    private double squaredDays;

    /** Starts from the capacitated bound's price of time. */
    PrimalDual(ClassGraph graph, double priceOfTime) {
        this.graph = graph;
        flows = new Flows(graph);
        prices = new Prices(graph.size);
        former = new Prices(graph.size);
        extrapolated = new Prices(graph.size);
        idleShare = new double[graph.size];
        timeAt = new double[graph.size];
        rateAt = new double[graph.size];
        response = new double[graph.size];
        double usualPrice = usualPrice(priceOfTime);
        double usualFlow = 0;
        double dayValue = 0;
        for (int to = 0; to < graph.size; to++) {
            prices.base[to] = usualPrice;
            for (int from = 0; from < graph.size; from++) {
                prices.base[to] = Math.min(prices.base[to], graph.priced(from, to, priceOfTime));
            }
            ProductClass members = graph.classes[to];
            members.setBase(prices.base[to]);
            if (members.holdsStock()) {
                members.share(0);
                dayValue += members.value;
                members.share(usualPrice);
                usualFlow += 1 / members.pause / graph.size;
            }
        }
        unit = usualFlow / usualPrice;
        Arrays.fill(prices.dayValue, dayValue);
        Arrays.fill(response, Double.POSITIVE_INFINITY);
        prices.freeDayValue = dayValue - priceOfTime;
        extrapolated.combine(1, prices, 0, prices);
    }

    /** The mean allowed changeover, with time at a price that is above zero even where capacity seems not to bind. */
    private double usualPrice(double priceOfTime) {
        double cost = 0;
        double days = 0;
        int count = 0;
        for (int from = 0; from < graph.size; from++) {
            for (int to = 0; to < graph.size; to++) {
                if (graph.allows(from, to)) {
                    cost += graph.priced(from, to, priceOfTime);
                    days += graph.days[from][to];
                    count++;
                }
            }
        }
        double weight = 0;
        for (ProductClass members : graph.classes) {
            members.setBase(1);
            if (members.holdsStock()) {
                members.share(0);
                weight += members.sharedWeight;
            }
        }
        double rotationDays = graph.size * days / count / graph.freeShare;
        return Math.max(cost / count, weight * rotationDays * rotationDays / graph.size / graph.size);
    }

    Prices prices() {
        return prices;
    }

    /** Longer steps for the flows keep the prices nearer to feasible, and shorter ones let them climb faster. */
    void favourFeasibility(boolean more) {
        strictness = more
                ? Math.min(MOST_STRICTNESS, strictness * STRICTNESS_STEP)
                : Math.max(1, strictness / STRICTNESS_STEP);
    }

    /** Renews the arcs and the unit of the steps, and returns the arithmetic that it took. */
    long renew() {
        double measured = strictness * flows.flowPerPrice(prices);
        if (measured > 0 && Double.isFinite(measured)) {
            unit = Math.min(Math.max(measured, unit / FASTEST_RESCALING), unit * FASTEST_RESCALING);
        }
        flows.renew(prices);
        squaredDays = flows.squaredDays();
        return (long) graph.size * graph.size * graph.size;
    }

    /** One iteration. Returns the arithmetic that it took. */
    long step() {
        flows.step(extrapolated, FLOW_STEP * unit);
        former.combine(1, prices, 0, prices);
        stepIdleTime();
        Arrays.fill(prices.dayValue, 0);
        Arrays.fill(response, 0);
        long work = 5L * flows.arcs();
        for (int payer = 0; payer < graph.size; payer++) {
            stepSurcharges(payer);
            stepBase(payer);
            work += 10 + graph.classes[payer].size;
        }
        extrapolated.combine(2, prices, -1, former);
        return work * graph.size;
    }

    /** Idle time and ν move together, by Newton's method on a convex function with one corner for each class. */
    private void stepIdleTime() {
        double left = graph.freeShare - Arrays.stream(flows.setupShare).sum();
        double inertia = FLOW_STEP * unit * squaredDays / OTHER_STEPS + Double.MIN_NORMAL;
        double[] step = new double[graph.size];
        double[] threshold = new double[graph.size];
        double value = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < graph.size; place++) {
            step[place] = OTHER_STEPS / response[place];
            threshold[place] = extrapolated.dayValue[place]
                    - graph.classes[place].repeatDiscount()
                    - (step[place] > 0 ? idleShare[place] / step[place] : 0);
            value = Math.max(value, threshold[place]);
        }
        for (int idling, last = -1, round = 0; round <= graph.size + 1; last = idling, round++) {
            double sum = inertia * former.freeDayValue + left;
            double slope = inertia;
            idling = 0;
            for (int place = 0; place < graph.size; place++) {
                if (threshold[place] <= value) {
                    sum += step[place] * threshold[place];
                    slope += step[place];
                    idling++;
                }
            }
            if (idling == last || slope <= Double.MIN_NORMAL) {
                break;
            }
            value = sum / slope;
        }
        prices.freeDayValue = value;
        for (int place = 0; place < graph.size; place++) {
            idleShare[place] = step[place] * Math.max(0, value - threshold[place]);
            timeAt[place] = graph.classes[place].load + flows.setupShare[place] + idleShare[place];
        }
    }

    private void stepSurcharges(int payer) {
        ProductClass members = graph.classes[payer];
        for (int place = 0; place < graph.size && members.holdsStock(); place++) {
            double surcharge = prices.surcharge[place][payer];
            members.share(surcharge);
            double rate = 1 / members.pause;
            double paid = members.sharedWeight * members.pause * members.pause;
            double wanted = timeAt[place] * rate;
            double inertia = FLOW_STEP * unit * flows.degree[place] / SURCHARGE_STEP + wanted / (2 * paid);
            double change = place == payer ? 0 : (wanted - flows.turning[place][payer]) / inertia;
            change = Math.max(change, -Math.min(surcharge, STEEPEST_FALL * paid));
            prices.surcharge[place][payer] += change;
            prices.dayValue[place] += members.value + rate * change;
            response[place] += rate * rate / inertia;
            rateAt[place] = rate;
        }
    }

    private void stepBase(int own) {
        ProductClass members = graph.classes[own];
        double base = prices.base[own];
        double inertia = FLOW_STEP * unit * (flows.degree[own] + 1) / OTHER_STEPS;
        double runs = members.runsPerDay(timeAt, rateAt);
        if (graph.priced(own, own, 1) > 0) {
            double least = base + 1e-9 * runs / inertia + Double.MIN_NORMAL;
            double change = (runs - flows.inflow[own]) / (inertia + runs / (2 * least));
            prices.base[own] += Math.max(change, -STEEPEST_FALL * base);
        }
        prices.potential[own] += (flows.outflow[own] - flows.inflow[own]) / inertia;
        members.setBase(prices.base[own]);
    }
}
