package io.lotwheel.engine.model;

/**
 * The cleaning that a line needs after so much running, whatever it makes. Setups and idle time are no running.
 *
 * @param afterDays the most production time between two cleanings
 * @param setup what one cleaning takes and costs, before the line's hourly cost
 */
public record Cleaning(double afterDays, Setup setup) {

    public Cleaning {
        Checks.positiveFigure("The running time between cleanings", afterDays);
        Checks.positiveFigure("The time that a cleaning takes", setup.days());
    }
}
