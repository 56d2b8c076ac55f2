package io.lotwheel.sheets.internal.grid;

import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Delimiter;
import io.lotwheel.sheets.source.Row;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table within a file, before its columns have a meaning.
 *
 * @param sheet null for a text file
 * @param titles the rows above the header
 * @param header has number 0 and no cells for a table without headers
 * @param rows everything below the header
 * @param delimiter null for a workbook
 * @param assumedText the file's text, if its code page had to be assumed
 */
public record Grid(
        List<String> sheets,
        @Nullable String sheet,
        List<Row> titles,
        Row header,
        List<Row> rows,
        Set<Integer> hiddenColumns,
        @Nullable Delimiter delimiter,
        @Nullable String assumedText) {

    public Grid withRows(List<Row> others) {
        return new Grid(sheets, sheet, titles, header, others, hiddenColumns, delimiter, assumedText);
    }

    public Grid withHeader(Row other) {
        return new Grid(sheets, sheet, titles, other, rows, hiddenColumns, delimiter, assumedText);
    }

    /** The cells of a column that are not blank. */
    public Stream<Cell> values(int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.blank());
    }
}
