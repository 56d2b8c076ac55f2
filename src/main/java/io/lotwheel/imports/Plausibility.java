package io.lotwheel.imports;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.sheets.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Warns of renamed and removed rows, which are more often a slip in a file than the truth. None of them stops an import. */
final class Plausibility {
    private Plausibility() {}

    static List<Problem> warnings(Line before, Line after, SheetKind table) {
        return Stream.of(renamed(before, after), removals(before, after, table))
                .flatMap(List::stream)
                .map(Problem::of)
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

    private static List<String> codesOnlyIn(Line line, Line other) {
        return line.products().stream()
                .map(Product::code)
                .filter(code -> !other.has(code))
                .toList();
    }
}
