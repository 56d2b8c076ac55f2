package io.lotwheel.engine.cyclic.period;

import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import java.util.Optional;

/**
 * The lengths that a period or a cycle may take, and the best of them for a daily cost of setupCost/T + holding·T.
 * This is the one place that decides what to do where that cost has no minimum.
 *
 * @param step the length must be a whole number of these, or zero
 */
public record PeriodRange(double shortest, double longest, double step) {
    /** The period where setups are free, so that shorter is always cheaper. */
    public static final double DAYS_WHERE_SETUPS_ARE_FREE = 1;

    /** The period where stock is free, so that longer is always cheaper: four weeks of five days. */
    public static final double DAYS_WHERE_STOCK_IS_FREE = 20;

    /** Limits that meet exactly may miss each other in the last digits. */
    public static final double ROUNDING = 1e-10;

    public static final PeriodRange ANY = new PeriodRange(0, Double.POSITIVE_INFINITY, 0);

    /** The cycles in which every product of this line can run exactly once, setup time aside. */
    public static PeriodRange forRotation(Line line, SolveOptions options) {
        PeriodRange range = new PeriodRange(0, options.maxCycleDays(), options.periodStepDays());
        for (Product product : line.products()) {
            range = range.atLeast(product.shortestCoverDays()).atMost(product.longestCoverDays());
        }
        return range;
    }

    public PeriodRange atLeast(double days) {
        return new PeriodRange(Math.max(shortest, days), longest, step);
    }

    public PeriodRange atMost(double days) {
        return new PeriodRange(shortest, Math.min(longest, days), step);
    }

    public boolean isEmpty() {
        return !Double.isFinite(shortest) || first() > longest * (1 + ROUNDING);
    }

    /** The shortest allowed length. */
    public double first() {
        return step == 0 ? shortest : step * Math.max(1, Math.ceil(shortest / step * (1 - ROUNDING)));
    }

    /** The longest allowed length, or infinity. */
    public double last() {
        return Math.max(first(), step == 0 ? longest : step * Math.floor(longest / step * (1 + ROUNDING)));
    }

    /** The cheapest allowed length, or a conventional one where none is cheapest. The range must not be empty. */
    public double best(double setupCost, double holding) {
        double ideal;
        if (holding > 0) {
            ideal = setupCost == 0 && first() == 0 ? DAYS_WHERE_SETUPS_ARE_FREE : Math.sqrt(setupCost / holding);
        } else {
            ideal = setupCost > 0 && Double.isFinite(longest) ? longest : DAYS_WHERE_STOCK_IS_FREE;
        }
        if (step == 0) {
            return allowed(ideal);
        }
        double below = allowed(step * Math.floor(ideal / step));
        double above = allowed(step * Math.ceil(ideal / step));
        return setupCost / below + holding * below <= setupCost / above + holding * above ? below : above;
    }

    /** The daily cost at the best length, or infinity if the range is empty. */
    public double cost(double setupCost, double holding) {
        if (isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double days = best(setupCost, holding);
        return setupCost / days + holding * days;
    }

    /** Whether no length is cheapest, because a shorter or a longer one always costs less. */
    public boolean isOpenEnded(double setupCost, double holding) {
        return holding > 0 ? setupCost == 0 && first() == 0 : setupCost > 0 && !Double.isFinite(longest);
    }

    /** Where no length is cheapest, the note that tells the planner so. Such a plan is never called optimal. */
    public Optional<String> openEndedNote(double setupCost, double holding) {
        if (!isOpenEnded(setupCost, holding)) {
            return Optional.empty();
        }
        double days = best(setupCost, holding);
        String chosen = " This plan uses " + Figures.plain(days) + (days == 1 ? " working day." : " working days.");
        return Optional.of(
                holding > 0
                        ? "Setups cost neither time nor money, so a shorter cycle is always cheaper and none is best."
                                + chosen + " Enter setup times, setup costs or smallest lots to get a best cycle."
                        : "Stock costs nothing to hold, so a longer cycle is always cheaper and none is best." + chosen
                                + " Enter holding costs or cap the cycle to get a best one.");
    }

    /** The lengths that cost at most this much a day. */
    public PeriodRange costingAtMost(double cost, double setupCost, double holding) {
        if (cost == Double.POSITIVE_INFINITY) {
            return this;
        }
        double discriminant = cost * cost - 4 * setupCost * holding;
        if (cost <= 0 || discriminant < 0) {
            return atLeast(Double.POSITIVE_INFINITY);
        }
        double sum = cost + Math.sqrt(discriminant);
        return atLeast(2 * setupCost / sum).atMost(sum / (2 * holding));
    }

    private double allowed(double days) {
        return Math.min(Math.max(days, first()), last());
    }
}
