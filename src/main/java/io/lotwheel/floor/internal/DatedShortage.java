package io.lotwheel.floor.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.internal.Shortage;
import java.time.Instant;
import java.util.List;

/**
 * A product that runs out if the line keeps to its runs.
 *
 * @param label its name and code
 * @param at when it first runs out
 * @param day the same in working days from the stock that was last known
 * @param quantity what is delivered late, added up if it runs out more than once
 * @param unit what the quantity counts, or empty
 */
public record DatedShortage(String product, String label, Instant at, double day, double quantity, String unit) {
    static List<DatedShortage> of(List<Shortage> shortages, Line line, LineClock time) {
        return shortages.stream()
                .map(shortage -> new DatedShortage(
                        shortage.product(),
                        line.label(shortage.product()),
                        shortage.day() <= 0 ? time.dayZero() : time.endOf(shortage.day()),
                        shortage.day(),
                        shortage.quantity(),
                        line.product(shortage.product()).details().unit()))
                .toList();
    }
}
