package io.lotwheel.sheets.source.internal;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers one sheet's cells within the limits, and then applies what the sheet says of them: merges, hidden rows, formulas. */
final class SheetBuilder {

    private static final int LAST_ROW = 1 << 24;

    /** The work that all sheets of one pass may cause, since a few bytes can merge or repeat any number of cells. */
    static final class Effort {
        private long cells;

        void spend(long more) {
            cells += more;
            SheetLimits.requireAtMost(10 * SheetLimits.CELLS, cells, "merged, repeated or scattered cells");
        }
    }

    private record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {}

    private final int mostRows;
    private final Effort effort;
    private final NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private final List<Merge> merges = new ArrayList<>();
    private final List<int[]> storedZeros = new ArrayList<>();
    private boolean calculated;
    private boolean full;
    private long cells;
    private @Nullable Refusal beyondLimits;
    private @Nullable Consumer<Row> receiver;

    SheetBuilder(int mostRows, Effort effort) {
        this.mostRows = mostRows;
        this.effort = effort;
        full = mostRows == 0;
    }

    /** One that keeps a row only until the next begins. It knows nothing of merged cells, which a sheet lists last. */
    static SheetBuilder passingOn(Consumer<Row> receiver) {
        var builder = new SheetBuilder(Integer.MAX_VALUE, new Effort());
        builder.receiver = receiver;
        return builder;
    }

    /** Hands over the row that it holds. */
    void passOn() {
        if (beyondLimits != null) {
            throw beyondLimits;
        }
        for (var row = rows.pollFirstEntry(); receiver != null && row != null; row = rows.pollFirstEntry()) {
            receiver.accept(new Row(row.getKey() + 1, row.getValue(), false));
        }
        cells = 0;
        effort.cells = 0;
    }

    /** Whether it takes no more cells. */
    boolean full() {
        return full;
    }

    boolean beyondLimits() {
        return beyondLimits != null;
    }

    /** Rows and columns count from 0. */
    void put(int row, int column, Cell cell) {
        if (full || cell.blank()) {
            return;
        }
        if (row < 0 || row > LAST_ROW || column < 0) {
            throw Workbook.damaged();
        }
        if (receiver != null && !rows.containsKey(row)) {
            passOn();
        }
        if (rows.size() == mostRows && !rows.containsKey(row)) {
            full = true;
            return;
        }
        try {
            SheetLimits.requireAtMost(SheetLimits.COLUMNS, column + 1L, "columns");
            set(rows.computeIfAbsent(row, any -> new ArrayList<>()), column, cell);
            SheetLimits.requireAtMost(SheetLimits.ROWS, rows.size(), "rows");
        } catch (Refusal tooLarge) {
            beyondLimits = tooLarge;
            full = true;
        }
    }

    private void set(List<Cell> row, int column, Cell cell) {
        int more = Math.max(0, column + 1 - row.size());
        cells += more;
        effort.spend(more + 1L);
        SheetLimits.requireAtMost(SheetLimits.CELLS, cells, "cells");
        while (row.size() <= column) {
            row.add(Cell.BLANK);
        }
        row.set(column, cell);
    }

    /** A formula's stored value, in a file that shows no sign of having been calculated. */
    void putUnverified(int row, int column, Cell cell) {
        put(row, column, cell);
        if (cell.isText() ? cell.text().equals("0") : cell.number() == 0) {
            if (!full && storedZeros.size() < SheetLimits.CELLS) {
                storedZeros.add(new int[] {row, column});
            }
        } else {
            calculated |= !cell.blank();
        }
    }

    void hideRows(int first, int count) {
        if (!full && first >= 0 && first < LAST_ROW && count > 0) {
            effort.spend(count / Long.SIZE);
            hiddenRows.set(first, (int) Math.min(LAST_ROW, (long) first + count));
        }
    }

    void hideColumns(int first, int last) {
        if (first >= 0 && first <= last && first < SheetLimits.COLUMNS) {
            hiddenColumns.set(first, Math.min(last, SheetLimits.COLUMNS) + 1);
        }
    }

    void merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {
        if (!full
                && firstColumn >= 0
                && firstRow <= lastRow
                && firstColumn <= lastColumn
                && (firstRow < lastRow || firstColumn < lastColumn)) {
            merges.add(new Merge(firstRow, lastRow, firstColumn, Math.min(lastColumn, SheetLimits.COLUMNS - 1)));
            SheetLimits.requireAtMost(SheetLimits.ROWS, merges.size(), "merged cells");
        }
    }

    Workbook.Sheet build() {
        if (beyondLimits != null) {
            throw beyondLimits;
        }
        if (!calculated) {
            // A program that writes formulas without calculating them stores 0 for each.
            storedZeros.forEach(at -> set(
                    Objects.requireNonNull(rows.get(at[0])), at[1], new Cell(Cell.Type.FORMULA_WITHOUT_VALUE, "0", 0)));
        }
        merges.forEach(this::spread);
        merges.clear();
        return new Workbook.Sheet(
                rows.entrySet().stream()
                        .map(row -> new Row(row.getKey() + 1, row.getValue(), hiddenRows.get(row.getKey())))
                        .toList(),
                hiddenColumns.stream().boxed().collect(Collectors.toSet()));
    }

    /** A merged cell counts in each of its rows. Across columns only a figure does: a text there is a title, and keeps its span. */
    private void spread(Merge merge) {
        List<Cell> first = rows.getOrDefault(merge.firstRow(), List.of());
        Cell cell = merge.firstColumn() < first.size() ? first.get(merge.firstColumn()) : Cell.BLANK;
        if (cell.blank()) {
            return;
        }
        int width = merge.lastColumn() - merge.firstColumn() + 1;
        Cell spread = cell.isText() ? new Cell(cell.type(), cell.text(), 0, "", width) : cell;
        for (List<Cell> row :
                rows.subMap(merge.firstRow(), true, merge.lastRow(), true).values()) {
            for (int column = 0; column < (cell.isText() ? 1 : width); column++) {
                set(row, merge.firstColumn() + column, spread);
            }
        }
    }
}
