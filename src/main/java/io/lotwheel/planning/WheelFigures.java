package io.lotwheel.planning;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.Figures;
import jakarta.persistence.Embeddable;

/**
 * What lists and comparisons show of a cyclic schedule.
 *
 * @param gap how far the cost is above the lower bound, as a share of the bound
 * @param peakStock the sum of every product's highest stock, in units
 */
@Embeddable
public record WheelFigures(
        double costPerDay, double gap, double cycleDays, int runs, double peakStock, boolean optimal) {

    public static WheelFigures of(Solution solution) {
        return new WheelFigures(
                solution.costPerDay(),
                solution.gap(),
                solution.schedule().cycleDays(),
                solution.schedule().runs().size(),
                solution.cost().peakStock(),
                solution.optimal());
    }

    /** How much dearer this is than another cost, as a share of that cost. Against zero, any cost counts as double. */
    public double increaseOver(double otherCostPerDay) {
        return otherCostPerDay > 0 ? costPerDay / otherCostPerDay - 1 : Math.signum(costPerDay);
    }

    /** As in "32.07 a day, 37 runs in 187.40 days". */
    public String describe() {
        return Figures.fixed(costPerDay) + " a day, " + runs + (runs == 1 ? " run in " : " runs in ")
                + Figures.fixed(cycleDays) + " days";
    }
}
