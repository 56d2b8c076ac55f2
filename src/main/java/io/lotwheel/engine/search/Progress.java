package io.lotwheel.engine.search;

/**
 * Where a search stands.
 *
 * @param stage what the search is doing, in a planner's words
 * @param best the objective of the best plan so far: cost per day for a cycle, days for a recovery
 */
public record Progress(String stage, double best) {}
