package io.lotwheel.rules;

/** What the rules know when they choose between keeping a wheel's order and freeing it: each one's promise, and its cost a day. */
public record RunOrderFacts(double keepFillRate, double keepCost, double freeFillRate, double freeCost) {

    /** What the free order saves, as a share of the kept one's cost. */
    public double saving() {
        return keepCost > 0 ? 1 - freeCost / keepCost : 0;
    }

    /** How much higher the free order's fill rate is. */
    public double gain() {
        return freeFillRate - keepFillRate;
    }
}
