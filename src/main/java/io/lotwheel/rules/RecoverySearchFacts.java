package io.lotwheel.rules;

/**
 * What the rules know when they pick a recovery search.
 *
 * @param products how many products have demand
 */
public record RecoverySearchFacts(int products) {}
