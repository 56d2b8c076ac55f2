package io.lotwheel.engine.model;

/** The time and money that it takes to set the machine up for a run. Both are infinite for a forbidden changeover. */
public record Setup(double days, double cost) {
    public static final Setup NONE = new Setup(0, 0);
    public static final Setup FORBIDDEN = new Setup(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Setup {
        if (days != Double.POSITIVE_INFINITY || cost != Double.POSITIVE_INFINITY) {
            Checks.figure("The setup time", days);
            Checks.figure("The setup cost", cost);
        }
    }

    /** Of two setups that take equally long, the dearer counts as the longer. */
    public boolean longerThan(Setup other) {
        return days > other.days || (days == other.days && cost > other.cost);
    }

    public boolean forbidden() {
        return days == Double.POSITIVE_INFINITY;
    }
}
