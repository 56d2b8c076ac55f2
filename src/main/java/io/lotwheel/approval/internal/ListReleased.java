package io.lotwheel.approval.internal;

import java.time.Instant;

/** Fired in the transaction that releases a run list, with the line locked. The list ends any recovery plan. */
public record ListReleased(long lineId, String title, Instant at) {}
