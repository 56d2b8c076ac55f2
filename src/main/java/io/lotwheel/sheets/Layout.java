package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.Internal;
import io.lotwheel.sheets.internal.grid.Grid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the table was found, and what its columns stand for.
 *
 * @param sheets a workbook's sheets; none for a text file
 * @param headerRow 0 for a table without headers
 * @param columns none for a matrix
 * @param currency that of the file's money, if it names one
 */
public record Layout(
        List<String> sheets,
        @Nullable String sheet,
        int headerRow,
        List<Column> columns,
        @Nullable String currency) {
    @Internal
    public static final Layout UNKNOWN = new Layout(List.of(), null, 0, List.of());

    public Layout(List<String> sheets, @Nullable String sheet, int headerRow, List<Column> columns) {
        this(sheets, sheet, headerRow, columns, null);
    }

    @Internal
    public static Layout of(Grid grid) {
        return new Layout(grid.sheets(), grid.sheet(), grid.header().number(), List.of());
    }

    public boolean has(Field field) {
        return columns.stream().anyMatch(column -> column.field() == field);
    }

    @Internal
    public Layout with(List<Column> mapped) {
        return new Layout(sheets, sheet, headerRow, List.copyOf(mapped), currency);
    }

    @Internal
    public Layout in(String money) {
        return new Layout(sheets, sheet, headerRow, columns, money);
    }
}
