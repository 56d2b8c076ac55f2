package io.lotwheel.sheets.internal;

import io.lotwheel.engine.model.Product;
import io.lotwheel.sheets.Wording;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The products and families that a file's rows may name. */
public final class Names {
    public static final Names NONE = new Names(Set.of(), "product");

    private final Set<String> exact;
    private final String noun;
    private final Map<String, String> units = new HashMap<>();
    private final Map<String, List<String>> byLook;
    private final Map<String, List<String>> loosely;

    /** The noun is as in "The line has no product X". */
    public Names(Set<String> names, String noun) {
        exact = names;
        this.noun = noun;
        byLook = names.stream().collect(Collectors.groupingBy(Words::asSeen));
        loosely = names.stream().sorted().collect(Collectors.groupingBy(Wording::loosely));
    }

    /** The products' codes, with what each of them counts. */
    public static Names ofProducts(List<Product> products) {
        var names = new Names(products.stream().map(Product::code).collect(Collectors.toSet()), "product");
        products.stream()
                .filter(product -> !product.details().unit().isEmpty())
                .forEach(product ->
                        names.units.put(product.code(), product.details().unit()));
        return names;
    }

    Optional<String> unitOf(String code) {
        return units.isEmpty()
                ? Optional.empty()
                : (contains(code) ? Optional.of(code) : onlyAlike(code)).map(units::get);
    }

    /** The one name that differs from this only as {@link #resembles} allows. */
    public Optional<String> onlyAlike(String name) {
        List<String> alike = loosely.getOrDefault(Wording.loosely(name), List.of());
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    public boolean contains(String name) {
        return exact.contains(name);
    }

    /** Whether it is a name, or what a spreadsheet or a typist may have made of one. */
    public boolean resembles(String name) {
        return !name.isEmpty() && loosely.containsKey(Wording.loosely(name));
    }

    public String unknown(String name) {
        List<String> alike = loosely.getOrDefault(Wording.loosely(name), List.of());
        return "The line has no " + noun + " "
                + Phrases.quoted(name) + "."
                + (alike.isEmpty() ? "" : " Is it " + Phrases.quoted(alike.get(0)) + "? Codes must match exactly.");
    }

    /** Gives a cell the line's spelling where no eye could tell the two apart, and no user could mend the difference. */
    Grid respelled(Grid grid) {
        return exact.isEmpty()
                ? grid
                : grid.withHeader(respelled(grid.header()))
                        .withRows(grid.rows().stream().map(this::respelled).toList());
    }

    private Row respelled(Row row) {
        return new Row(row.number(), row.cells().stream().map(this::respelled).toList(), row.hidden());
    }

    private Cell respelled(Cell cell) {
        List<String> same = cell.isText() && !contains(cell.text())
                ? byLook.getOrDefault(Words.asSeen(cell.text()), List.of())
                : List.of();
        return same.size() == 1 ? new Cell(Cell.Type.TEXT, same.get(0), 0) : cell;
    }
}
