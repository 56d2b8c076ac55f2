package io.lotwheel.sheets;

import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Delimiter;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells a list's data from the rest: totals, headings, footnotes, repeated headers, and rows that have slipped. */
final class DataRows {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(?:(?:grand|sub)[ -]?)?(?:totals?|sum|summe|gesamt|totale?|totaal|somme|suma|razem|celkem|итого|合計|合计)\\b.*|.* (?:sub)?total:?|合計|合计|σ",
            Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern ONLY_TOTAL = Pattern.compile("(?i)(?:(?:grand|sub)[ -]?)?(?:totals?|sum):?");
    private static final Pattern REMARK = Pattern.compile("(?s)[#*`(].*|.*:.*|\\S+ \\S+ .*");
    private static final double ROUNDING_OF_A_SUM = 0.002;

    private final Grid grid;
    private final Request request;
    private final Findings findings;
    private final List<Column> read;
    private final List<Column> figures;
    private final Column name;
    private final BitSet keep;
    private final List<Row> data = new ArrayList<>();
    private final List<Row> headings = new ArrayList<>();
    private final Map<Cell, Double> values = new HashMap<>();
    private int groupStart;

    private DataRows(Grid grid, List<Column> columns, Column name, Request request) {
        this.grid = grid;
        this.name = name;
        this.request = request;
        findings = request.findings();
        read = columns.stream().filter(column -> column.field() != null).toList();
        figures = read.stream()
                .filter(column -> column.field() != null
                        && column.field().isFigure()
                        && (request.kind().required().contains(column.field()) || column.field() == Field.UNIT_COST))
                .sorted(Comparator.comparing(column -> Objects.requireNonNull(column.field())))
                .toList();
        keep = RowRanges.parse(request.options().all(ReadOption.KEEP_ROWS));
    }

    /** The rows that the user has not left out, without those that repeat the header or do not line up with it. */
    static Grid aligned(Grid grid, Request request) {
        BitSet skip = RowRanges.parse(request.options().all(ReadOption.SKIP_ROWS));
        Map<Boolean, List<Row>> skipped = grid.rows().stream()
                .collect(Collectors.partitioningBy(row -> skip.get(row.number())
                        || row.cells().equals(grid.header().cells())));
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
        sorter.sort(cells);
        sorter.report();
        return sorter.data;
    }

    private void sort(Cells cells) {
        int lastWithData = grid.rows().stream()
                .filter(this::hasData)
                .mapToInt(Row::number)
                .max()
                .orElse(Integer.MAX_VALUE);
        for (Row row : grid.rows()) {
            String label = row.cell(name.index()).text();
            if (keep.get(row.number()) || request.names().contains(label)) {
                data.add(row);
            } else if (isTotal(row, label, cells)) {
                groupStart = data.size();
            } else if (hasData(row)) {
                data.add(row);
            } else if (label.isEmpty()
                    || (row.number() > lastWithData && REMARK.matcher(label).matches())) {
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

    private boolean hasData(Row row) {
        return read.size() == 1
                || read.stream()
                        .anyMatch(column -> column.index() != name.index()
                                && !row.cell(column.index()).blank());
    }

    /** A product may be called Total, so a row is a total only if its figures, or their absence, say so too. */
    private boolean isTotal(Row row, String label, Cells cells) {
        String anyLabel =
                label.isEmpty() ? row.filled().findFirst().orElseThrow().text() : label;
        boolean labelled = anyLabel.length() < 100 && TOTAL.matcher(anyLabel).matches();
        if ((!labelled && !label.isEmpty()) || data.isEmpty()) {
            return false;
        }
        if (!labelled) {
            return isBareTotal(row, cells);
        }
        boolean complete = !label.isEmpty()
                && figures.stream().noneMatch(column -> row.cell(column.index()).blank());
        boolean plainlyTotal = ONLY_TOTAL.matcher(anyLabel).matches();
        boolean sums = !figures.isEmpty() && isSum(row, figures.get(0), cells);
        boolean allSums = sums && figures.stream().allMatch(column -> isSum(row, column, cells));
        boolean cannotBeProduct = !complete || request.kind() != SheetKind.PRODUCTS;
        if (cannotBeProduct ? sums || plainlyTotal : allSums && data.size() > 1) {
            findings.note("Row " + row.number() + " holds totals, and is skipped.");
            return true;
        }
        if (complete && (sums || plainlyTotal) && (allSums || !read.stream().allMatch(Column::canonical))) {
            String number = String.valueOf(row.number());
            findings.ask(Question.of(
                    "Is " + Wording.quoted(label) + " in row " + number + " a product, or does the row hold totals?",
                    new Question.Choice(ReadOption.SKIP_ROWS, number, "totals: leave the row out"),
                    new Question.Choice(ReadOption.KEEP_ROWS, number, "a product")));
            return true;
        }
        if (complete && (sums || plainlyTotal)) {
            findings.warn(
                    row,
                    name,
                    Wording.quoted(label)
                            + " is read as a product, since its figures are not the sums of the rows above.");
        }
        return false;
    }

    /** A row without a label may as well be a product whose code is missing, so every figure in it must be a sum. */
    private boolean isBareTotal(Row row, Cells cells) {
        List<Column> filled = figures.stream()
                .filter(column -> !row.cell(column.index()).blank())
                .toList();
        boolean total =
                data.size() > 1 && !filled.isEmpty() && filled.stream().allMatch(column -> isSum(row, column, cells));
        if (total) {
            findings.warn(row, null, "The row has no name and adds up the rows above, so it is skipped as a total.");
        }
        return total;
    }

    /** Whether the cell adds up all the rows above it, or those since the last total. */
    private boolean isSum(Row row, Column column, Cells cells) {
        double total = cells.peek(row.cell(column.index()));
        return data.size() <= SheetLimits.PRODUCTS
                && IntStream.of(0, groupStart).distinct().anyMatch(start -> {
                    double sum = data.subList(start, data.size()).stream()
                            .mapToDouble(above -> values.computeIfAbsent(above.cell(column.index()), cells::peek))
                            .sum();
                    return (sum != 0 || !column.equals(figures.get(0)))
                            && Math.abs(total - sum) <= ROUNDING_OF_A_SUM * Math.abs(sum);
                });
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
