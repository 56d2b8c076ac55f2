package io.lotwheel.catalog;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Layout;
import io.lotwheel.sheets.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The units in which a line's people state its figures, and so see and edit them. What is stored and planned with stays
 * by the working day. Where one is null, nobody has said.
 */
public record EnteredUnits(
        @Nullable String demand,
        @Nullable String rate,
        @Nullable String setupTime,
        @Nullable String holdingCost,
        @Nullable String maxInterval) {

    public static final EnteredUnits NONE = new EnteredUnits(null, null, null, null, null);

    /** The figures that have a choice of units, in the order of the components. */
    public static final List<Field> FIGURES =
            List.of(Field.DEMAND, Field.RATE, Field.SETUP_TIME, Field.HOLDING_COST, Field.MAX_INTERVAL);

    private static final List<String> STORED_NAMES =
            List.of("demandPerDay", "ratePerDay", "setupDays", "holdingCostPerDay", "maxIntervalDays");

    /** A figure's units that are a fixed multiple of the stored one. A shift has no fixed length. */
    public static List<Unit> choices(Field figure) {
        return figure.units().stream()
                .filter(unit -> !unit.isTimePerUnit() && unit != Unit.PER_SHIFT)
                .toList();
    }

    /** These units, with those that a file's headers name. A canonical header is an export's, and says nothing. */
    public EnteredUnits updatedBy(Layout layout) {
        EnteredUnits units = layout.has(Field.UNIT_COST) ? with(Field.HOLDING_COST, Unit.PER_YEAR) : this;
        for (Column column : layout.columns()) {
            Field figure = column.field();
            if (figure != null && FIGURES.contains(figure) && column.unit() != null && !column.canonical()) {
                units = units.with(figure, choices(figure).contains(column.unit()) ? column.unit() : Unit.PER_HOUR);
            }
        }
        return units;
    }

    /** Refuses a unit that its figure cannot have. */
    public EnteredUnits checked() {
        FIGURES.forEach(this::of);
        return this;
    }

    private List<@Nullable String> ids() {
        return Arrays.asList(demand, rate, setupTime, holdingCost, maxInterval);
    }

    public Optional<Unit> of(Field figure) {
        String id = FIGURES.contains(figure) ? ids().get(FIGURES.indexOf(figure)) : null;
        return Optional.ofNullable(id)
                .map(given -> choices(figure).stream()
                        .filter(unit -> unit.id().equals(given))
                        .findFirst()
                        .orElseThrow(() -> Refusal.badInput("The " + figure.label() + " cannot be in \"" + given
                                + "\". Choose from "
                                + choices(figure).stream().map(Unit::id).collect(Collectors.joining(", ")) + ".")));
    }

    /** The unit that pages use: the entered one, or else hours for a setup and the working day for the rest. */
    public Unit shown(Field figure) {
        return of(figure)
                .orElse(
                        figure == Field.SETUP_TIME
                                ? Unit.HOURS
                                : figure == Field.MAX_INTERVAL ? Unit.DAYS : Unit.PER_DAY);
    }

    public EnteredUnits with(Field figure, @Nullable Unit unit) {
        List<@Nullable String> ids = ids();
        ids.set(FIGURES.indexOf(figure), unit == null ? null : unit.id());
        return new EnteredUnits(ids.get(0), ids.get(1), ids.get(2), ids.get(3), ids.get(4)).checked();
    }

    /** The figure that a field of a stored row holds, if it has a choice of units. */
    static Optional<Field> figureOf(String storedName) {
        int index = STORED_NAMES.indexOf(storedName);
        return index < 0 ? Optional.empty() : Optional.of(FIGURES.get(index));
    }

    /** Whether an audited item with these names of values also gives this stored figure in its entered unit. */
    public static boolean restates(Iterable<String> names, String storedName) {
        return figureOf(storedName)
                .filter(figure -> StreamSupport.stream(names.spliterator(), false)
                        .anyMatch(name -> name.startsWith(figure.label() + " (")))
                .isPresent();
    }

    /** A stored figure in a unit. */
    public static double in(Unit unit, double stored, WorkingTime time) {
        return Figures.asEntered(stored / unit.convert(1, time));
    }

    /** What a stored figure is multiplied by, so that it stays the same in its entered unit under another working time. */
    double factor(Field figure, WorkingTime from, WorkingTime to) {
        return of(figure)
                .map(unit -> unit.convert(1, to) / unit.convert(1, from))
                .orElse(1.0);
    }
}
