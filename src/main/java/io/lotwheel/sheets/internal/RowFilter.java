package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.SummaryLabels;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Keeps the rows of one line or site, where a file has several. */
public final class RowFilter {

    static final String ALL = "*";

    private static final int MOST_CHOICES = 40;

    private final Request request;
    private List<Row> rows;

    private RowFilter(List<Row> rows, Request request) {
        this.rows = rows;
        this.request = request;
    }

    static Grid apply(Grid grid, List<Column> columns, Request request) {
        var filter = new RowFilter(grid.rows(), request);
        for (String value : request.options().all(ReadOption.ONLY)) {
            Column.named(value.substring(0, value.indexOf('=')), columns, ReadOption.ONLY, request.findings());
        }
        columns.forEach(filter::by);
        return grid.withRows(filter.rows);
    }

    /** The choices that keep the rows with one value of a column. */
    public static List<Question.Choice> choices(Column column, Collection<String> values, String all) {
        return Stream.concat(
                        values.stream()
                                .limit(MOST_CHOICES)
                                .map(value -> new Question.Choice(
                                        ReadOption.ONLY, column.key() + "=" + value, "only " + Phrases.quoted(value))),
                        Stream.of(new Question.Choice(ReadOption.ONLY, column.key() + "=" + ALL, all)))
                .toList();
    }

    /** What the option only says of this column. */
    public static Optional<String> wanted(Column column, Request request) {
        return request.answer(
                ReadOption.ONLY,
                value -> Optional.of(value.indexOf('='))
                        .filter(at -> column.isCalled(value.substring(0, at))
                                || column.letter().equals(value.substring(0, at)))
                        .map(at -> value.substring(at + 1).strip()));
    }

    private void by(Column column) {
        Optional<String> wanted = wanted(column, request);
        if (wanted.isEmpty() && column.field() != Field.LINE && column.field() != Field.SITE) {
            return;
        }
        Set<String> values = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        rows.stream()
                .filter(row -> row.filled().count() > 1)
                .map(row -> row.cell(column.index()).text())
                .filter(text -> !text.isEmpty() && !SummaryLabels.isWithin(text))
                .forEach(values::add);
        if (wanted.filter(values::contains).isPresent()) {
            keep(column, wanted.get());
        } else if (wanted.isPresent()
                ? !wanted.get().equals(ALL)
                : values.size() > 1 && !settlesItself(column, values)) {
            request.findings()
                    .ask(new Question(
                            "The rows are for "
                                    + Phrases.listed(
                                            values.stream().map(Phrases::quoted).toList()) + ", says " + column.title()
                                    + ". They cannot all hold for one line at once: which rows are to be read?",
                            choices(column, values, "all of them")));
            values.stream().findFirst().ifPresent(first -> rows = rowsOf(column, first));
        }
    }

    /** "Line" may number the rows. And in a count, the product's code already says which line it belongs to. */
    private boolean settlesItself(Column column, Set<String> values) {
        boolean numbering = values.size() > 2
                && values.size() >= rows.size() - 1
                && values.stream().allMatch(value -> value.matches("\\d+"));
        return column.field() == Field.LINE && (numbering || request.schema().has(Field.STOCK));
    }

    private void keep(Column column, String value) {
        int before = rows.size();
        rows = rowsOf(column, value);
        request.findings()
                .note("Only the rows with " + Phrases.quoted(value) + " in " + column.title() + " are read: "
                        + rows.size() + " of " + before + ".");
    }

    /** A value is often written once, above the rest of its rows. In a calendar, a row that names no line is for all. */
    private List<Row> rowsOf(Column column, String value) {
        List<Row> kept = new ArrayList<>();
        String current = value;
        for (Row row : rows) {
            String text = row.cell(column.index()).text();
            current = !text.isEmpty() ? text : request.schema().rows() == Schema.Rows.PLAIN ? value : current;
            if (current.equalsIgnoreCase(value)) {
                kept.add(row);
            }
        }
        return kept;
    }
}
