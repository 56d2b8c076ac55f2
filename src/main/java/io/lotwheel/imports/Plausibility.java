package io.lotwheel.imports;

import io.lotwheel.catalog.Change;
import io.lotwheel.catalog.Diff;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.sheets.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Warns of changes that are more often a slip in a file than the truth. None of them stops an import. */
final class Plausibility {
    /** Below the smallest usual mix-up of units, which is a week for a day, or a month for a week. */
    private static final double JUMP = 3;

    private Plausibility() {}

    static List<Problem> warnings(Line before, Line after, Diff diff, SheetKind table) {
        return Stream.of(jumps(diff), renamed(before, after), removals(before, after, table), overload(after, table))
                .flatMap(List::stream)
                .map(Problem::of)
                .toList();
    }

    /** One warning for each field, since a wrong unit moves a whole column. */
    private static List<String> jumps(Diff diff) {
        Map<String, List<String>> byField = new LinkedHashMap<>();
        for (Change change : diff.of(Change.Kind.CHANGED)) {
            for (Change.Field field : change.fields()) {
                if (field.before() instanceof Double old
                        && field.after() instanceof Double now
                        && Math.max(old, now) >= JUMP * Math.min(old, now)) {
                    byField.computeIfAbsent(field.label(), any -> new ArrayList<>())
                            .add(change.item() + " (" + Figures.plain(old) + " → " + Figures.plain(now) + ")");
                }
            }
        }
        return byField.entrySet().stream()
                .map(entry -> "The " + entry.getKey() + " changes threefold or more for "
                        + Wording.listed(entry.getValue()) + ". Check the unit and the decimal mark.")
                .toList();
    }

    private static List<String> renamed(Line before, Line after) {
        Map<String, String> added = new HashMap<>();
        codesOnlyIn(after, before).forEach(code -> added.put(Wording.loosely(code), code));
        List<String> pairs = codesOnlyIn(before, after).stream()
                .filter(code -> added.containsKey(Wording.loosely(code)))
                .map(code -> code + " → " + added.get(Wording.loosely(code)))
                .toList();
        return pairs.isEmpty()
                ? List.of()
                : List.of(
                        "Some codes differ from the line's only in leading zeros, letter case or unseen characters, and count as new products: "
                                + Wording.listed(pairs) + ".");
    }

    private static List<String> removals(Line before, Line after, SheetKind table) {
        List<String> warnings = new ArrayList<>();
        int products = codesOnlyIn(before, after).size();
        if (products * 2 > before.size()) {
            warnings.add("The import removes " + products + " of the line's " + before.size()
                    + " products, since the file replaces them all.");
        }
        int changeovers = before.changeovers().size() - after.changeovers().size();
        if (table == SheetKind.PRODUCTS
                ? changeovers > 0
                : changeovers * 2 > before.changeovers().size()) {
            warnings.add("The line's changeovers go from "
                    + before.changeovers().size() + " to " + after.changeovers().size()
                    + (table == SheetKind.PRODUCTS
                            ? ", since some name a product or a family that is no longer there."
                            : ", since the file replaces them all."));
        }
        return warnings;
    }

    private static List<String> overload(Line line, SheetKind table) {
        if (table != SheetKind.PRODUCTS || line.load() < 1) {
            return List.of();
        }
        Product largest = Collections.max(line.products(), Comparator.comparingDouble(Product::load));
        return List.of("Production alone takes " + Figures.percent(line.load()) + " of the line's time, and "
                + largest.code() + " takes " + Figures.percent(largest.load())
                + ", so no cycle can meet this demand. Check the units of demand and rate.");
    }

    private static List<String> codesOnlyIn(Line line, Line other) {
        return line.products().stream()
                .map(Product::code)
                .filter(code -> !other.has(code))
                .toList();
    }
}
