package io.lotwheel.sheets.source;

import java.util.ArrayList;
import java.util.List;

/** Keeps the rows that are not blank, and refuses as soon as they pass a limit. */
final class RowCollector {
    private final List<Row> rows = new ArrayList<>();
    private long cells;

    void add(Row row) {
        int width = row.width();
        if (width > 0) {
            cells += row.cells().size();
            rows.add(row);
            SheetLimits.requireAtMost(SheetLimits.COLUMNS, width, "columns");
            SheetLimits.requireAtMost(SheetLimits.ROWS, rows.size(), "rows");
            SheetLimits.requireAtMost(SheetLimits.CELLS, cells, "cells");
        }
    }

    List<Row> rows() {
        return rows;
    }
}
