package io.lotwheel.whatif;

import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Changes every setup that leads to some products, and no other. */
final class Setups {
    private Setups() {}

    /** A changeover to a family of which only a part changes gets entries of its own for that part. */
    static Line changed(Line line, Set<String> codes, UnaryOperator<Setup> change) {
        UnaryOperator<Setup> allowed = setup -> setup.forbidden() ? setup : change.apply(setup);
        Map<String, List<String>> families = line.products().stream()
                .collect(
                        Collectors.groupingBy(Product::family, Collectors.mapping(Product::code, Collectors.toList())));
        Map<List<String>, Changeover> entries = new LinkedHashMap<>();
        for (Changeover entry : line.changeovers()) {
            List<String> reached =
                    line.has(entry.to()) ? List.of(entry.to()) : families.getOrDefault(entry.to(), List.of());
            boolean whole = codes.containsAll(reached);
            entries.put(
                    List.of(entry.from(), entry.to()),
                    whole ? new Changeover(entry.from(), entry.to(), allowed.apply(entry.setup())) : entry);
            for (String code : reached) {
                if (!whole && codes.contains(code) && !code.equals(entry.from())) {
                    entries.putIfAbsent(
                            List.of(entry.from(), code),
                            new Changeover(entry.from(), code, allowed.apply(entry.setup())));
                }
            }
        }
        List<Product> products = line.products().stream()
                .map(row -> codes.contains(row.code()) ? row.withSetup(change.apply(row.ownSetup())) : row)
                .toList();
        return new Line(products, List.copyOf(entries.values()));
    }
}
