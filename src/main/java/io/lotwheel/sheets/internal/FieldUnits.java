package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Unit;
import io.lotwheel.sheets.internal.values.TimeSpan;
import io.lotwheel.sheets.internal.values.UnitWords;
import org.jspecify.annotations.Nullable;

/** Which unit words can describe a field, and which {@link Unit} they then mean. */
public final class FieldUnits {

    private FieldUnits() {}

    public static boolean suit(UnitWords words, Field field) {
        Unit unit = unitOf(words, field);
        boolean timeless = !words.namesTime();
        boolean uncounted = words.measure() == null && !words.perQuantity();
        boolean perEvent = words.has(UnitWords.Mark.PER_EVENT);
        boolean timeFits = timeless
                || (unit != null
                        && field.units().contains(unit)
                        && (words.span() == null || words.period() == null || words.span() == words.period()));
        if (!words.understood()
                || (words.currency().isPresent() && !field.isMoney())
                || (words.has(UnitWords.Mark.PERCENT) && field.dimension() != Dimension.SHARE)
                || (words.has(UnitWords.Mark.CLOCK) && field.isFigure() && field.dimension() != Dimension.DURATION)) {
            return false;
        }
        return switch (field.dimension()) {
            case TEXT -> timeless && uncounted && !words.scaled();
            case QUANTITY, FLOW ->
                timeFits && !perEvent && words.perQuantity() == (unit != null && unit.isTimePerUnit());
            case DURATION -> timeFits && uncounted && !words.scaled();
            case MONEY -> timeless && (field == Field.UNIT_COST ? !perEvent : uncounted);
            case MONEY_FLOW -> timeFits && !perEvent;
            case SHARE ->
                uncounted
                        && !words.scaled()
                        && (timeless || (field == Field.HOLDING_RATE && period(words) == TimeSpan.YEAR));
        };
    }

    /** Null if the words name none. */
    static @Nullable Unit unitOf(UnitWords words, Field field) {
        boolean calendar = words.has(UnitWords.Mark.CALENDAR);
        TimeSpan span = words.span();
        return switch (field.dimension()) {
            case TEXT, MONEY -> null;
            case QUANTITY -> span == null || !words.has(UnitWords.Mark.LENGTH_ONLY) || calendar ? null : ofDemand(span);
            case FLOW, MONEY_FLOW ->
                field == Field.RATE && span != null && words.perQuantity()
                        ? perUnit(span)
                        : per(period(words), calendar);
            case DURATION -> span == null ? null : length(span, calendar);
            case SHARE -> words.has(UnitWords.Mark.PERCENT) ? Unit.PERCENT : null;
        };
    }

    /** "Demand (week)" is per week, but "Demand (weeks)" is not, and "Rate min" may be a minimum. */
    private static @Nullable TimeSpan period(UnitWords words) {
        return words.period() != null || words.has(UnitWords.Mark.LENGTH_ONLY) ? words.period() : words.span();
    }

    private static @Nullable Unit per(@Nullable TimeSpan period, boolean calendar) {
        return period == null
                ? null
                : switch (period) {
                    case SECOND -> Unit.PER_SECOND;
                    case MINUTE -> Unit.PER_MINUTE;
                    case HOUR -> Unit.PER_HOUR;
                    case SHIFT -> Unit.PER_SHIFT;
                    case DAY -> calendar ? Unit.PER_CALENDAR_DAY : Unit.PER_DAY;
                    case WEEK -> Unit.PER_WEEK;
                    case MONTH -> Unit.PER_MONTH;
                    case QUARTER -> Unit.PER_QUARTER;
                    case YEAR -> Unit.PER_YEAR;
                };
    }

    private static @Nullable Unit length(TimeSpan span, boolean calendar) {
        return switch (span) {
            case SECOND -> Unit.SECONDS;
            case MINUTE -> Unit.MINUTES;
            case HOUR -> Unit.HOURS;
            case DAY -> calendar ? Unit.CALENDAR_DAYS : Unit.DAYS;
            case WEEK -> Unit.WEEKS;
            case MONTH -> Unit.MONTHS;
            default -> null;
        };
    }

    private static @Nullable Unit perUnit(TimeSpan span) {
        return switch (span) {
            case SECOND -> Unit.SECONDS_PER_UNIT;
            case MINUTE -> Unit.MINUTES_PER_UNIT;
            case HOUR -> Unit.HOURS_PER_UNIT;
            default -> null;
        };
    }

    private static @Nullable Unit ofDemand(TimeSpan span) {
        return switch (span) {
            case DAY -> Unit.DAYS_OF_DEMAND;
            case WEEK -> Unit.WEEKS_OF_DEMAND;
            default -> null;
        };
    }
}
