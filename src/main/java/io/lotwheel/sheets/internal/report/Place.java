package io.lotwheel.sheets.internal.report;

import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;

/** A column, as far as a message needs it. */
public record Place(int index, String header) {

    public Cell in(Row row) {
        return row.cell(index);
    }

    /** As messages name it: column B ("Demand"). */
    public String title() {
        return "column " + Row.letter(index) + (header.isEmpty() ? "" : " (" + Phrases.quoted(header) + ")");
    }
}
