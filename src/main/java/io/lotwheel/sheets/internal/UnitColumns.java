package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.values.Measure;
import io.lotwheel.sheets.internal.values.UnitWords;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.internal.values.Written;
import io.lotwheel.sheets.source.Cell;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the columns that give another column's unit, row by row: "Demand UoM", "Time unit", "Price unit". */
final class UnitColumns {

    private static final List<String> UNIT_WORDS = Words.split("""
            unit, units, uom, um, bun, per, period, basis, einheit, me, zeiteinheit, mengeneinheit, periode, unite, unidad, periodo, eenheid""");
    private static final List<String> NEUTRAL_WORDS =
            Words.split("of, measure, time, qty, figure, base, temps, tiempo, mesure, medida");
    private static final int VALUES_TO_JUDGE = 200;

    private UnitColumns() {}

    /** Whether header and values are those of a unit. Which figures it describes is seen once all columns are mapped. */
    static boolean isOne(Column column, Grid grid) {
        return !column.samples().isEmpty()
                && (column.header().isEmpty()
                        ? holdsUnits(column, grid)
                        : Words.of(column.header()).stream().anyMatch(UNIT_WORDS::contains))
                && grid.values(column.index()).noneMatch(Written::isFigure)
                && column.samples().stream()
                        .allMatch(sample -> sample.chars().anyMatch(Character::isLetter)
                                || UnitWords.of(sample).isUnit());
    }

    static boolean holdsUnits(Column column, Grid grid) {
        return values(column, grid).allMatch(UnitWords::isUnit);
    }

    /** Whether it says what is counted and nothing else, so that it can be the product's own unit. */
    static boolean holdsMeasures(Column column, Grid grid) {
        return values(column, grid)
                .noneMatch(words -> words.isUnit()
                        && (words.namesTime()
                                || words.scaled()
                                || words.currency().isPresent()));
    }

    private static Stream<UnitWords> values(Column column, Grid grid) {
        return grid.values(column.index())
                .map(Cell::text)
                .distinct()
                .limit(VALUES_TO_JUDGE)
                .map(UnitWords::of);
    }

    /** The words of a cell in such a column. */
    static UnitWords words(String text) {
        UnitWords words = UnitWords.of(text);
        return words.isUnit() || text.isEmpty() ? words : UnitWords.counting(Measure.named(text));
    }

    /** The column that its header names, else its neighbour, else the only one that its values can describe. */
    static Optional<Column> described(Column units, List<Column> columns, Grid grid, Schema schema) {
        List<UnitWords> values = grid.values(units.index())
                .map(Cell::text)
                .distinct()
                .limit(VALUES_TO_JUDGE)
                .map(UnitColumns::words)
                .toList();
        List<Column> suited = columns.stream()
                .filter(column -> column.readsFigures()
                        && values.stream().anyMatch(words -> FieldUnits.suit(words, column.mappedField())))
                .toList();
        List<String> subject = Words.of(units.header()).stream()
                .filter(word -> !UNIT_WORDS.contains(word) && !NEUTRAL_WORDS.contains(word))
                .toList();
        if (!subject.isEmpty()) {
            List<Field> named = Header.named(subject, schema);
            Optional<Column> byName = suited.stream()
                    .filter(column -> named.contains(column.field())
                            || Words.of(column.header()).containsAll(subject))
                    .min(Comparator.comparingInt(column -> Math.abs(column.index() - units.index())));
            if (byName.isEmpty()
                    && subject.stream()
                            .anyMatch(List.of("price", "cost", "preis", "prix", "precio", "prijs")::contains)) {
                return suited.stream()
                        .filter(column -> column.field() == Field.UNIT_COST)
                        .findFirst();
            }
            if (byName.isPresent() || !units.stated()) {
                return byName;
            }
        }
        if (units.stated()
                && holdsMeasures(units, grid)
                && suited.stream()
                        .noneMatch(column -> column.index() == units.index() - 1
                                && column.mappedField().counts())) {
            return suited.stream()
                    .filter(column -> column.mappedField().counts())
                    .min(Comparator.comparing(Column::mappedField));
        }
        Optional<Column> left = columns.stream()
                .filter(column -> column.index() == units.index() - 1)
                .findFirst();
        if (left.filter(column -> column.field() == null && column.holdsFigures())
                        .isPresent()
                && !units.stated()) {
            return Optional.empty();
        }
        return left.filter(suited::contains)
                .or(() -> suited.stream()
                        .filter(column -> column.index() == units.index() + 1)
                        .findFirst())
                .or(() -> suited.size() == 1 ? Optional.of(suited.get(0)) : Optional.empty());
    }
}
