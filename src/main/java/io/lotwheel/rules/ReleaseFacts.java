package io.lotwheel.rules;

/**
 * What the rules know when a run list is to be released.
 *
 * @param outsideWheel how many of its products the approved wheel does not make, leaving out those made to order
 * @param reordered whether it departs from the wheel's order, although the plan was approved to keep it
 * @param shortages how many products run out
 * @param avoidableShortage whether an edit makes some product miss more than in the list that Lotwheel made
 * @param costIncrease what its changeovers cost beyond the wheel's busiest stretch of as many days, less what lower
 *     stock saves, as a share of the plan's cost for those days
 */
public record ReleaseFacts(
        int outsideWheel, boolean reordered, int shortages, boolean avoidableShortage, double costIncrease) {}
