package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.Line;

/** The best known costs of the papers' lines with unequal lots, from a minute of plain simulated annealing each. */
public enum BestKnown {
    BOMBERGER("Bomberger", "bomberger", 0, 1, 31.891),
    BOMBERGER_92("Bomberger at load 0.92", "bomberger", 0.92, 1, 32.545),
    BOMBERGER_95("Bomberger at load 0.95", "bomberger", 0.95, 1, 35.337),
    BOMBERGER_97("Bomberger at load 0.97", "bomberger", 0.97, 1, 47.399),
    BOMBERGER_99("Bomberger's original costs at load 0.99", "bomberger-99", 0, 1, 124.066),
    PINTO_MABERT_FIXED("Pinto and Mabert, fixed setups", "pinto-mabert-fixed", 0, 435, 238_720),
    PINTO_MABERT_VARIABLE("Pinto and Mabert, variable setups", "pinto-mabert-variable", 0, 435, 224_279);

    private final String title;
    private final String table;
    private final double load;
    private final int days;
    private final double cost;

    /** A load of zero leaves the table as it is. The cost is for this many days. */
    BestKnown(String title, String table, double load, int days, double cost) {
        this.title = title;
        this.table = table;
        this.load = load;
        this.days = days;
        this.cost = cost;
    }

    public String title() {
        return title;
    }

    public Line line() {
        return load == 0 ? Lines.example(table) : Lines.atLoad(Lines.example(table), load);
    }

    public double cost() {
        return cost;
    }

    public int decimals() {
        return days == 1 ? 3 : 0;
    }

    public double costOf(Solution plan) {
        return days * plan.costPerDay();
    }

    /** Whether the plan's cost, rounded as the known one is, is no higher. */
    public boolean metBy(Solution plan) {
        return costOf(plan) < cost + 0.5 * Math.pow(10, -decimals());
    }
}
