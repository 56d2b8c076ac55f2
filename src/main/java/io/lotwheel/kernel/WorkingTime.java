package io.lotwheel.kernel;

import io.lotwheel.engine.model.Figures;

/** How long a line works. It converts figures given by the hour, week or year into working days. */
public record WorkingTime(double hoursPerDay, double daysPerWeek, double daysPerYear) {
    public static final WorkingTime DEFAULT = new WorkingTime(8, 5, 240);

    public WorkingTime {
        check("hours per day", hoursPerDay, 24);
        check("days per week", daysPerWeek, 7);
        check("days per year", daysPerYear, 366);
    }

    private static void check(String what, double value, int most) {
        if (!(value > 0 && value <= most)) {
            throw Refusal.badInput("The working " + what + " must be above 0 and at most " + most + ", but are "
                    + Figures.plain(value) + ".");
        }
    }
}
