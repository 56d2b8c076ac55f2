package io.lotwheel.sheets;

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
final class DataRows {
    private static final Pattern RULER = Pattern.compile("[-=`]+");
    private static final Pattern REMARK =
            Pattern.compile("(?is)[#*`(].*|.*:( .*)?|(generated|printed|exported|created|page|end of) .*");

    private final Grid grid;
    private final Request request;
    private final Findings findings;
    private final List<Column> read;

    private final Column name;
    private final BitSet keep;
    private final List<Row> data = new ArrayList<>();
    private final List<Row> headings = new ArrayList<>();

    private DataRows(Grid grid, List<Column> columns, Column name, Request request) {
        this.grid = grid;
        this.name = name;
        this.request = request;
        findings = request.findings();
        read = columns.stream().filter(column -> column.field() != null).toList();
        keep = RowRanges.parse(request.options().all(ReadOption.KEEP_ROWS));
    }

    /** The rows that the user has not left out, without rulers and those that repeat the header or do not line up with it. */
    static Grid aligned(Grid grid, Request request) {
        BitSet skip = RowRanges.parse(request.options().all(ReadOption.SKIP_ROWS));
        Map<Boolean, List<Row>> skipped = grid.rows().stream()
                .collect(Collectors.partitioningBy(row -> skip.get(row.number())
                        || row.cells().equals(grid.header().cells())
                        || row.filled()
                                .allMatch(cell -> RULER.matcher(cell.text()).matches())));
        List<Row> left = Objects.requireNonNull(skipped.get(true));
        if (!left.isEmpty()) {
            request.findings().note("Left out: " + Wording.rows(left) + ".");
        }
        List<Row> rows = new ArrayList<>(Objects.requireNonNull(skipped.get(false)));
        boolean even = rows.stream().map(row -> row.cells().size()).distinct().count() == 1;
        rows.removeIf(row -> slipped(row, grid, even, request));
        return grid.withRows(rows);
    }

    /** An unquoted 13,75 among commas makes two cells and shifts the rest, perhaps into an empty last column. */
    private static boolean slipped(Row row, Grid grid, boolean evenRows, Request request) {
        int width = grid.header().cells().size();
        if (grid.delimiter() == null || width == 0 || row.cells().size() <= width) {
            return false;
        }
        boolean lastIsRequired = Header.parse(grid.header().cell(width - 1).text(), request.kind())
                .filter(header -> request.kind().required().contains(header.field()))
                .isPresent();
        if (row.width() <= width && (grid.delimiter() != Delimiter.COMMA || evenRows || lastIsRequired)) {
            return false;
        }
        request.findings()
                .error(
                        row,
                        null,
                        "The row has " + row.cells().size() + " cells, but the header has " + width
                                + ". A number or a name that holds a "
                                + grid.delimiter().id() + " must be in quotation marks.");
        return true;
    }

    static List<Row> of(Grid grid, List<Column> columns, Column name, Cells cells, Request request) {
        var sorter = new DataRows(grid, columns, name, request);
        sorter.sort(new Totals(sorter.read, name, cells, request));
        sorter.report();
        return sorter.data;
    }

    private void sort(Totals totals) {
        int lastWithData = grid.rows().stream()
                .filter(this::hasData)
                .mapToInt(Row::number)
                .max()
                .orElse(Integer.MAX_VALUE);
        for (Row row : grid.rows()) {
            String label = row.cell(name.index()).text();
            boolean known = keep.get(row.number()) || request.names().contains(label);
            if (!known && totals.claims(row)) {
                continue;
            }
            if (known || hasData(row)) {
                data.add(row);
                totals.add(row);
            } else if (label.isEmpty() || isFootnote(label, row.number() - lastWithData)) {
                findings.warn(
                        row,
                        null,
                        Wording.quoted(row.filled().findFirst().orElseThrow().text())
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
        return read.size() == 1
                || read.stream()
                        .anyMatch(column -> column.index() != name.index()
                                && !row.cell(column.index()).blank());
    }

    private void report() {
        if (!headings.isEmpty()) {
            findings.ask(Question.of(
                    "There is a name but nothing else in " + Wording.rows(headings) + ", such as "
                            + Wording.quoted(headings.get(0).cell(name.index()).text())
                            + ". Fill in what is missing, or leave out what is only a heading.",
                    new Question.Choice(
                            ReadOption.SKIP_ROWS, RowRanges.of(headings), "leave out " + Wording.rows(headings))));
        }
        List<Row> hidden = data.stream().filter(Row::hidden).toList();
        if (!hidden.isEmpty()) {
            findings.warn(
                    "Hidden or filtered out in the workbook, but read all the same: " + Wording.rows(hidden) + ".");
        }
    }
}
