package io.lotwheel.engine.model.internal;

import io.lotwheel.engine.model.PlanningException;
import java.util.Locale;

/** How closely a run list is held to the wheel's order. */
public enum RunOrder {
    /** Runs are resized, advanced or skipped, and never change places. */
    KEEP,
    /** A product is also brought forward where that pays for its changeover. */
    FREE;

    public static RunOrder of(String id) {
        for (RunOrder order : values()) {
            if (order.id().equals(id)) {
                return order;
            }
        }
        throw new PlanningException("There is no order \"" + id + "\". Choose keep or free.");
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
