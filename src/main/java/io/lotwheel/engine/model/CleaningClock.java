package io.lotwheel.engine.model;

/** Counts a line's running time since its last cleaning, run by run. On a line that needs no cleaning everything fits. */
public final class CleaningClock {
    /** Rounding that is forgiven, as a share of the times compared. */
    private static final double ROUNDING = 1e-7;

    private final Line line;
    private double runningDays;

    /** @param runningDays the production time since the last cleaning */
    public CleaningClock(Line line, double runningDays) {
        this.line = line;
        this.runningDays = runningDays;
    }

    public double runningDays() {
        return runningDays;
    }

    /** Whether the line may produce for so many more days before it is cleaned. */
    public boolean fits(double days) {
        Cleaning cleaning = line.settings().cleaning();
        return cleaning == null || runningDays + days <= cleaning.afterDays() * (1 + ROUNDING);
    }

    /** Whether the time before the run holds a cleaning as well as the setup that the run needs anyway. */
    public boolean cleans(Setup setup, Run run) {
        return line.settings().cleaning() != null
                && run.start() - run.setupStart()
                        >= line.withCleaning(setup).days() * (1 - ROUNDING) - 4 * Math.ulp(run.start());
    }

    /** Counts the run, and says whether it ends before a cleaning is overdue. */
    public boolean pass(Setup setup, Run run) {
        runningDays = (cleans(setup, run) ? 0 : runningDays) + run.end() - run.start();
        return fits(0);
    }
}
