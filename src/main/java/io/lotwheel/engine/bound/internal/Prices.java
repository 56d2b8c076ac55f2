package io.lotwheel.engine.bound.internal;

/** A point of the dual problem that {@link FlowBound} states. It need not be feasible. */
final class Prices {
    /** Φ, by the class that a pause reaches and then the class whose pause it is. Zero where the two are the same. */
    final double[][] surcharge;

    /** m: what every run of a class pays. */
    final double[] base;

    /** u: the multipliers of the flow's balance at each class. */
    final double[] potential;

    /** V: what a day at each class is worth to all the pauses that it lengthens. It follows from the prices. */
    final double[] dayValue;

    /** ν: the multiplier of the time that is left for setups and idling. */
    double freeDayValue;

    Prices(int classes) {
        surcharge = new double[classes][classes];
        base = new double[classes];
        potential = new double[classes];
        dayValue = new double[classes];
    }

    /** Makes this the weighted sum of two points, of which it may be one. */
    void combine(double weight, Prices one, double otherWeight, Prices other) {
        for (int place = 0; place < base.length; place++) {
            combine(surcharge[place], weight, one.surcharge[place], otherWeight, other.surcharge[place]);
        }
        combine(base, weight, one.base, otherWeight, other.base);
        combine(potential, weight, one.potential, otherWeight, other.potential);
        combine(dayValue, weight, one.dayValue, otherWeight, other.dayValue);
        freeDayValue = weight * one.freeDayValue + otherWeight * other.freeDayValue;
    }

    private static void combine(double[] sum, double weight, double[] one, double otherWeight, double[] other) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = weight * one[i] + otherWeight * other[i];
        }
    }

    /** What a changeover pays out: m(to) + Σ (Φ(from) − Φ(to))⁺. */
    double payout(int from, int to) {
        double[] before = surcharge[from];
        double[] after = surcharge[to];
        double twice = 0;
        for (int payer = 0; payer < before.length; payer++) {
            double fall = before[payer] - after[payer];
            twice += fall + Math.abs(fall);
        }
        return base[to] + twice / 2;
    }

    /** What an allowed changeover has to pay out of: its cost, the value of its time, and the fall in potential. */
    double income(ClassGraph graph, int from, int to) {
        double priceOfTime = (dayValue[from] + dayValue[to]) / 2 - freeDayValue;
        return graph.cost[from][to] + graph.days[from][to] * priceOfTime + potential[from] - potential[to];
    }
}
