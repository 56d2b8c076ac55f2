package io.lotwheel.approval.internal;

/** Fired in the transaction that records a schedule's start, with the line locked. */
public record ScheduleStarted(long planId) {}
