package io.lotwheel.sheets;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.internal.Cells;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.Records;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.grid.CodePages;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.SummaryLabels;
import io.lotwheel.sheets.internal.values.Written;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Changeovers as a matrix of times or of costs, with names along the top and down the side. */
final class ChangeoverMatrix {
    private static final List<String> DASHES = List.of("-", "–", "—", "n/a");

    private final Grid grid;
    private final Request request;
    private final Findings findings;
    private final SetupCollector setups;

    private record Entry(String rowName, String columnName, double figure, String shown) {}

    ChangeoverMatrix(Grid grid, Request request, SetupCollector setups) {
        this.grid = Records.aligned(grid, request);
        this.request = request;
        this.setups = setups;
        findings = request.findings();
    }

    /** A row of mostly names, with no figures. A row of a list has names too, but figures beside them. */
    static boolean isHeader(Row row, Request request) {
        if (!request.options().columns().isEmpty()) {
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
        List<Column> all = Column.allOf(grid);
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
        CodePages.check(
                grid, Column.places(all), request.file().bytes(), request.names()::contains, request.dialogue());
        List<Entry> entries = entries(
                side,
                columns,
                new Cells(
                        grid,
                        columns,
                        MatrixContent.words(grid, side, Objects.requireNonNull(mapping.field())),
                        request));
        boolean rowsAreFrom = rowsAreFrom(side.header(), entries, mapping);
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
                && (SummaryLabels.isPlain(column.header())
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
        Map<Column, String> named = new LinkedHashMap<>();
        columns.forEach(
                column -> name(grid.header(), column, cells, across).ifPresent(name -> named.put(column, name)));
        List<Entry> entries = new ArrayList<>();
        for (Row row : grid.rows()) {
            String label = row.cell(side.index()).text();
            if (!request.names().resembles(label) && (row.filled().count() == 1 || SummaryLabels.isPlain(label))) {
                findings.warn(row, null, "The row holds no changeovers, and is skipped.");
                continue;
            }
            name(row, side, cells, down)
                    .ifPresent(name -> named.forEach((column, other) -> {
                        Cell cell = row.cell(column.index());
                        if (isEntry(cell, name, other, cells)) {
                            entries.add(new Entry(name, other, figure(row, column, cells), cell.text()));
                        }
                    }));
            SheetLimits.requireAtMost(SheetLimits.CHANGEOVERS, entries.size(), "changeovers");
        }
        return entries;
    }

    private Optional<String> name(Row row, Column column, Cells cells, Set<String> earlier) {
        Optional<String> name = cells.name(row, column)
                .map(text -> setups.spelled(text, row))
                .filter(text -> setups.knows(text, row, column));
        if (name.isPresent() && !earlier.add(name.get())) {
            findings.error(row, column, Phrases.quoted(name.get()) + " is in the matrix twice.");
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
        return !filler && (setups.isGroup(rowName) || !Written.isFigure(cell) || cells.peek(cell) != 0);
    }

    private double figure(Row row, Column column, Cells cells) {
        Cell cell = row.cell(column.index());
        if (DASHES.contains(cell.lowerCase())) {
            findings.error(
                    row,
                    column,
                    Phrases.quoted(cell.text())
                            + " could mean three things. Write 0 or forbidden, or leave the cell empty for the product's own setup.");
            return Double.NaN;
        }
        return Setups.forbids(cell) ? Double.POSITIVE_INFINITY : cells.figure(row, column, Double.NaN);
    }

    /** A symmetric matrix needs no direction. Of any other, a pair that differs from its reverse is the example. */
    private boolean rowsAreFrom(String corner, List<Entry> entries, Mapping content) {
        Optional<Boolean> stated = MatrixDirection.rowsAreFrom(corner, grid.titles(), request);
        Map<List<String>, Double> figures = new HashMap<>();
        entries.forEach(entry -> figures.put(List.of(entry.rowName(), entry.columnName()), entry.figure()));
        entries.stream()
                .filter(entry -> !Double.valueOf(entry.figure())
                        .equals(figures.get(List.of(entry.columnName(), entry.rowName()))))
                .findFirst()
                .ifPresent(example -> stated.ifPresentOrElse(
                        rowsAreFrom -> findings.note(MatrixDirection.sentence(
                                rowsAreFrom, example.rowName(), example.columnName(), described(example, content))),
                        () -> findings.ask(
                                MatrixDirection.question(example.rowName(), example.columnName(), example.shown()))));
        return stated.orElse(true);
    }

    private String described(Entry entry, Mapping content) {
        if (Double.isInfinite(entry.figure())) {
            return Setups.FORBIDDEN;
        }
        return content.field() == Field.SETUP_TIME && !Double.isNaN(entry.figure())
                ? Figures.plain(entry.figure() * request.time().hoursPerDay() * 60) + " minutes"
                : entry.shown();
    }
}
