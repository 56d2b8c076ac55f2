package io.lotwheel.sheets.internal.grid;

import io.lotwheel.sheets.internal.report.Dialogue;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.SummaryLabels;
import io.lotwheel.sheets.source.Delimiter;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a list's data from the rest: totals, headings, footnotes, repeated headers, and rows that have slipped. */
public final class DataRows {
    private static final Pattern RULER = Pattern.compile("[-=`]+");
    private static final Pattern REMARK =
            Pattern.compile("(?is)[#*`(].*|.*:( .*)?|(generated|printed|exported|created|page|end of) .*");

    private final Listing list;
    private final Dialogue dialogue;
    private final List<Row> data = new ArrayList<>();
    private final List<Row> headings = new ArrayList<>();

    private DataRows(Listing list, Dialogue dialogue) {
        this.list = list;
        this.dialogue = dialogue;
    }

    /** The rows that the user has not left out, without rulers and those that repeat the header or do not line up with it. */
    public static Grid aligned(Grid grid, boolean lastIsRequired, Dialogue dialogue) {
        BitSet skip = RowRanges.parse(dialogue.answers(Dialogue.Topic.SKIP_ROWS));
        Map<Boolean, List<Row>> skipped = grid.rows().stream()
                .collect(Collectors.partitioningBy(row -> skip.get(row.number())
                        || row.cells().equals(grid.header().cells())
                        || row.filled()
                                .allMatch(cell -> RULER.matcher(cell.text()).matches())));
        List<Row> left = Objects.requireNonNull(skipped.get(true));
        if (!left.isEmpty()) {
            dialogue.note("Left out: " + Phrases.rows(left) + ".");
        }
        List<Row> rows = new ArrayList<>(Objects.requireNonNull(skipped.get(false)));
        boolean even = rows.stream().map(row -> row.cells().size()).distinct().count() == 1;
        rows.removeIf(row -> slipped(row, grid, even || lastIsRequired, dialogue));
        return grid.withRows(rows);
    }

    /** An unquoted 13,75 among commas makes two cells and shifts the rest, perhaps into an empty last column. */
    private static boolean slipped(Row row, Grid grid, boolean endsHarmlessly, Dialogue dialogue) {
        int width = grid.header().cells().size();
        if (grid.delimiter() == null || width == 0 || row.cells().size() <= width) {
            return false;
        }

        if (row.width() <= width && (grid.delimiter() != Delimiter.COMMA || endsHarmlessly)) {
            return false;
        }
        dialogue.error(
                row,
                null,
                "The row has " + row.cells().size() + " cells, but the header has " + width
                        + ". A number or a name that holds a "
                        + grid.delimiter().id() + " must be in quotation marks.");
        return true;
    }

    public static List<Row> of(Grid grid, Listing list, Dialogue dialogue) {
        var sorter = new DataRows(list, dialogue);
        sorter.sort(grid);
        sorter.report();
        return sorter.data;
    }

    private void sort(Grid grid) {
        BitSet keep = RowRanges.parse(dialogue.answers(Dialogue.Topic.KEEP_ROWS));
        BitSet summaries = SummaryRows.among(
                grid.rows().stream()
                        .filter(row -> hasData(row)
                                || SummaryLabels.isPlain(list.name().in(row).text()))
                        .toList(),
                list,
                dialogue);
        int lastWithData = grid.rows().stream()
                .filter(this::hasData)
                .mapToInt(Row::number)
                .max()
                .orElse(Integer.MAX_VALUE);
        for (Row row : grid.rows()) {
            String label = list.name().in(row).text();
            boolean known = keep.get(row.number()) || list.known().test(label);
            if (summaries.get(row.number())) {
                continue;
            }
            if (known || hasData(row)) {
                data.add(row);

            } else if (label.isEmpty() || isFootnote(label, row.number() - lastWithData)) {
                dialogue.warn(
                        row,
                        null,
                        Phrases.quoted(row.filled().findFirst().orElseThrow().text())
                                + " is read as a remark, and skipped.");
            } else {
                headings.add(row);
            }
        }
    }

    /** Straight below the data, a few words may as well be a product that has no figures yet. */
    private static boolean isFootnote(String text, int rowsBelowData) {
        return rowsBelowData > 0
                && (REMARK.matcher(text).matches() || (rowsBelowData > 1 && text.split(" ", 4).length > 3));
    }

    private boolean hasData(Row row) {
        return list.read().size() == 1
                || list.read().stream()
                        .anyMatch(column ->
                                !column.equals(list.name()) && !column.in(row).blank());
    }

    private void report() {
        if (!headings.isEmpty()) {
            dialogue.ask(
                    "headings",
                    "There is a name but nothing else in " + Phrases.rows(headings) + ", such as "
                            + Phrases.quoted(list.name().in(headings.get(0)).text())
                            + ". Fill in what is missing, or leave out what is only a heading.",
                    List.of(new Dialogue.Answer(
                            Dialogue.Topic.SKIP_ROWS, RowRanges.of(headings), "leave out " + Phrases.rows(headings))));
        }
        List<Row> hidden = data.stream().filter(Row::hidden).toList();
        if (!hidden.isEmpty()) {
            dialogue.warn(
                    null,
                    null,
                    "Hidden or filtered out in the workbook, but read all the same: " + Phrases.rows(hidden) + ".");
        }
    }
}
