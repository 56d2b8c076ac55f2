package io.lotwheel.sheets.internal;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.Unit;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Converts through the line's working time, and says once for each field and unit on what that rests. */
final class TimeUnits {

    /** Up to here a day is one shift, and up to twice the second figure it is two. A longer one may have two or three. */
    private static final double LONGEST_SHIFT = 12;

    private static final double LONGEST_OF_TWO = 9;

    private final Request request;
    private final WorkingTime time;
    private final Map<Field, Set<Unit>> noted = new EnumMap<>(Field.class);

    TimeUnits(Request request) {
        this.request = request;
        time = request.time();
    }

    double convert(double figure, Unit unit, Field field) {
        if (unit == Unit.PER_SHIFT) {
            return figure * shiftsPerDay(field);
        }
        if (noted.computeIfAbsent(field, any -> EnumSet.noneOf(Unit.class)).add(unit)) {
            unit.basis(time).ifPresent(basis -> note(field, unit, basis));
        }
        return unit.convert(figure, time);
    }

    private double shiftsPerDay(Field field) {
        double day = time.hoursPerDay();
        double hours = request.answer(ReadOption.SHIFT_HOURS, value -> Optional.of(Double.valueOf(value)))
                .orElse(day <= LONGEST_SHIFT ? day : day <= 2 * LONGEST_OF_TWO ? day / 2 : Double.NaN);
        if (Double.isNaN(hours)) {
            request.findings()
                    .ask(new Question(
                            "The file counts per shift, and the line works " + Figures.plain(day)
                                    + " hours a day. How long is a shift?",
                            IntStream.of(3, 2)
                                    .mapToObj(shifts -> new Question.Choice(
                                            ReadOption.SHIFT_HOURS,
                                            String.valueOf(day / shifts).replaceFirst("\\.0$", ""),
                                            Figures.plain(day / shifts) + " hours, " + shifts + " shifts a day"))
                                    .toList()));
        } else {
            note(field, Unit.PER_SHIFT, Figures.plain(hours) + " hours a shift and " + Figures.plain(day) + " a day");
        }
        return day / hours;
    }

    private void note(Field field, Unit unit, String basis) {
        request.findings().note("The " + field.label() + " (" + unit.label() + ") is converted at " + basis + ".");
    }
}
