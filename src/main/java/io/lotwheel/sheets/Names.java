package io.lotwheel.sheets;

import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The products and families that a file's rows may name. */
final class Names {
    private final Set<String> exact;
    private final SheetKind kind;
    private final Map<String, List<String>> byLook;
    private final Map<String, List<String>> loosely;

    Names(Set<String> names, SheetKind kind) {
        exact = names;
        this.kind = kind;
        byLook = names.stream().collect(Collectors.groupingBy(Wording::asSeen));
        loosely = names.stream().sorted().collect(Collectors.groupingBy(Wording::loosely));
    }

    boolean contains(String name) {
        return exact.contains(name);
    }

    /** Whether it is a name, or what a spreadsheet or a typist may have made of one. */
    boolean resembles(String name) {
        return !name.isEmpty() && loosely.containsKey(Wording.loosely(name));
    }

    String unknown(String name) {
        List<String> alike = loosely.getOrDefault(Wording.loosely(name), List.of());
        return "The line has no " + (kind == SheetKind.CHANGEOVERS ? "product or family " : "product ")
                + Wording.quoted(name) + "."
                + (alike.isEmpty() ? "" : " Is it " + Wording.quoted(alike.get(0)) + "? Codes must match exactly.");
    }

    /** Gives a cell the line's spelling where no eye could tell the two apart, and no user could mend the difference. */
    List<Row> respelled(List<Row> rows) {
        return exact.isEmpty()
                ? rows
                : rows.stream()
                        .map(row -> new Row(
                                row.number(),
                                row.cells().stream().map(this::respelled).toList(),
                                row.hidden()))
                        .toList();
    }

    private Cell respelled(Cell cell) {
        List<String> same = cell.isText() && !contains(cell.text())
                ? byLook.getOrDefault(Wording.asSeen(cell.text()), List.of())
                : List.of();
        return same.size() == 1 ? new Cell(Cell.Type.TEXT, same.get(0), 0) : cell;
    }
}
