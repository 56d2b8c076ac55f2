package io.lotwheel.engine.calendar;

import io.lotwheel.engine.model.Run;
import java.util.List;
import java.util.Map;

/**
 * Runs for the floor, on the plan's time axis.
 *
 * @param longestDelayDays how much later than planned a run can ever start, because of rounding
 * @param extraStock the units to keep beyond the plan's stock, which cover that delay
 * @param notes what the rounding could not do, in whole sentences
 */
public record RunList(List<Run> runs, double longestDelayDays, Map<String, Double> extraStock, List<String> notes) {

    static RunList asPlanned(List<Run> runs) {
        return new RunList(runs, 0, Map.of(), List.of());
    }
}
