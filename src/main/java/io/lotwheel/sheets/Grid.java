package io.lotwheel.sheets;

import io.lotwheel.sheets.source.Delimiter;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The table within a file, before its columns have a meaning.
 *
 * @param titles the rows above the header
 * @param header has number 0 and no cells for a table without headers
 * @param rows everything below the header
 * @param delimiter null for a workbook
 * @param assumedText the file's text, if its code page had to be assumed
 */
record Grid(
        Layout layout,
        List<Row> titles,
        Row header,
        List<Row> rows,
        @Nullable Delimiter delimiter,
        @Nullable String assumedText) {
    private static final int SAMPLES = 3;
    private static final int LONGEST_SAMPLE = 30;

    /** Every column that has a header or a value, not yet mapped. */
    List<Column> columns() {
        int width = Math.max(
                header.width(), rows.stream().mapToInt(Row::width).max().orElse(0));
        Map<String, Long> uses = header.filled()
                .collect(Collectors.groupingBy(cell -> Header.normalised(cell.text()), Collectors.counting()));
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < width; index++) {
            String text = header.cell(index).text();
            boolean unique = uses.getOrDefault(Header.normalised(text), 0L) == 1 && !text.startsWith("#");
            List<String> samples = samples(index);
            if (!text.isEmpty() || !samples.isEmpty()) {
                columns.add(
                        new Column(index, text, unique ? text : "#" + Row.letter(index), null, null, false, samples));
            }
        }
        return columns;
    }

    private List<String> samples(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.blank())
                .limit(SAMPLES)
                .map(cell -> Wording.shortened(cell.text(), LONGEST_SAMPLE))
                .toList();
    }

    Grid withRows(List<Row> others) {
        return new Grid(layout, titles, header, others, delimiter, assumedText);
    }
}
