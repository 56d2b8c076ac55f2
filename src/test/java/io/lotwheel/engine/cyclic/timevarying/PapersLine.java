package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.Line;

/** The papers' lines, with the lowest cost in the papers and our baseline from a minute of plain simulated annealing. */
public enum PapersLine {
    BOMBERGER("Bomberger", "bomberger", 0, 1, "32.07", 31.891),
    BOMBERGER_92("Bomberger at load 0.92", "bomberger", 0.92, 1, "33.11", 32.545),
    BOMBERGER_95("Bomberger at load 0.95", "bomberger", 0.95, 1, "49.79", 35.337),
    BOMBERGER_97("Bomberger at load 0.97", "bomberger", 0.97, 1, "71.39", 47.399),
    BOMBERGER_99("Bomberger's original costs at load 0.99", "bomberger-99", 0, 1, "none", 124.066),
    PINTO_MABERT_FIXED("Pinto and Mabert, fixed setups", "pinto-mabert-fixed", 0, 435, "243,879", 238_720),
    PINTO_MABERT_VARIABLE("Pinto and Mabert, variable setups", "pinto-mabert-variable", 0, 435, "226,567", 224_279);

    private final String title;
    private final String table;
    private final double load;
    private final int days;
    private final String published;
    private final double baseline;

    /** A load of zero leaves the table as it is. The costs are for this many days. */
    PapersLine(String title, String table, double load, int days, String published, double baseline) {
        this.title = title;
        this.table = table;
        this.load = load;
        this.days = days;
        this.published = published;
        this.baseline = baseline;
    }

    public String title() {
        return title;
    }

    public Line line() {
        return load == 0 ? Lines.example(table) : Lines.atLoad(Lines.example(table), load);
    }

    public String published() {
        return published;
    }

    public double baseline() {
        return baseline;
    }

    public int decimals() {
        return days == 1 ? 3 : 0;
    }

    public double costOf(Solution plan) {
        return days * plan.costPerDay();
    }

    /** Whether the plan's cost, rounded as the baseline is, is no higher. */
    public boolean baselineReachedBy(Solution plan) {
        return costOf(plan) < baseline + 0.5 * Math.pow(10, -decimals());
    }
}
