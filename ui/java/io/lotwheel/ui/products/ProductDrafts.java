package io.lotwheel.ui.products;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** All rows of the product editor, and the master data that they make. */
final class ProductDrafts {
    private static final int MOST_PROBLEMS_SHOWN = 8;

    private final MasterData base;
    private final Locale locale;
    private final List<ProductDraft> rows = new ArrayList<>();

    ProductDrafts(MasterData base, Locale locale) {
        this.base = base;
        this.locale = locale;
        base.line().products().forEach(product -> rows.add(new ProductDraft(product, base.workingTime(), locale)));
    }

    /** The rows whose code or family contains the text. */
    List<ProductDraft> matching(String text) {
        return rows.stream()
                .filter(row -> Parts.matches(row.code() + "\n" + row.text(ProductColumn.FAMILY), text))
                .toList();
    }

    boolean usesOptionalColumns() {
        return rows.stream()
                .anyMatch(row -> Arrays.stream(ProductColumn.values())
                        .anyMatch(column ->
                                !column.required() && !row.text(column).isEmpty()));
    }

    void add() {
        rows.add(new ProductDraft(null, base.workingTime(), locale));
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
                products.add(row.toProduct());
            } catch (Refusal | PlanningException problem) {
                problems.add(Problems.words(problem));
            }
        }
        if (!problems.isEmpty()) {
            int more = problems.size() - MOST_PROBLEMS_SHOWN;
            throw Refusal.badInput(problems.stream().limit(MOST_PROBLEMS_SHOWN).collect(Collectors.joining("\n"))
                    + (more > 0 ? "\nAnd " + more + " more." : ""));
        }
        return base.withLine(new Line(products, changeoversAmong(products)));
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
