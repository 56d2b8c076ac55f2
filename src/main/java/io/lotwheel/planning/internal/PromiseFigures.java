package io.lotwheel.planning.internal;

import io.lotwheel.engine.model.Figures;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;

/** What lists, mails and signatures show of a promise. */
@Embeddable
public record PromiseFigures(
        @Column(name = "promised_fill_rate") double fillRate,
        @Column(name = "promised_cost_per_day") double costPerDay) {

    /** As in "a fill rate of 98.0% for 412.30 a day". */
    public String describe() {
        return "a fill rate of " + Figures.percent(fillRate) + " for " + Figures.fixed(costPerDay) + " a day";
    }
}
