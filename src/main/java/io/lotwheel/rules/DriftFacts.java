package io.lotwheel.rules;

import io.lotwheel.engine.model.Figures;

/**
 * What the rules know of one figure on which the active plan rests.
 *
 * @param figure demand, rate, setup or fill-rate
 * @param subject a product's name, or "the line"
 * @param planned for the fill rate, the low end of the promised range
 * @param evidence how many standard errors lie between the two, as a normal deviate
 * @param samples the weeks or the runs that were measured
 */
public record DriftFacts(String figure, String subject, double planned, double measured, double evidence, int samples) {

    /** As a share of the planned figure, whichever way it goes. It is 1 where nothing was planned. */
    public double size() {
        return planned > 0 ? Math.abs(measured / planned - 1) : 1;
    }

    /** As in "24.0% above". */
    public String change() {
        return (planned > 0 ? Figures.percent(size()) : "far") + (measured > planned ? " above" : " below");
    }
}
