package io.lotwheel.sheets.source;

import java.util.List;
import java.util.stream.Stream;

/** A row that is not blank, with the number that a spreadsheet shows beside it. */
public record Row(int number, List<Cell> cells, boolean hidden) {

    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    public Stream<Cell> filled() {
        return cells.stream().filter(cell -> !cell.blank());
    }

    /** The number of columns up to the last one that is filled. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).blank()) {
            width--;
        }
        return width;
    }

    /** The spreadsheet's name for a column: A for 0, AA for 26. */
    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
