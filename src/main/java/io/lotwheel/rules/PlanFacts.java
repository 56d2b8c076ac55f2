package io.lotwheel.rules;

import io.lotwheel.engine.StrategyName;

/**
 * What the challenger rules know about a finished plan.
 *
 * @param gap how far its cost is above the bound, as a share
 */
public record PlanFacts(LineFacts line, StrategyName strategy, double gap) {}
