package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.lists.internal.Policy;

/**
 * A plan for real demand.
 *
 * @param solution the wheel at steady demand, replayed. Its opening stock and its cost include the safety stock.
 */
public record PolicyPlan(Solution solution, Policy policy, Promise promise) {}
