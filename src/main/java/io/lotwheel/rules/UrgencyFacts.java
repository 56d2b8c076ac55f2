package io.lotwheel.rules;

/**
 * What the rules know when they set a recovery's urgency.
 *
 * @param verdict on-plan, recoverable, stock-out or undecided
 * @param slackHours the further working hours of breakdown that the stock is known to absorb
 */
public record UrgencyFacts(String verdict, double slackHours) {}
