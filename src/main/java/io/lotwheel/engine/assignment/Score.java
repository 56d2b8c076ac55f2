package io.lotwheel.engine.assignment;

/**
 * How good some lines are. Less trouble always beats a lower cost, which leads a search out of an overload.
 *
 * @param trouble zero if every line can be planned, and otherwise the larger the fuller those lines are that cannot
 */
record Score(double trouble, double costPerYear) implements Comparable<Score> {
    static final Score ZERO = new Score(0, 0);

    private static final double ROUNDING = 1e-9;

    static Score ofCost(double perYear) {
        return new Score(0, perYear);
    }

    /** The square makes two slight overloads better than one heavy one. */
    static Score unplannable(double load) {
        return new Score(load * load + ROUNDING * 1000, 0);
    }

    boolean plannable() {
        return trouble == 0;
    }

    Score plus(Score other) {
        return new Score(trouble + other.trouble, costPerYear + other.costPerYear);
    }

    /** Better by more than rounding, so that nothing moves for a tie. */
    boolean beats(Score other) {
        return trouble < other.trouble - ROUNDING
                || (trouble <= other.trouble && costPerYear < other.costPerYear * (1 - ROUNDING));
    }

    @Override
    public int compareTo(Score other) {
        return trouble != other.trouble
                ? Double.compare(trouble, other.trouble)
                : Double.compare(costPerYear, other.costPerYear);
    }
}
