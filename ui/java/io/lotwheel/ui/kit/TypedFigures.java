package io.lotwheel.ui.kit;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.Unit;
import io.lotwheel.sheets.internal.values.Durations;
import io.lotwheel.sheets.internal.values.Measure;
import io.lotwheel.sheets.internal.values.TimeSpan;
import io.lotwheel.sheets.internal.values.UnitWords;
import io.lotwheel.sheets.internal.values.Written;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a typed figure with the reader of files' cells, so that "45 min", "1h 30m", "1200/h", "13,75 €" and "95%" mean in a
 * field what they mean in a file. Only the decimal mark is settled otherwise, by {@link TypedNumbers}.
 */
public final class TypedFigures {
    private static final Set<Unit> LENGTHS = EnumSet.range(Unit.SECONDS, Unit.MONTHS);
    private static final Set<Unit> FLOWS = EnumSet.range(Unit.PER_SECOND, Unit.PER_YEAR);
    private static final Set<Unit> BY_THE_CLOCK = EnumSet.range(Unit.SECONDS, Unit.HOURS);

    private TypedFigures() {}

    /**
     * The figure in the field's unit. Refuses a text that names a unit which cannot be converted.
     *
     * @param time null where no line says how long a day is
     * @param counted what the product's quantities count, or empty
     */
    public static double parse(String typed, Unit unit, @Nullable WorkingTime time, String counted, Locale locale) {
        if (LENGTHS.contains(unit)) {
            Optional<Durations.Length> length = Durations.parse(typed.strip());
            if (length.isPresent()) {
                return length(typed, length.get(), unit, time);
            }
            if (unit == Unit.HOURS && typed.contains(":")) {
                return TypedHours.parse(typed, locale);
            }
        }
        Optional<Written> written = Written.parse(typed.strip());
        if (written.isEmpty()) {
            return TypedNumbers.parse(typed, locale);
        }
        double number = number(written.get(), locale);
        UnitWords words = written.get().words();
        boolean otherMeasure = words.counted()
                .filter(measure -> !measure.equals(counted.isEmpty() ? Measure.PIECES : Measure.named(counted)))
                .isPresent();
        boolean noMoney = LENGTHS.contains(unit) || unit == Unit.PERCENT;
        if (otherMeasure
                || words.scaled()
                || (words.has(UnitWords.Mark.PERCENT) && unit != Unit.PERCENT)
                || (noMoney && words.currency().isPresent())) {
            throw otherUnit(typed, unit);
        }
        return words.namesTime()
                ? converted(typed, number, named(words, unit).orElseThrow(() -> otherUnit(typed, unit)), unit, time)
                : number;
    }

    private static double number(Written written, Locale locale) {
        List<String> parts = List.of(written.digits().split("[eE]", 2));
        double size = TypedNumbers.parse(parts.get(0), locale);
        size = parts.size() == 1
                ? size
                : Double.parseDouble(BigDecimal.valueOf(size).toPlainString() + "e" + parts.get(1));
        if (!Double.isFinite(size)) {
            throw Refusal.badInput("This number is too large.");
        }
        return written.negative() ? 0 - size : size;
    }

    private static double length(String typed, Durations.Length length, Unit unit, @Nullable WorkingTime time) {
        if (!length.certain() && (unit == Unit.MINUTES || unit == Unit.SECONDS)) {
            throw Refusal.badInput("\"" + typed + "\" could be hours or minutes. Write it as 1h 30m, or as 90.");
        }
        return converted(typed, length.hours(), Unit.HOURS, unit, time)
                + (length.days() == 0 ? 0 : converted(typed, length.days(), Unit.DAYS, unit, time));
    }

    /** The unit that the words name, if it is of the field's kind. */
    private static Optional<Unit> named(UnitWords words, Unit unit) {
        boolean flow = FLOWS.contains(unit);
        TimeSpan span = flow ? words.period() : words.span();
        if (span == null
                || (flow ? words.span() : words.period()) != null
                || (!flow && (!LENGTHS.contains(unit) || words.perQuantity()))) {
            return Optional.empty();
        }
        boolean calendar = words.has(UnitWords.Mark.CALENDAR)
                || (!words.has(UnitWords.Mark.WORKING)
                        && (unit == Unit.CALENDAR_DAYS || unit == Unit.PER_CALENDAR_DAY));
        String name = (calendar && span == TimeSpan.DAY ? "CALENDAR_" : "") + span.name();
        return (flow ? FLOWS : LENGTHS)
                .stream()
                        .filter(other -> other.name().equals(flow ? "PER_" + name : name + "S"))
                        .findFirst();
    }

    private static double converted(String typed, double number, Unit from, Unit to, @Nullable WorkingTime time) {
        if (from == to) {
            return number;
        }
        if (time == null && !BY_THE_CLOCK.containsAll(List.of(from, to))) {
            throw otherUnit(typed, to);
        }
        WorkingTime basis = time == null ? WorkingTime.DEFAULT : time;
        return Figures.asEntered(from.convert(number, basis) / to.convert(1, basis));
    }

    private static Refusal otherUnit(String typed, Unit unit) {
        return Refusal.badInput("\"" + typed + "\" is in a unit that this field cannot convert. Write a plain number"
                + (LENGTHS.contains(unit) || FLOWS.contains(unit) ? " (" + words(unit) + ")." : "."));
    }

    /** The text that {@link #parse} reads as this figure. */
    public static String write(double figure, Unit unit, Locale locale) {
        return unit == Unit.HOURS ? TypedHours.write(figure, locale) : TypedNumbers.write(figure, locale);
    }

    /** The unit as it stands beside a field. */
    public static String words(Unit unit) {
        return unit == Unit.HOURS ? "hours" : unit.label();
    }

    /** A setup time's unit where there is little room. */
    public static String abbreviation(Unit unit) {
        return unit == Unit.MINUTES
                ? "min"
                : words(unit).replace("working ", "").substring(0, 1);
    }
}
