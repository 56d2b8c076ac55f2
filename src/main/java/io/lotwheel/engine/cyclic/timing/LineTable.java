package io.lotwheel.engine.cyclic.timing;

import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.period.PeriodRange;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.internal.LineArrays;
import java.util.List;

/** A line and the caps on its wheel, by product index, for hot loops. Every product has demand. */
public final class LineTable {
    private final Line line;
    private final SolveOptions options;
    private final SetupTable setups;
    private final double[] load;
    private final double[] holding;
    private final double[] unevenness;
    private final double[] shortestCover;
    private final double[] longestCover;
    private final double freeShare;
    private final boolean limitsLots;

    public LineTable(Line line, SolveOptions options) {
        this.line = line;
        this.options = options;
        setups = new SetupTable(line);
        LineArrays arrays = new LineArrays(line);
        load = arrays.load;
        holding = arrays.holding;
        unevenness = arrays.unevenness;
        shortestCover = arrays.shortestCover;
        longestCover = arrays.longestCover;
        freeShare = 1 - line.load();
        limitsLots =
                line.products().stream().anyMatch(product -> product.limits().restrictsLots());
    }

    public Line line() {
        return line;
    }

    public SolveOptions options() {
        return options;
    }

    public int size() {
        return load.length;
    }

    public SetupTable setups() {
        return setups;
    }

    public Setup setup(int before, int after) {
        return setups.between(before, after);
    }

    /** The distinct allowed setups for this product. */
    public List<Setup> setupsInto(int product) {
        return setups.into(product);
    }

    public double load(int product) {
        return load[product];
    }

    /** Equal lots every T days cost this times T a day to hold. */
    public double holding(int product) {
        return holding[product];
    }

    /**
     * A lot that covers e days more or less than the product's average costs this times e² more. A service level does
     * not lower it, since the backlog is as deep before every run.
     */
    public double unevenness(int product) {
        return unevenness[product];
    }

    public double shortestCover(int product) {
        return shortestCover[product];
    }

    public double longestCover(int product) {
        return longestCover[product];
    }

    /** The runs that the product's largest lot and longest interval call for in a cycle of this length. */
    public double fewestRuns(int product, double cycleDays) {
        return Math.max(1, Math.ceil(cycleDays / longestCover[product] * (1 - PeriodRange.ROUNDING)));
    }

    /** The share of the machine's time that is left for setups and idling. */
    public double freeShare() {
        return freeShare;
    }

    /** Whether any product has a limit on its lots or intervals. */
    public boolean limitsLots() {
        return limitsLots;
    }

    public boolean hasChangeovers() {
        return line.setupsDependOnOrder();
    }
}
