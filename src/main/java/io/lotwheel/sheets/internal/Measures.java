package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Mapping;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.internal.values.Measure;
import io.lotwheel.sheets.internal.values.UnitWords;
import io.lotwheel.sheets.source.Row;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Brings all of a product's quantities to one measure: that in which the line counts it, else that of the row's unit
 * column, else that of its other figures. Masses convert into each other, and so do volumes.
 */
final class Measures {

    private static final String LINES_UNITS = "their own units";

    private final Request request;
    private final ColumnUnits units;
    private final Factors factors;
    private final List<Column> counting;
    private final Optional<Column> unitColumn;
    private final Optional<Column> codeColumn;
    private final boolean defines;
    private final Set<Measure> inHeaders = new LinkedHashSet<>();
    private final Set<Measure> ofFlows = new HashSet<>();
    private final Set<Measure> inRows = new LinkedHashSet<>();
    private final Map<String, Measure> named = new HashMap<>();

    Measures(List<Row> rows, ColumnUnits units, Factors factors, Request request) {
        this.request = request;
        this.units = units;
        this.factors = factors;
        defines = request.schema().rows() == Schema.Rows.DEFINE;
        counting = units.columns().stream()
                .filter(column ->
                        column.readsFigures() && column.mappedField().hasMeasure() && column.field() != Field.PACK_SIZE)
                .sorted(Comparator.comparing(Column::mappedField))
                .toList();
        unitColumn = Column.of(Field.UNIT, units.columns());
        codeColumn = Column.of(Field.PRODUCT, units.columns());
        for (Column column : counting) {
            first(units.of(column)).ifPresent(inHeaders::add);
            first(units.of(column))
                    .filter(any -> column.mappedField().dimension() == Dimension.FLOW)
                    .ifPresent(ofFlows::add);
            rows.forEach(row -> first(units.of(row, column)).ifPresent(inRows::add));
        }
        if (defines) {
            unitColumn.ifPresent(column -> askReach(column, rows));
        }
    }

    static Optional<Measure> first(List<UnitWords> layers) {
        for (UnitWords words : layers) {
            if (words.counted().isPresent()) {
                return words.counted();
            }
        }
        return Optional.empty();
    }

    /** With kg in one row and t in the next, a column of units  may be meant for the demand alone. */
    private void askReach(Column column, List<Row> rows) {
        Set<Measure> seen =
                rows.stream().flatMap(row -> ofUnitColumn(row).stream()).collect(Collectors.toSet());
        boolean mixed = seen.stream().map(Measure::kind).distinct().count() < seen.size();
        if (mixed && !column.stated() && !column.canonical()) {
            counting.stream()
                    .filter(figures -> figures.index() == column.index() - 1
                            && figures.mappedField().counts())
                    .findFirst()
                    .or(() -> counting.stream().findFirst())
                    .ifPresent(figures -> request.findings()
                            .ask(Question.of(
                                    "The units in " + column.title()
                                            + " differ from row to row. Which figures are in them?",
                                    column.as(
                                            new Mapping(Field.FIGURE_UNIT, null),
                                            "only the " + figures.mappedField().label()),
                                    column.as(
                                            new Mapping(Field.UNIT, null),
                                            "all of the row's quantities, and its cost of a unit"))));
        }
    }

    private Optional<Measure> ofUnitColumn(Row row) {
        return unitColumn
                .map(column -> row.cell(column.index()).text())
                .filter(text -> !text.isEmpty())
                .map(this::named);
    }

    private Measure named(String text) {
        return named.computeIfAbsent(text, Measure::named);
    }

    private Optional<Measure> ofLine(Row row) {
        return codeColumn
                .flatMap(column ->
                        request.names().unitOf(row.cell(column.index()).text()))
                .map(this::named);
    }

    /** What the row's quantities count once they are read, if anything says so. */
    Optional<Measure> base(Row row) {
        return ofLine(row)
                .or(() -> defines ? ofUnitColumn(row) : Optional.empty())
                .or(() -> counting.stream()
                        .flatMap(column -> first(units.of(row, column)).or(() -> first(units.of(column))).stream())
                        .min(Comparator.comparing(Measure::holdsOthers))
                        .or(() -> ofUnitColumn(row))
                        .map(this::preferred));
    }

    private Measure preferred(Measure measure) {
        return Stream.of(ofFlows, inHeaders, inRows)
                .flatMap(seen ->
                        seen.stream()
                                .filter(other -> other.kind().equals(measure.kind()))
                                .min(Measure.PREFERENCE)
                                .stream())
                .findFirst()
                .orElse(measure);
    }

    /**
     * How many of the row's measure make one of the figure's, or NaN after asking.
     *
     * @param own what the cell and its row say
     */
    double factor(Row row, Column column, List<UnitWords> own) {
        Optional<Measure> said =
                first(own).or(() -> first(units.of(column))).or(() -> defines ? Optional.empty() : ofUnitColumn(row));
        if (said.isEmpty()) {
            return ofBareFigure(row, column);
        }
        Measure from = said.get();
        Measure to = base(row).orElse(from);
        if (!defines && ofLine(row).isEmpty() && to.isBulk()) {
            return factors.stated(
                            from.name(),
                            LINES_UNITS,
                            text -> Measure.named(text).name())
                    .orElseGet(() -> factors.ask(
                            column, from.name(), LINES_UNITS, "the line's products name no unit, and count"));
        }
        if (!defines && ofLine(row).isEmpty() && !from.equals(Measure.PIECES)) {
            request.findings()
                    .warn(
                            null,
                            column,
                            "It is read in " + to.name()
                                    + ". The line's products name no unit, so check that they count " + to.name()
                                    + " too.");
        }
        OptionalDouble known = from.in(to);
        if (known.isPresent()) {
            if (!from.equals(to)) {
                request.findings()
                        .note("The " + column.mappedField().label() + " is converted from " + from.name() + " to "
                                + to.name() + ".");
            }
            return known.getAsDouble();
        }
        return factors.stated(
                        from.name(), to.name(), text -> Measure.named(text).name())
                .orElseGet(() -> factors.ask(
                        column,
                        from.name(),
                        to.name(),
                        ofLine(row).isPresent() ? "the line counts the product" : "the product's other figures are"));
    }

    /** A stray cell in tonnes under a header in kg leaves no doubt about the other columns. */
    private boolean isOneOfSeveral(Measure measure) {
        Stream<Measure> rivals = inRows.stream()
                .filter(other -> !other.equals(measure) && other.kind().equals(measure.kind()));
        return inHeaders.size() > 1
                || rivals.anyMatch(other -> inHeaders.isEmpty() || Measure.PREFERENCE.compare(other, measure) < 0);
    }

    /** A figure that names no measure is in the row's. That is in doubt where the file has several of one kind. */
    private double ofBareFigure(Row row, Column column) {
        if (inHeaders.isEmpty() && inRows.isEmpty()) {
            return 1;
        }
        Optional<Measure> base = base(row);
        if (base.isEmpty() && inRows.stream().anyMatch(Measure::isMassOrVolume)) {
            Column labelled = counting.get(0);
            request.findings()
                    .askOnce(
                            "bare figures",
                            () -> new Question(
                                    "Some figures name their unit, such as "
                                            + inRows.iterator().next().name() + ", but those of row " + row.number()
                                            + " do not. In what is " + labelled.title() + " where it names none?",
                                    Stream.concat(inRows.stream().map(Measure::name), Stream.of("kg", "l", "pieces"))
                                            .distinct()
                                            .map(name -> labelled.in(name, name))
                                            .toList()));
            return Double.NaN;
        }
        base.filter(measure -> unitColumn.isEmpty() && isOneOfSeveral(measure))
                .ifPresent(measure -> request.findings()
                        .warn(
                                null,
                                column,
                                "It names no unit, and the other columns name several. It is read as for a product that is counted in "
                                        + measure.name() + "; if that is wrong, put its unit in the header."));
        return 1;
    }
}
