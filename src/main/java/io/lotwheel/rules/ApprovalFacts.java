package io.lotwheel.rules;

/**
 * What the approval rules know about a submitted plan.
 *
 * @param costIncrease how much dearer it is than the active plan, as a share of that plan's cost; zero if none is active
 */
public record ApprovalFacts(boolean recovery, boolean urgent, double costIncrease) {}
