package io.lotwheel.engine.bound;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import java.util.List;

/**
 * A line's setups by product index, for hot loops. Products that no changeover tells apart as predecessors share a
 * row, so thousands of products in a few families take little room. Where the rows would far outgrow the line's own
 * list, none is kept, and each setup is looked up in the line.
 */
public final class SetupTable {
    private final SetupRows stored;
    private final Setup[][] rows;
    private final Setup[] repeats;

    public SetupTable(Line line) {
        stored = SetupRows.of(line);
        rows = stored.after;
        repeats = stored.repeats;
    }

    public int size() {
        return repeats.length;
    }

    /** Whether the rows are kept. Without them {@link #between} is some thirty times slower. */
    public boolean tabulated() {
        return rows.length > 0;
    }

    public Setup between(int before, int after) {
        if (before == after) {
            return repeats[after];
        }
        return tabulated() ? rows[before][after] : stored.line.setup(before, after);
    }

    /** The distinct allowed setups for this product, after any product, itself included. */
    public List<Setup> into(int product) {
        return stored.into(product)
                .filter(setup -> !setup.forbidden())
                .distinct()
                .toList();
    }

    /** A few setups, quickest first, such that no allowed setup for this product beats all of them on time or cost. */
    public List<Setup> efficientInto(int product) {
        return stored.efficient.get(product);
    }

    /** No run of this product has a shorter setup. Infinite if every changeover to it is forbidden. */
    public double shortestDaysInto(int product) {
        List<Setup> efficient = efficientInto(product);
        return efficient.isEmpty() ? Double.POSITIVE_INFINITY : efficient.get(0).days();
    }
}
