package io.lotwheel.sheets.internal;

import static java.util.stream.Collectors.joining;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Layout;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.Wording;
import io.lotwheel.sheets.internal.grid.CodePages;
import io.lotwheel.sheets.internal.grid.DataRows;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.grid.Listing;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Measure;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A list with one record to a row, read by field. It is the one reader behind every {@link Schema}. */
public final class Records {

    private static final List<String> NOT_SET =
            List.of("", "-", "–", "—", "n/a", "na", "none", "null", "no limit", "unlimited");
    private static final List<String> DITTO = List.of("\"", "''", "〃", "„", "”", "-\"-", "ditto", "dito", "idem");

    private final Request request;
    private final Findings findings;
    private final Map<Field, Column> columns = new EnumMap<>(Field.class);
    private final Cells cells;
    private final List<Row> rows;
    private final Map<List<String>, Integer> firstRows = new HashMap<>();
    private final Map<String, Row> byLook = new HashMap<>();

    public Records(Grid found, Request request) {
        this.request = request;
        findings = request.findings();
        Schema schema = request.schema();
        Grid whole = aligned(found, request);
        List<Column> mapped = ColumnMapper.map(whole, request);
        Grid grid = RowFilter.apply(withoutDittos(whole, mapped), mapped, request);
        // Refuses early what cannot be within the limit even if every second row is a heading or a total.
        SheetLimits.requireAtMost(schema.mostRows(), grid.rows().size() / 2, schema.noun());
        cells = new Cells(grid, mapped, request);
        findings.found(Layout.of(grid).with(cells.columns()));
        List<Column> read = cells.columns().stream()
                .filter(column -> column.field() != null)
                .toList();
        read.forEach(column -> columns.putIfAbsent(column.mappedField(), column));
        boolean complete = schema.missingFrom(columns.keySet()).isEmpty();
        CodePages.check(
                grid,
                Column.places(complete ? read : mapped),
                request.file().bytes(),
                request.names()::contains,
                request.dialogue());
        Column name = columns.get(schema.required().get(0));
        if (schema.rows() == Schema.Rows.PLAIN) {
            rows = complete ? grid.rows() : List.of();
        } else {
            rows = name == null ? List.of() : DataRows.of(grid, listing(found.rows(), name, read), request.dialogue());
        }
    }

    /** Without the rows that are left out, repeat the header, or do not line up with it. */
    public static Grid aligned(Grid grid, Request request) {
        List<Cell> header = grid.header().cells();
        boolean lastIsRequired = !header.isEmpty()
                && Header.parse(header.get(header.size() - 1).text(), request.schema())
                        .filter(last -> request.schema().required().contains(last.field()))
                        .isPresent();
        return DataRows.aligned(grid, lastIsRequired, request.dialogue());
    }

    private Grid withoutDittos(Grid grid, List<Column> mapped) {
        List<Row> filled = new ArrayList<>(grid.rows());
        for (Column column : mapped.stream()
                .filter(any -> any.field() != null && !any.canonical())
                .toList()) {
            for (int at = 1; at < filled.size(); at++) {
                Row row = filled.get(at);
                String text = row.cell(column.index()).text();
                if (DITTO.contains(text) && !request.names().contains(text)) {
                    List<Cell> repeated = new ArrayList<>(row.cells());
                    repeated.set(column.index(), filled.get(at - 1).cell(column.index()));
                    filled.set(at, new Row(row.number(), repeated, row.hidden()));
                    findings.note("A ditto mark in " + column.title() + " repeats the cell above it.");
                }
            }
        }
        filled.removeIf(row -> row.width() == 0);
        return grid.withRows(filled);
    }

    private Listing listing(List<Row> uncut, Column name, List<Column> read) {
        Schema schema = request.schema();
        boolean defines = schema.rows() == Schema.Rows.DEFINE;
        List<Column> figures = schema.required().stream()
                .filter(Field::isFigure)
                .flatMap(field -> column(field)
                        .or(() -> schema.standIns(field).stream()
                                .flatMap(other -> column(other).stream())
                                .findFirst())
                        .stream())
                .toList();
        return new Listing(
                uncut,
                name.place(),
                Column.places(read.stream()
                        .filter(column -> !column.mappedField().qualifies())
                        .toList()),
                Column.places(
                        figures.isEmpty() && defines
                                ? read.stream().filter(Column::readsFigures).toList()
                                : figures),
                cells::peek,
                code -> request.names().contains(code) || request.names().resembles(code),
                defines,
                read.stream().allMatch(Column::canonical));
    }

    public List<Row> rows() {
        return rows;
    }

    /** The first, for a field that can have several. */
    public Optional<Column> column(Field field) {
        return Optional.ofNullable(columns.get(field));
    }

    public List<Column> columns(Field field) {
        return cells.columns().stream()
                .filter(column -> column.field() == field)
                .toList();
    }

    public boolean has(Field field) {
        return columns.containsKey(field);
    }

    public Cell cell(Row row, Field field) {
        return column(field).map(column -> row.cell(column.index())).orElse(Cell.BLANK);
    }

    public Optional<String> name(Row row, Field field) {
        return column(field).flatMap(column -> cells.name(row, column));
    }

    /** What the row's quantities count: as its unit column writes it, else as its figures say, else empty. */
    public String unit(Row row) {
        return cell(row, Field.UNIT).blank()
                ? cells.measure(row).map(Measure::name).orElse("")
                : name(row, Field.UNIT).orElse("");
    }

    /** The number in a cell, without its unit, or NaN. Reports nothing. */
    public double peek(Row row, Field field) {
        return cells.peek(cell(row, field));
    }

    /** NaN if the figure or its column is missing or wrong, which has then been reported. */
    public double figure(Row row, Field field) {
        return figure(row, field, Double.NaN);
    }

    public double figure(Row row, Field field, double demandPerDay) {
        return column(field).map(column -> figure(row, column, demandPerDay)).orElse(Double.NaN);
    }

    public double figure(Row row, Column column, double demandPerDay) {
        return cells.figure(row, column, demandPerDay);
    }

    /** Whether an optional figure is given. Many systems write 0 for a limit that is not set. */
    public boolean gives(Row row, Field field) {
        return column(field).filter(column -> gives(row, column)).isPresent();
    }

    public boolean gives(Row row, Column column) {
        Cell cell = row.cell(column.index());
        if (NOT_SET.contains(cell.lowerCase())) {
            return false;
        }
        if (column.mappedField().mustBePositive()
                && !column.canonical()
                && cell.type() != Cell.Type.FORMULA_WITHOUT_VALUE
                && cell.type() != Cell.Type.ERROR
                && cells.peek(cell) == 0) {
            request.assumes(
                    Assumption.ZERO_IS_NO_LIMIT,
                    "0 means no limit",
                    () -> "The " + column.mappedField().label() + " is 0 in row " + row.number() + ", " + column.title()
                            + ", which no plan could keep to. Does 0 mean that none is set?");
            return false;
        }
        return true;
    }

    public void error(Row row, Field field, String message) {
        findings.error(row, columns.get(field), message);
    }

    /** Reports the row if an earlier one has the same names. */
    public boolean isFirst(Row row, Field field, String... names) {
        Integer first = firstRows.putIfAbsent(List.of(names), row.number());
        if (first != null) {
            error(
                    row,
                    field,
                    Arrays.stream(names).map(Phrases::quoted).collect(joining(" to ")) + " is listed in row " + first
                            + " already.");
        } else if (request.schema().rows() == Schema.Rows.DEFINE) {
            column(field).ifPresent(column -> checkLookalike(row, column));
        }
        return first == null;
    }

    /** Tomato and TOMATO, or 0017 and 17, are more often one product that is listed twice than two. */
    private void checkLookalike(Row row, Column column) {
        String code = row.cell(column.index()).text();
        Row other = byLook.putIfAbsent(Wording.loosely(code).replaceAll(" +", " "), row);
        if (other == null) {
            return;
        }
        String alike = Phrases.quoted(code) + " in row " + row.number() + " differs from "
                + Phrases.quoted(other.cell(column.index()).text()) + " in row " + other.number()
                + " only in letter case, spaces or leading zeros.";
        if (column.canonical()) {
            findings.warn(row, column, alike + " They count as two products.");
        } else {
            request.assumes(
                    Assumption.CODES_DIFFER,
                    "they are different products",
                    () -> alike + " Is it one product, listed twice?",
                    new Question.Choice(
                            ReadOption.SKIP_ROWS, String.valueOf(row.number()), "leave out row " + row.number()),
                    new Question.Choice(
                            ReadOption.SKIP_ROWS, String.valueOf(other.number()), "leave out row " + other.number()));
        }
    }
}
