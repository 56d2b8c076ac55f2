package io.lotwheel.whatif;

import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Cleaning;
import io.lotwheel.engine.model.Combine;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.LineSettings;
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
        if (line.products().stream().allMatch(row -> codes.contains(row.code()))) {
            return allChanged(line, change);
        }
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
        if (!line.settings().rules().isEmpty()) {
            listRuledPairs(line, codes, allowed, entries);
        }
        List<Product> products = line.products().stream()
                .map(row -> codes.contains(row.code()) ? row.withSetup(change.apply(row.ownSetup())) : row)
                .toList();
        return new Line(products, List.copyOf(entries.values()), line.settings());
    }

    /** A rule is about other products too, so each pair that it decides gets an entry of its own. */
    private static void listRuledPairs(
            Line line, Set<String> codes, UnaryOperator<Setup> change, Map<List<String>, Changeover> entries) {
        for (Product after : line.products().stream()
                .filter(row -> codes.contains(row.code()))
                .toList()) {
            for (Product before : line.products()) {
                if (line.listedSetup(before, after) == null
                        && !line.rulesBetween(before, after).isEmpty()) {
                    entries.put(
                            List.of(before.code(), after.code()),
                            new Changeover(
                                    before.code(), after.code(), change.apply(line.unpricedSetup(before, after))));
                }
            }
        }
    }

    /** For a change that is linear, a·x + b. Where rules add to a product's own setup, that alone takes the b. */
    private static Line allChanged(Line line, UnaryOperator<Setup> change) {
        Line changed = line.withEverySetup(change);
        Setup base = line.settings().combine() == Combine.SUM ? change.apply(Setup.NONE) : Setup.NONE;
        return changed.withSettings(changed.settings()
                .withRules(changed.settings().rules().stream()
                        .map(rule -> rule.withSetup(new Setup(
                                rule.setup().days() - base.days(), rule.setup().cost() - base.cost())))
                        .toList()));
    }

    /** The same line with its hourly cost inside each setup's cost, so that a change of cost reaches all of it. */
    static Line priced(Line line) {
        LineSettings settings = line.settings();
        Cleaning cleaning = settings.cleaning();
        return line.withSettings(settings.withCostPerSetupDay(0)
                        .withCleaning(
                                cleaning == null
                                        ? null
                                        : new Cleaning(cleaning.afterDays(), settings.priced(cleaning.setup()))))
                .withEverySetup(settings::priced);
    }
}
