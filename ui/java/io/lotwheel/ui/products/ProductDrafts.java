package io.lotwheel.ui.products;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Texts;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** All rows of the product editor, and the master data that they make. */
final class ProductDrafts {
    private static final int MOST_PROBLEMS_SHOWN = 8;

    private final MasterData base;
    private final Locale locale;
    private final List<ProductDraft> rows = new ArrayList<>();

    private final List<ProductColumn> columns = new ArrayList<>(List.of(ProductColumn.values()));
    private final Set<ProductColumn> added = new HashSet<>();

    ProductDrafts(MasterData base, Locale locale) {
        this.base = base;
        this.locale = locale;
        base.line().attributeNames().forEach(name -> columns.add(ProductColumn.attribute(name)));
        base.line().products().forEach(product -> rows.add(new ProductDraft(product, base, locale)));
    }

    /** The rows whose code, name, family or attributes contain the text. */
    List<ProductDraft> matching(String text) {
        return rows.stream()
                .filter(row -> text.isBlank()
                        || columns.stream()
                                .anyMatch(column -> column.textual() && Parts.matches(row.text(column), text)))
                .toList();
    }

    /** Every column, or those that are required or in use. */
    List<ProductColumn> columns(boolean all) {
        return columns.stream()
                .filter(column -> all
                        || column.required()
                        || added.contains(column)
                        || rows.stream()
                                .anyMatch(row ->
                                        row.edited(column) || !row.text(column).isEmpty()))
                .toList();
    }

    String note(ProductColumn column) {
        return column.note(base);
    }

    void addAttribute(String name) {
        ProductColumn column = ProductColumn.attribute(Texts.required("The attribute's name", name, Catalog.MAX_NAME));
        if (columns.stream()
                .anyMatch(other -> other.kind() == column.kind() && other.key().equalsIgnoreCase(column.key()))) {
            throw Refusal.badInput("The products already have the attribute " + column.key() + ".");
        }
        columns.add(column);
        added.add(column);
    }

    void add() {
        rows.add(new ProductDraft(null, base, locale));
    }

    void remove(ProductDraft row) {
        rows.remove(row);
    }

    /** Refuses with the problems of all rows at once. A renamed product keeps its changeovers. */
    MasterData toData() {
        List<Product> products = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (ProductDraft row : rows.stream().filter(row -> !row.blank()).toList()) {
            try {
                products.add(row.toProduct(columns));
            } catch (Refusal | PlanningException problem) {
                problems.add(Problems.words(problem));
            }
        }
        if (!problems.isEmpty()) {
            int more = problems.size() - MOST_PROBLEMS_SHOWN;
            throw Refusal.badInput(problems.stream().limit(MOST_PROBLEMS_SHOWN).collect(Collectors.joining("\n"))
                    + (more > 0 ? "\nAnd " + more + " more." : ""));
        }
        return base.withLine(
                new Line(products, changeoversAmong(products), base.line().settings()));
    }

    private List<Changeover> changeoversAmong(List<Product> products) {
        Map<String, String> newNames = new HashMap<>();
        Line.namesOf(products).stream()
                .filter(name -> !base.line().has(name))
                .forEach(name -> newNames.put(name, name));
        rows.stream()
                .filter(row -> !row.blank())
                .forEach(row -> newNames.put(row.storedText(ProductColumn.CODE), row.code()));
        return base.line().changeovers().stream()
                .filter(old -> newNames.containsKey(old.from()) && newNames.containsKey(old.to()))
                .map(old -> new Changeover(
                        newNames.getOrDefault(old.from(), ""), newNames.getOrDefault(old.to(), ""), old.setup()))
                .toList();
    }
}
