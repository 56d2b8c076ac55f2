package io.lotwheel.engine.model;

import java.util.Locale;

/** How the parts of one changeover make its whole: a product's own setup, its attributes' rules and a cleaning. */
public enum Combine {
    /** They are done side by side, so the longest decides, with its cost. */
    LONGEST,
    /** They are done one after another, so times and costs add up. */
    SUM;

    /** The way with this {@link #id}. */
    public static Combine of(String id) {
        for (Combine way : values()) {
            if (way.id().equalsIgnoreCase(id)) {
                return way;
            }
        }
        throw new PlanningException("Changeover rules combine by longest or sum, but not by \"" + id + "\".");
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    Setup apply(Setup one, Setup other) {
        if (this == SUM) {
            return new Setup(one.days() + other.days(), one.cost() + other.cost());
        }
        return other.longerThan(one) ? other : one;
    }
}
