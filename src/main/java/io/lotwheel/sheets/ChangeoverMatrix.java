package io.lotwheel.sheets;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Changeovers as a matrix of times or of costs, with names along the top and down the side. */
final class ChangeoverMatrix {
    private static final List<String> DASHES = List.of("-", "–", "—", "n/a");

    private final Grid grid;
    private final Request request;
    private final Findings findings;
    private final Setups setups;

    private record Entry(String rowName, String columnName, double figure) {
        Entry mirrored() {
            return new Entry(/* rowName= */ columnName, /* columnName= */ rowName, figure);
        }
    }

    ChangeoverMatrix(Grid grid, Request request, Setups setups) {
        this.grid = DataRows.aligned(grid, request);
        this.request = request;
        this.setups = setups;
        findings = request.findings();
    }

    /** A row of mostly names, with no figures. A row of a list has names too, but figures beside them. */
    static boolean isHeader(Row row, Request request) {
        if (request.kind() != SheetKind.CHANGEOVERS
                || !request.options().columns().isEmpty()) {
            return false;
        }
        if (Stream.of(Field.FROM, Field.TO, Field.SETUP_TIME)
                .allMatch(field -> row.filled().anyMatch(cell -> field.isCanonical(cell.text())))) {
            return false;
        }
        List<Cell> others = row.filled()
                .filter(cell -> !request.names().resembles(cell.text()))
                .toList();
        long names = row.filled().count() - others.size();
        return names >= 2
                && names >= others.size()
                && others.stream()
                        .noneMatch(cell ->
                                Setups.forbids(cell) || (others.size() * 2L >= names && Written.isFigure(cell)));
    }

    void read() {
        List<Column> all = grid.columns();
        if (all.size() < 2 || grid.rows().isEmpty()) {
            throw Refusal.badInput("A matrix needs names along the top and down the side.");
        }
        Column side = all.stream().filter(this::holdsNames).findFirst().orElse(all.get(0));
        Optional<Mapping> content = MatrixContent.of(grid, side, request);
        Mapping mapping = content.orElse(new Mapping(Field.SETUP_TIME, Unit.DAYS));
        List<Column> columns = all.stream()
                .filter(column -> !column.equals(side) && !isExtra(column))
                .map(column -> column.mapped(mapping, true))
                .toList();
        CodePages.check(grid, all, request);
        List<Entry> entries = entries(side, columns, new Cells(grid, columns, request));
        boolean rowsAreFrom = rowsAreFrom(side.header(), entries);
        entries.forEach(entry -> add(entry, rowsAreFrom, mapping.field() == Field.SETUP_TIME));
    }

    private boolean holdsNames(Column column) {
        return !request.names().resembles(column.header())
                && grid.rows().stream()
                        .anyMatch(row -> request.names()
                                .contains(row.cell(column.index()).text()));
    }

    /** Totals, or remarks without a single figure. */
    private boolean isExtra(Column column) {
        boolean extra = !request.names().resembles(column.header())
                && (Totals.isPlainLabel(column.header())
                        || grid.rows().stream()
                                .map(row -> row.cell(column.index()))
                                .noneMatch(cell -> Written.isFigure(cell) || Setups.forbids(cell)));
        if (extra) {
            findings.note("Ignored: " + column.title() + ".");
        }
        return extra;
    }

    private void add(Entry entry, boolean rowsAreFrom, boolean time) {
        String from = rowsAreFrom ? entry.rowName() : entry.columnName();
        String to = rowsAreFrom ? entry.columnName() : entry.rowName();
        if (Double.isInfinite(entry.figure())) {
            setups.forbid(from, to);
        } else {
            setups.add(from, to, time ? entry.figure() : null, time ? null : entry.figure());
        }
    }

    private List<Entry> entries(Column side, List<Column> columns, Cells cells) {
        Set<String> across = new HashSet<>();
        Set<String> down = new HashSet<>();
        List<Column> named = columns.stream()
                .filter(column -> name(grid.header(), column, cells, across).isPresent())
                .toList();
        List<Entry> entries = new ArrayList<>();
        for (Row row : grid.rows()) {
            String label = row.cell(side.index()).text();
            if (!request.names().resembles(label) && (row.filled().count() == 1 || Totals.isPlainLabel(label))) {
                findings.warn(row, null, "The row holds no changeovers, and is skipped.");
                continue;
            }
            name(row, side, cells, down)
                    .ifPresent(name -> named.stream()
                            .filter(column -> isEntry(row.cell(column.index()), name, column.header(), cells))
                            .forEach(column ->
                                    entries.add(new Entry(name, column.header(), figure(row, column, cells)))));
            SheetLimits.requireAtMost(SheetLimits.CHANGEOVERS, entries.size(), "changeovers");
        }
        return entries;
    }

    private Optional<String> name(Row row, Column column, Cells cells, Set<String> earlier) {
        Optional<String> name = cells.name(row, column).filter(text -> setups.knows(text, row, column));
        if (name.isPresent() && !earlier.add(name.get())) {
            findings.error(row, column, Wording.quoted(name.get()) + " is in the matrix twice.");
            return Optional.empty();
        }
        return name;
    }

    /** The diagonal is usually filled with a dash, a cross or 0. Only within a family does a 0 there mean something. */
    private boolean isEntry(Cell cell, String rowName, String columnName, Cells cells) {
        if (cell.blank() || !rowName.equals(columnName)) {
            return !cell.blank();
        }
        boolean filler = DASHES.contains(cell.lowerCase()) || cell.lowerCase().equals("x");
        return !filler && (setups.named(rowName).size() > 1 || !Written.isFigure(cell) || cells.peek(cell) != 0);
    }

    private double figure(Row row, Column column, Cells cells) {
        Cell cell = row.cell(column.index());
        if (DASHES.contains(cell.lowerCase())) {
            findings.error(
                    row,
                    column,
                    Wording.quoted(cell.text())
                            + " could mean three things. Write 0 or forbidden, or leave the cell empty for the product's own setup.");
            return Double.NaN;
        }
        return Setups.forbids(cell) ? Double.POSITIVE_INFINITY : cells.figure(row, column, Double.NaN);
    }

    /** "From \ To" in the corner settles the direction, and a symmetric matrix needs none. */
    private boolean rowsAreFrom(String corner, List<Entry> entries) {
        Optional<String> rows = request.options()
                .get(ReadOption.MATRIX_ROWS)
                .or(() -> Vocabulary.words(corner).stream()
                        .filter(List.of(Field.FROM.id(), Field.TO.id())::contains)
                        .findFirst()
                        .filter(first -> first.equals(Field.FROM.id())
                                || Vocabulary.words(corner).contains(Field.FROM.id())));
        if (rows.isEmpty()) {
            Set<Entry> all = new HashSet<>(entries);
            entries.stream()
                    .filter(entry -> !all.contains(entry.mirrored()))
                    .findFirst()
                    .ifPresent(this::askDirection);
        }
        return !rows.equals(Optional.of(Field.TO.id()));
    }

    private void askDirection(Entry example) {
        String row = Wording.quoted(example.rowName());
        String column = Wording.quoted(example.columnName());
        findings.ask(Question.of(
                "Which changeover is in the row " + row + " under " + column
                        + "? Writing \"From \\ To\" in the corner says so too.",
                new Question.Choice(ReadOption.MATRIX_ROWS, Field.FROM.id(), "from " + row + " to " + column),
                new Question.Choice(ReadOption.MATRIX_ROWS, Field.TO.id(), "from " + column + " to " + row)));
    }
}
