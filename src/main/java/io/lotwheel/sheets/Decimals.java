package io.lotwheel.sheets;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Delimiter;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides from the whole table whether numbers have a decimal point or a decimal comma. 13,75, 0.125 and 1.234,5 can be
 * written only one way, and are evidence. 1,234 and 1.234 can be either, and are read only on such evidence.
 */
final class Decimals {
    private static final String MARKS = ".,．，";

    private record Sighting(Row row, Column column) {
        String describe() {
            return Wording.quoted(row.cell(column.index()).text()) + " in row " + row.number() + ", " + column.title();
        }
    }

    private final Map<DecimalMark, List<Sighting>> evidence = new EnumMap<>(DecimalMark.class);
    private final Findings findings;
    private @Nullable DecimalMark mark;
    private String reason = "";

    Decimals(Grid grid, List<Column> columns, ReadOptions options, Findings findings) {
        this.findings = findings;
        Optional<String> stated = options.get(ReadOption.DECIMAL);
        if (stated.isPresent()) {
            mark = DecimalMark.valueOf(stated.get().toUpperCase(Locale.ROOT));
            reason = "the option decimal says";
            return;
        }
        gather(
                grid,
                columns.stream()
                        .filter(column ->
                                column.field() != null && column.field().isFigure())
                        .toList());
        if (!evidence.isEmpty()) {
            follow(
                    seen(DecimalMark.COMMA).size() > seen(DecimalMark.POINT).size()
                            ? DecimalMark.COMMA
                            : DecimalMark.POINT);
        } else {
            followConvention(grid, columns);
        }
    }

    /** A column that is not read may hold anything, so it counts only where it agrees with the delimiter's custom. */
    private void followConvention(Grid grid, List<Column> columns) {
        gather(grid, columns.stream().filter(column -> column.field() == null).toList());
        DecimalMark customary = grid.delimiter() == Delimiter.COMMA ? DecimalMark.POINT : DecimalMark.COMMA;
        if ((grid.delimiter() == Delimiter.COMMA || grid.delimiter() == Delimiter.SEMICOLON)
                && evidence.keySet().equals(Set.of(customary))) {
            follow(customary);
        } else if (isCanonical(grid, columns)) {
            mark = DecimalMark.POINT;
        }
    }

    /** The canonical form has commas between cells, its own headers, a decimal point and no thousands separators. */
    private static boolean isCanonical(Grid grid, List<Column> columns) {
        List<Column> figures = columns.stream()
                .filter(column -> column.field() != null && column.field().isFigure())
                .toList();
        return grid.delimiter() == Delimiter.COMMA
                && figures.stream()
                        .allMatch(column -> column.canonical()
                                && grid.rows().stream()
                                        .noneMatch(row ->
                                                row.cell(column.index()).text().contains(",")));
    }

    private void follow(DecimalMark shown) {
        mark = shown;
        reason = seen(shown).get(0).describe() + " shows";
        if (shown == DecimalMark.COMMA) {
            findings.note("Numbers have a decimal comma, as " + reason + ".");
        }
    }

    private void gather(Grid grid, List<Column> columns) {
        for (Row row : grid.rows()) {
            for (Column column : columns) {
                Cell cell = row.cell(column.index());
                if (cell.isText() && cell.text().chars().anyMatch(c -> MARKS.indexOf(c) >= 0)) {
                    Written.parse(cell.text()).ifPresent(written -> weigh(written, new Sighting(row, column)));
                }
            }
        }
    }

    private void weigh(Written written, Sighting sighting) {
        boolean point = !Double.isNaN(written.value(DecimalMark.POINT));
        if (point == Double.isNaN(written.value(DecimalMark.COMMA))) {
            evidence.computeIfAbsent(point ? DecimalMark.POINT : DecimalMark.COMMA, any -> new ArrayList<>())
                    .add(sighting);
        }
    }

    private List<Sighting> seen(DecimalMark shown) {
        return evidence.getOrDefault(shown, List.of());
    }

    /** The value, or NaN where it is open or does not fit. Reports nothing. */
    double peek(Written written) {
        if (mark != null) {
            return written.value(mark);
        }
        double value = written.value(DecimalMark.POINT);
        return value == written.value(DecimalMark.COMMA) ? value : Double.NaN;
    }

    /** The value, or NaN after reporting why there is none. */
    double read(Written written, Row row, Column column) {
        double value = peek(written);
        if (!Double.isNaN(value)) {
            return value;
        }
        double withPoint = written.value(DecimalMark.POINT);
        double withComma = written.value(DecimalMark.COMMA);
        String text = Wording.quoted(row.cell(column.index()).text());
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            findings.error(row, column, text + " is not a number.");
        } else if (mark != null) {
            findings.error(
                    row,
                    column,
                    text + " does not fit the decimal " + mark.id() + " that " + reason
                            + ". Write all numbers in one way.");
        } else {
            findings.askOnce(
                    "decimal",
                    () -> Question.of(
                            "Is " + new Sighting(row, column).describe()
                                    + " written with a decimal point or a decimal comma? No number in the file shows which.",
                            choice(DecimalMark.POINT, withPoint),
                            choice(DecimalMark.COMMA, withComma)));
        }
        return Double.NaN;
    }

    private static Question.Choice choice(DecimalMark mark, double value) {
        String meaning = Math.abs(value) >= 1000
                ? "it is " + Figures.plain(value)
                : "it is less than " + (long) Math.floor(value + 1);
        return new Question.Choice(ReadOption.DECIMAL, mark.id(), "decimal " + mark.id() + ": " + meaning);
    }
}
