package io.lotwheel.engine.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One whole cycle, which repeats for ever. Only the replay says whether it can be run and what it costs.
 *
 * @param openingStock each product's stock at time 0
 * @param runs in time order, inside the cycle
 */
public record Schedule(double cycleDays, Map<String, Double> openingStock, List<Run> runs) {

    public Schedule {
        Checks.positive("The length of a cycle", cycleDays);
        openingStock = Collections.unmodifiableMap(new LinkedHashMap<>(openingStock));
        runs = List.copyOf(runs);
    }
}
