package io.lotwheel.engine.cyclic.rotation;

import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.period.PeriodRange;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import java.util.Comparator;

/** What a rotation costs. Its order matters only through the total cost and the total time of its setups. */
final class RotationCost {
    final SetupTable setups;
    final double holding;
    final double freeShare;
    private final PeriodRange range;

    /** The setups of one order. Cost and days leave out those that are forbidden. */
    record Totals(double cost, double days, int forbidden) {}

    RotationCost(Line line, SolveOptions options) {
        setups = new SetupTable(line);
        holding = line.products().stream()
                .mapToDouble(Product::holdingCoefficient)
                .sum();
        freeShare = 1 - line.load();
        range = PeriodRange.forRotation(line, options);
    }

    Totals totals(int[] order) {
        double cost = 0;
        double days = 0;
        int forbidden = 0;
        int before = order[order.length - 1];
        for (int product : order) {
            Setup setup = setups.between(before, product);
            if (setup.forbidden()) {
                forbidden++;
            } else {
                cost += setup.cost();
                days += setup.days();
            }
            before = product;
        }
        return new Totals(cost, days, forbidden);
    }

    PeriodRange cycles(double setupDays) {
        return range.atLeast(setupDays / freeShare);
    }

    boolean stockIsFree() {
        return holding == 0 && !Double.isFinite(range.longest());
    }

    /** The daily cost, or infinity. Where no cycle is best, a stand-in that still never falls as either total rises. */
    double rank(double setupCost, double setupDays) {
        PeriodRange cycles = cycles(setupDays);
        if (cycles.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        return cycles.isOpenEnded(setupCost, holding) ? setupCost : cycles.cost(setupCost, holding);
    }

    double rank(Totals totals) {
        return totals.forbidden() > 0 ? Double.POSITIVE_INFINITY : rank(totals.cost(), totals.days());
    }

    /** Cheapest first, then nearest to being allowed, then with the most idle time. */
    Comparator<Totals> preference() {
        return Comparator.<Totals>comparingDouble(this::rank)
                .thenComparingInt(Totals::forbidden)
                .thenComparingDouble(Totals::days);
    }

    /** What a day of setup time is worth to this order: the price at which cost alone would choose its cycle. */
    double priceOfTime(Totals totals) {
        if (totals.days() == 0 || stockIsFree()) {
            return 0;
        }
        double needed = totals.days() / freeShare;
        return needed <= range.first() ? 0 : Math.max(0, holding * needed * needed - totals.cost()) / totals.days();
    }
}
