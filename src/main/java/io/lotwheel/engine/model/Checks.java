package io.lotwheel.engine.model;

/** The range checks that the model's constructors share. */
final class Checks {
    private Checks() {}

    static void notNegative(String what, double value) {
        if (!Double.isFinite(value) || value < 0) {
            throw new PlanningException(what + " must be zero or more, but is " + Figures.plain(value) + ".");
        }
    }

    static void positive(String what, double value) {
        if (!Double.isFinite(value) || value <= 0) {
            throw new PlanningException(what + " must be above zero, but is " + Figures.plain(value) + ".");
        }
    }

    /** For an upper limit, where infinity means that there is none. */
    static void positiveOrUnlimited(String what, double value) {
        if (value != Double.POSITIVE_INFINITY) {
            positive(what, value);
        }
    }
}
