package io.lotwheel.sheets;

import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Weekly shifts, from which breaks and closed days can be taken out. Times are seconds from Monday's midnight. */
final class ShiftWeek {

    private static final int DAY = 24 * 3600;
    private static final int WEEK = 7 * DAY;

    private record Stretch(int from, int to) {

        static Stretch of(Shift shift) {
            int from = (shift.day().getValue() - 1) * DAY + shift.start().toSecondOfDay();
            return new Stretch(
                    from,
                    from
                            + Math.floorMod(
                                    shift.end().toSecondOfDay() - shift.start().toSecondOfDay() - 1, DAY)
                            + 1);
        }

        Stretch moved(int seconds) {
            return new Stretch(from + seconds, to + seconds);
        }

        boolean overlaps(Stretch other) {
            return from < other.to && other.from < to;
        }

        Shift shift() {
            return new Shift(
                    DayOfWeek.MONDAY.plus(from / DAY),
                    LocalTime.ofSecondOfDay(from % DAY),
                    LocalTime.ofSecondOfDay(to % DAY));
        }
    }

    private ShiftWeek() {}

    /** Whether the first lies within the second and is shorter, on its own day or in the night that follows. */
    static boolean isWithin(Shift inner, Shift outer) {
        Stretch around = Stretch.of(outer);
        Stretch stretch = onTheDayOf(inner, outer);
        return !stretch.equals(around) && stretch.from() >= around.from() && stretch.to() <= around.to();
    }

    /** A break at 02:00 that is listed under the day of a night shift is in that shift. */
    private static Stretch onTheDayOf(Shift pause, Shift shift) {
        Stretch stretch = Stretch.of(pause);
        return pause.day() == shift.day() && stretch.to() <= Stretch.of(shift).from() ? stretch.moved(DAY) : stretch;
    }

    /** The parts of a shift that none of the stops covers. */
    static List<Shift> without(Shift shift, Collection<Shift> stops) {
        List<Stretch> parts = List.of(Stretch.of(shift));
        for (Shift stop : stops) {
            Stretch own = Stretch.of(stop);
            for (Stretch cut : List.of(
                    own.moved(-WEEK), own, own.moved(WEEK), isWithin(stop, shift) ? onTheDayOf(stop, shift) : own)) {
                parts = parts.stream()
                        .flatMap(part -> part.overlaps(cut)
                                ? Stream.of(new Stretch(part.from(), cut.from()), new Stretch(cut.to(), part.to()))
                                : Stream.of(part))
                        .filter(part -> part.to() > part.from())
                        .toList();
            }
        }
        return parts.stream().map(Stretch::shift).toList();
    }

    static int seconds(Shift shift) {
        Stretch stretch = Stretch.of(shift);
        return stretch.to() - stretch.from();
    }

    /** A stop of this length in the middle of the shift, starting on a whole minute. */
    static Shift middle(Shift shift, int seconds) {
        int from = Stretch.of(shift).from() + (seconds(shift) - seconds) / 120 * 60;
        return new Stretch(from, from + seconds).shift();
    }
}
