package io.lotwheel.planning;

import io.lotwheel.kernel.Coded;

/** A line has at most one active plan of each kind, so a recovery plan never displaces the schedule. */
public enum PlanKind implements Coded {
    SCHEDULE,
    RECOVERY
}
