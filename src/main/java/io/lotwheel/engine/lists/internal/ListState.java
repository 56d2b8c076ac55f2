package io.lotwheel.engine.lists.internal;

import java.util.List;

/**
 * Where a list stands in the wheel, so that the next one goes on from there. It is stored as JSON, and is only a start
 * for the next search: a list is right without it.
 *
 * @param cycleDays the length of the wheel, by which a state of another wheel is known; zero if there is nothing to carry on
 * @param rejoinSlot the wheel's run that follows the steps
 * @param rejoinDay when that run starts
 * @param rejoinLate the days of demand by which the stock is then short of its target
 * @param runningDays the production time since the last cleaning, at day 0
 */
public record ListState(
        double cycleDays, int rejoinSlot, double rejoinDay, double rejoinLate, double runningDays, List<Step> steps) {

    /**
     * One turn of a product.
     *
     * @param setupStart negative if it is skipped
     */
    public record Step(String product, double setupStart, double idle, double late, boolean dropped) {}

    public ListState {
        steps = List.copyOf(steps);
    }
}
