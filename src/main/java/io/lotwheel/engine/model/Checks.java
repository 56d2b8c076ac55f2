package io.lotwheel.engine.model;

/** The range within which the engine plans, and the checks that its constructors share. */
public final class Checks {
    public static final double LARGEST = 1e15;
    public static final double SMALLEST = 1e-15;

    private Checks() {}

    /** For master data: zero, or a size with which the engine's products and quotients stay finite. */
    public static void figure(String what, double value) {
        if (value > LARGEST) {
            throw new PlanningException(what + " is " + value + ", which is too large. It may be 1e15 at most.");
        }
        notNegative(what, value);
        if (value > 0 && value < SMALLEST) {
            throw new PlanningException(what + " is " + value + ", which is too small. Write 0, or at least 1e-15.");
        }
    }

    static void positiveFigure(String what, double value) {
        positive(what, value);
        figure(what, value);
    }

    static void share(String what, double value) {
        positiveFigure(what, value);
        if (value > 1) {
            throw new PlanningException(
                    what + " is a share of at most 1, but is " + Figures.plain(value) + ". Write 95% as 0.95.");
        }
    }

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
            positiveFigure(what, value);
        }
    }
}
