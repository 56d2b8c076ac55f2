package io.lotwheel.planning;

import org.jspecify.annotations.Nullable;

/** Which plans to list. Null means any. */
public record PlanFilter(
        @Nullable Long lineId,
        @Nullable PlanKind kind,
        @Nullable PlanState state) {
    public static final PlanFilter ALL = new PlanFilter(null, null, null);

    public static PlanFilter ofLine(long lineId) {
        return new PlanFilter(lineId, null, null);
    }

    public PlanFilter withKind(@Nullable PlanKind other) {
        return new PlanFilter(lineId, other, state);
    }

    public PlanFilter withState(@Nullable PlanState other) {
        return new PlanFilter(lineId, kind, other);
    }
}
