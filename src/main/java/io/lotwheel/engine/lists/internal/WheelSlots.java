package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.Cleaning;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.model.StockCurve;
import io.lotwheel.engine.model.internal.LotSizes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An approved wheel on today's line, as arrays. A slot is one of its runs. Runs of products that have left the line are
 * no slots. One instance serves many lists, from any thread.
 */
final class WheelSlots {
    /** Up to so many products, each setup is looked up once. */
    private static final int MOST_PRODUCTS_CACHED = 1000;

    final Line line;
    final double cycleDays;
    final int count;
    final int[] product;
    final double[] start;

    /** The time before a slot's setup in which the machine neither produces nor changes over. */
    final double[] idle;

    /** The days from a slot's start to the next start of its product. */
    final double[] cover;

    /** By product: Σ cover² / cycle, which is its interval if its runs are even. Zero if it has no slot. */
    final double[] interval;

    /** By product: zero, or the deepest backlog that the wheel plans for it, as a negative stock. */
    final double[] plannedBacklog;

    final LotSizes[] sizes;
    private final @Nullable Setup[] setups;

    WheelSlots(Line line, Schedule wheel) {
        this.line = line;
        cycleDays = wheel.cycleDays();
        List<Run> runs =
                wheel.runs().stream().filter(run -> line.has(run.product())).toList();
        if (runs.isEmpty()) {
            throw new PlanningException("The wheel makes none of the line's products. Make a new plan.");
        }
        count = runs.size();
        int size = line.size();
        setups = new Setup[size <= MOST_PRODUCTS_CACHED ? size * size : 0];
        product = runs.stream().mapToInt(run -> line.indexOf(run.product())).toArray();
        start = runs.stream().mapToDouble(Run::start).toArray();
        idle = new double[count];
        cover = new double[count];
        interval = new double[size];
        double[] nextStart = new double[size];
        for (int slot = count - 1; slot >= 0; slot--) {
            nextStart[product[slot]] = start[slot] + cycleDays;
        }
        for (int slot = count - 1; slot >= 0; slot--) {
            int before = (slot + count - 1) % count;
            double freeAt = runs.get(before).end() - (slot == 0 ? cycleDays : 0);
            idle[slot] = Math.max(0, start[slot] - freeAt - setupInto(slot).days());
            cover[slot] = nextStart[product[slot]] - start[slot];
            nextStart[product[slot]] = start[slot];
            interval[product[slot]] += cover[slot] * cover[slot] / cycleDays;
        }
        plannedBacklog = new double[size];
        if (line.products().stream().anyMatch(any -> any.serviceLevel() < 1)) {
            StockCurve.of(line, wheel.openingStock(), runs, cycleDays)
                    .forEach((code, curve) -> plannedBacklog[line.indexOf(code)] =
                            line.product(code).serviceLevel() < 1 ? Math.min(0, curve.lowest()) : 0);
        }
        sizes = line.products().stream().map(this::sizesOf).toArray(LotSizes[]::new);
    }

    private LotSizes sizesOf(Product made) {
        Cleaning cleaning = line.settings().cleaning();
        LotSizes own = LotSizes.of(made);
        return cleaning == null ? own : own.atMost(cleaning.afterDays() * made.ratePerDay());
    }

    Setup setup(int before, int after) {
        if (setups.length == 0) {
            return line.setup(before, after);
        }
        int pair = before * interval.length + after;
        Setup setup = setups[pair];
        if (setup == null) {
            setup = line.setup(before, after);
            setups[pair] = setup;
        }
        return setup;
    }

    /** The wheel's own setup before a slot, or none if that changeover has since been forbidden. */
    Setup setupInto(int slot) {
        Setup setup = setup(product[(slot + count - 1) % count], product[slot]);
        return setup.forbidden() ? Setup.NONE : setup;
    }

    /** The days from the start of a slot to the start of the following one. */
    double daysToNext(int slot) {
        return slot + 1 < count ? start[slot + 1] - start[slot] : start[0] + cycleDays - start[slot];
    }

    /** For each product, the days from the start of a slot to its own next start. Zero if it has no slot. */
    double[] waitsFrom(int first) {
        double[] waits = new double[interval.length];
        for (int ahead = count - 1; ahead >= 0; ahead--) {
            int slot = (first + ahead) % count;
            waits[product[slot]] = start[slot] - start[first] + (slot < first ? cycleDays : 0);
        }
        return waits;
    }
}
