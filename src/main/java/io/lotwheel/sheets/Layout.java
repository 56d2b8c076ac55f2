package io.lotwheel.sheets;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the table was found, and what its columns stand for.
 *
 * @param sheets a workbook's sheets; none for a text file
 * @param headerRow 0 for a table without headers
 * @param columns none for a matrix
 */
public record Layout(List<String> sheets, @Nullable String sheet, int headerRow, List<Column> columns) {
    static final Layout UNKNOWN = new Layout(List.of(), null, 0, List.of());

    public boolean has(Field field) {
        return columns.stream().anyMatch(column -> column.field() == field);
    }

    Layout with(List<Column> mapped) {
        return new Layout(sheets, sheet, headerRow, List.copyOf(mapped));
    }
}
