package io.lotwheel.sheets;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.Coded;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.internal.Internal;
import java.math.BigDecimal;
import java.util.Optional;

/** What a column's figures are in. Days are working days unless they are called calendar days. */
public enum Unit implements Coded {
    UNITS("units"),
    MONEY("money"),
    SECONDS("seconds"),
    MINUTES("minutes"),
    HOURS("working hours"),
    DAYS("working days"),
    CALENDAR_DAYS("calendar days"),
    WEEKS("weeks"),
    MONTHS("months"),
    PER_SECOND("per second"),
    PER_MINUTE("per minute"),
    PER_HOUR("per hour"),
    PER_DAY("per working day"),
    PER_CALENDAR_DAY("per calendar day"),
    PER_WEEK("per week"),
    PER_MONTH("per month"),
    PER_QUARTER("per quarter"),
    PER_YEAR("per year"),
    DAYS_OF_DEMAND("working days of demand"),
    WEEKS_OF_DEMAND("weeks of demand"),
    PERCENT("percent (20 is 20%)"),
    SHARE("a share (0.2 is 20%)"),
    PER_SHIFT("per shift"),
    SECONDS_PER_UNIT("seconds per unit"),
    MINUTES_PER_UNIT("minutes per unit"),
    HOURS_PER_UNIT("hours per unit");

    private final String label;

    Unit(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    @Internal
    public boolean isTimePerUnit() {
        return this == SECONDS_PER_UNIT || this == MINUTES_PER_UNIT || this == HOURS_PER_UNIT;
    }

    @Internal
    public boolean countsDemand() {
        return this == DAYS_OF_DEMAND || this == WEEKS_OF_DEMAND;
    }

    /** The figure in working days, per working day or as a share. Days of demand stay days, and a shift has 8 hours. */
    public double convert(double figure, WorkingTime time) {
        return switch (this) {
            case UNITS, MONEY, DAYS, PER_DAY, DAYS_OF_DEMAND, SHARE -> figure;
            case SECONDS -> figure / (3600 * time.hoursPerDay());
            case MINUTES -> figure / (60 * time.hoursPerDay());
            case HOURS -> figure / time.hoursPerDay();
            case CALENDAR_DAYS -> figure * time.daysPerWeek() / 7;
            case WEEKS, WEEKS_OF_DEMAND -> figure * time.daysPerWeek();
            case MONTHS -> figure * time.daysPerYear() / 12;
            case PER_SECOND -> figure * 3600 * time.hoursPerDay();
            case PER_MINUTE -> figure * 60 * time.hoursPerDay();
            case PER_HOUR -> figure * time.hoursPerDay();
            case PER_CALENDAR_DAY -> figure * 7 / time.daysPerWeek();
            case PER_WEEK -> figure / time.daysPerWeek();
            case PER_MONTH -> figure * 12 / time.daysPerYear();
            case PER_QUARTER -> figure * 4 / time.daysPerYear();
            case PER_YEAR -> figure / time.daysPerYear();
            case PER_SHIFT -> figure * time.hoursPerDay() / 8;
            case SECONDS_PER_UNIT -> 3600 * time.hoursPerDay() / figure;
            case MINUTES_PER_UNIT -> 60 * time.hoursPerDay() / figure;
            case HOURS_PER_UNIT -> time.hoursPerDay() / figure;
            case PERCENT -> BigDecimal.valueOf(figure).movePointLeft(2).doubleValue();
        };
    }

    /** The part of the working time on which {@link #convert} rests, in words. */
    @Internal
    public Optional<String> basis(WorkingTime time) {
        return switch (this) {
            case SECONDS,
                    MINUTES,
                    HOURS,
                    PER_SECOND,
                    PER_MINUTE,
                    PER_HOUR,
                    SECONDS_PER_UNIT,
                    MINUTES_PER_UNIT,
                    HOURS_PER_UNIT -> Optional.of(Figures.plain(time.hoursPerDay()) + " working hours a day");
            case CALENDAR_DAYS, WEEKS, WEEKS_OF_DEMAND, PER_CALENDAR_DAY, PER_WEEK ->
                Optional.of(Figures.plain(time.daysPerWeek()) + " working days a week");
            case MONTHS, PER_MONTH, PER_QUARTER, PER_YEAR ->
                Optional.of(Figures.plain(time.daysPerYear()) + " working days a year");
            default -> Optional.empty();
        };
    }
}
