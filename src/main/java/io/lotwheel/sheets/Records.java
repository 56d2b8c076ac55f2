package io.lotwheel.sheets;

import static java.util.stream.Collectors.joining;

import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A list with one record to a row, read by field. It is the one reader behind products, stock counts and changeovers. */
final class Records {
    private static final List<String> NOT_SET =
            List.of("", "-", "–", "—", "n/a", "na", "none", "null", "no limit", "unlimited");

    private final Map<Field, Column> columns = new EnumMap<>(Field.class);
    private final Findings findings;
    private final Cells cells;
    private final List<Row> rows;
    private final Map<List<String>, Integer> firstRows = new HashMap<>();

    Records(Grid found, Request request) {
        findings = request.findings();
        Grid grid = DataRows.aligned(found, request);
        if (request.kind() == SheetKind.PRODUCTS) {
            // Refuses early what cannot be within the limit even if every second row is a heading or a total.
            SheetLimits.requireAtMost(SheetLimits.PRODUCTS, grid.rows().size() / 2, "products");
        }
        List<Column> all = ColumnMapper.map(grid, request);
        findings.found(grid.layout().with(all));
        for (Column column : all) {
            if (column.field() != null) {
                columns.put(column.field(), column);
            }
        }
        boolean complete = request.kind().missingFrom(columns.keySet()).isEmpty();
        CodePages.check(grid, complete ? List.copyOf(columns.values()) : all, request);
        cells = new Cells(grid, all, request);
        Column name = columns.get(request.kind().required().get(0));
        if (name == null) {
            rows = List.of();
        } else {
            rows = request.kind() == SheetKind.CALENDAR ? grid.rows() : DataRows.of(grid, all, name, cells, request);
        }
    }

    List<Row> rows() {
        return rows;
    }

    Optional<Column> column(Field field) {
        return Optional.ofNullable(columns.get(field));
    }

    boolean has(Field field) {
        return columns.containsKey(field);
    }

    Cell cell(Row row, Field field) {
        return column(field).map(column -> row.cell(column.index())).orElse(Cell.BLANK);
    }

    Optional<String> name(Row row, Field field) {
        return column(field).flatMap(column -> cells.name(row, column));
    }

    /** NaN if the figure or its column is missing or wrong, which has then been reported. */
    double figure(Row row, Field field) {
        return figure(row, field, Double.NaN);
    }

    double figure(Row row, Field field, double demandPerDay) {
        return column(field)
                .map(column -> cells.figure(row, column, demandPerDay))
                .orElse(Double.NaN);
    }

    /** Whether an optional figure is given. */
    boolean gives(Row row, Field field) {
        return !NOT_SET.contains(cell(row, field).lowerCase());
    }

    void error(Row row, Field field, String message) {
        findings.error(row, columns.get(field), message);
    }

    /** Reports the row if an earlier one has the same names. */
    boolean isFirst(Row row, Field field, String... names) {
        Integer first = firstRows.putIfAbsent(List.of(names), row.number());
        if (first != null) {
            error(
                    row,
                    field,
                    Arrays.stream(names).map(Wording::quoted).collect(joining(" to ")) + " is listed in row " + first
                            + " already.");
        }
        return first == null;
    }
}
