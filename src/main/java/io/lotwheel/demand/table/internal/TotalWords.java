package io.lotwheel.demand.table.internal;

import io.lotwheel.sheets.internal.values.SummaryLabels;
import io.lotwheel.sheets.source.Row;

/** Whether a cell or a row is labelled as a sum. */
final class TotalWords {
    private TotalWords() {}

    static boolean in(String text) {
        return SummaryLabels.isWithin(text);
    }

    static boolean in(Row row) {
        return row.filled().anyMatch(cell -> in(cell.text()));
    }
}
