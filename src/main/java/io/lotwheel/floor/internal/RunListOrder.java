package io.lotwheel.floor.internal;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.Refusal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a scheduler asks of a new run list. Every part is optional.
 *
 * @param days calendar days from now
 * @param order keep or free; the plan's own if null
 * @param frozenHours the working hours from now in which the released list's runs stay as they are. If null it is the
 *     window of the plan's promise, or else one working day, unless that would cost a stock-out.
 */
public record RunListOrder(
        @Nullable Integer days,
        @Nullable String order,
        @Nullable Double frozenHours) {
    public static final RunListOrder DEFAULT = new RunListOrder(null, null, null);
    private static final int MOST_DAYS = 182;
    private static final int MOST_FROZEN_HOURS = 24 * MOST_DAYS;

    void check() {
        FloorSchedule.requirePeriod(daysOrDefault(), MOST_DAYS);
        if (frozenHours != null && !(frozenHours >= 0 && frozenHours <= MOST_FROZEN_HOURS)) {
            throw Refusal.badInput("The frozen window must be from 0 to " + MOST_FROZEN_HOURS
                    + " working hours, but is " + Figures.plain(frozenHours) + ".");
        }
    }

    int daysOrDefault() {
        return Objects.requireNonNullElse(days, FloorSchedule.DEFAULT_DAYS);
    }
}
