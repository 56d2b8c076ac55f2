package io.lotwheel.engine.cyclic.period;

import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Tells a planner which limits to look at when no wheel meets them all. */
public final class Restrictions {
    private Restrictions() {}

    /** A sentence that names the tightest limit of each kind. Every product of this line has demand. */
    public static String describe(Line line, SolveOptions options) {
        List<String> parts = new ArrayList<>();
        line.products().stream()
                .filter(product -> Double.isFinite(product.longestCoverDays()))
                .min(Comparator.comparingDouble(Product::longestCoverDays))
                .ifPresent(product -> parts.add("product " + product.code() + " must run at least every "
                        + plain(product.longestCoverDays()) + " days"));
        line.products().stream()
                .filter(product -> product.shortestCoverDays() > 0)
                .max(Comparator.comparingDouble(Product::shortestCoverDays))
                .ifPresent(product -> parts.add("the smallest lot of product " + product.code() + " lasts "
                        + plain(product.shortestCoverDays()) + " days"));
        if (Double.isFinite(options.maxCycleDays())) {
            parts.add("the cycle may last at most " + plain(options.maxCycleDays()) + " days");
        }
        if (options.maxRuns() < Integer.MAX_VALUE) {
            parts.add("the cycle may have at most " + options.maxRuns() + " runs");
        }
        if (options.snapped()) {
            parts.add("the period must be a multiple of " + plain(options.periodStepDays()) + " days");
        }
        if (line.forbidsChangeovers()) {
            parts.add("some changeovers are forbidden");
        }
        return "The tightest limits: " + String.join("; ", parts) + ".";
    }
}
