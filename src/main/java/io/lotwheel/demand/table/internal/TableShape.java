package io.lotwheel.demand.table.internal;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How a table is laid out.
 *
 * @param above the titles and bands over the header
 * @param header number 0, and no cells, for a table without one
 * @param body the first rows under the header
 * @param across the columns of a wide table that are its periods or its products
 * @param score higher where more was recognised
 */
record TableShape(
        Form form,
        List<Row> above,
        Row header,
        List<Row> body,
        Map<Role, Integer> roles,
        List<Integer> across,
        int score) {
    private static final int SAMPLES = 3;

    enum Form {
        /** A row for each date and product. */
        LONG,
        PERIODS_ACROSS,
        PRODUCTS_ACROSS,
        /** A forecast with one figure for each product, such as its demand a month. */
        UNDATED
    }

    boolean has(Role role) {
        return roles.containsKey(role);
    }

    /** -1 if there is none. */
    int column(Role role) {
        return roles.getOrDefault(role, -1);
    }

    Cell cell(Row row, Role role) {
        return has(role) ? row.cell(column(role)) : Cell.BLANK;
    }

    String title(Role role) {
        return cell(header, role).text();
    }

    /** What it still needs before it can be read. */
    List<Role> missing() {
        List<Role> missing = new ArrayList<>();
        if (form != Form.PRODUCTS_ACROSS && !has(Role.PRODUCT)) {
            missing.add(Role.PRODUCT);
        }
        if (form == Form.LONG && !has(Role.DATE)) {
            missing.add(Role.DATE);
        }
        if (across.isEmpty() && !has(Role.QUANTITY) && !has(Role.OUT)) {
            missing.add(Role.QUANTITY);
        }
        return missing;
    }

    /** The column's name in options: its header, or "#B" where that is empty or not unique. */
    String key(int column) {
        String text = header.cell(column).text();
        boolean unique = header.filled()
                        .filter(cell -> cell.text().equalsIgnoreCase(text))
                        .count()
                == 1;
        return unique && text.indexOf('=') < 0 ? text : "#" + Row.letter(column);
    }

    Column describe(int column) {
        Field field = column == column(Role.PRODUCT)
                ? Field.PRODUCT
                : column == column(Role.DATE)
                        ? Field.DATE
                        : column == column(Role.QUANTITY) || column == column(Role.OUT) || across.contains(column)
                                ? Field.QUANTITY
                                : null;
        List<String> samples = body.stream()
                .map(row -> row.cell(column).text())
                .filter(text -> !text.isEmpty())
                .limit(SAMPLES)
                .toList();
        return new Column(column, header.cell(column).text(), key(column), field, null, false, samples);
    }

    List<Column> columns() {
        return IntStream.range(0, width(header, body)).mapToObj(this::describe).toList();
    }

    static int width(Row header, List<Row> body) {
        return Math.max(header.width(), body.isEmpty() ? 0 : body.get(0).width());
    }

    /** The column of this header that an option names, or -1. */
    static int named(String key, Row header, int width) {
        for (int column = 0; column < width; column++) {
            if (header.cell(column).text().equalsIgnoreCase(key) || key.equalsIgnoreCase("#" + Row.letter(column))) {
                return column;
            }
        }
        return -1;
    }
}
