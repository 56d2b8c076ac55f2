package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.Internal;
import io.lotwheel.sheets.internal.report.Place;
import io.lotwheel.sheets.source.Row;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning, with its place where it has one.
 *
 * @param column the column's letter
 */
public record Problem(
        @Nullable Integer row,
        @Nullable String column,
        @Nullable String header,
        String message) {

    public static Problem of(String message) {
        return new Problem(null, null, null, message);
    }

    @Internal
    public static Problem at(@Nullable Row row, @Nullable Place column, String message) {
        return new Problem(
                row == null ? null : row.number(),
                column == null ? null : Row.letter(column.index()),
                column == null ? null : column.header(),
                message);
    }

    /** "Row 3, column B (Demand)", or empty. */
    public String place() {
        String inColumn =
                column + (header == null || header.isEmpty() ? "" : " (" + Wording.shortened(header, 50) + ")");
        if (row == null) {
            return column == null ? "" : "Column " + inColumn;
        }
        return "Row " + row + (column == null ? "" : ", column " + inColumn);
    }

    /** The place and the message. */
    public String describe() {
        return place().isEmpty() ? message : place() + ": " + message;
    }
}
