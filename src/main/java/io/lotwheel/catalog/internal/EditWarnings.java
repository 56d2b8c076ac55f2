package io.lotwheel.catalog.internal;

import static io.lotwheel.engine.model.Figures.percent;
import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.catalog.Change;
import io.lotwheel.catalog.Diff;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Section;
import io.lotwheel.engine.model.AttributeValues;
import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.sheets.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns of figures that are more often a slip than the truth, whether they were typed, sent or imported. None stops a save. */
public final class EditWarnings {
    /** Below the smallest usual mix-up of units, which is a week for a day, or a month for a week. */
    private static final double JUMP = 3;

    /** A new setup is questioned from this many hours on, if it is also so many times the line's median. */
    private static final double LONG_SETUP_HOURS = 12;

    private static final double TIMES_THE_MEDIAN = 10;
    private static final double LOWEST_LIKELY_EFFICIENCY = 0.2;

    private EditWarnings() {}

    /** What is doubtful about these changes, which led to this data. */
    public static List<String> of(Diff diff, MasterData after) {
        Line line = after.line();
        List<Product> touched = diff.changes().stream()
                .filter(change -> change.section() == Section.PRODUCT && line.has(change.item()))
                .map(change -> line.product(change.item()))
                .toList();
        boolean rulesMatter = !touched.isEmpty() || has(diff, Section.CHANGEOVER_RULE);
        return Stream.of(
                        has(diff, Section.WORKING_TIME) ? List.<String>of() : jumps(diff),
                        longSetups(diff, after),
                        lowEfficiency(touched),
                        touched.isEmpty() ? List.<String>of() : overload(line),
                        rulesMatter ? unmatchedRules(line) : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    private static boolean has(Diff diff, Section section) {
        return diff.changes().stream().anyMatch(change -> change.section() == section);
    }

    /** One warning for each field, since a wrong unit moves a whole column. */
    private static List<String> jumps(Diff diff) {
        Map<String, List<String>> byField = new LinkedHashMap<>();
        for (Change change : diff.of(Change.Kind.CHANGED)) {
            for (Change.Field stored : change.fields()) {
                Change.Field field = stored.asEntered();
                if (field.before() instanceof Double old
                        && field.after() instanceof Double now
                        && Math.max(old, now) >= JUMP * Math.min(old, now)) {
                    byField.computeIfAbsent(field.label(), any -> new ArrayList<>())
                            .add((change.label().isEmpty() ? "the line" : change.label()) + " (" + plain(old) + " → "
                                    + plain(now) + ")");
                }
            }
        }
        return byField.entrySet().stream()
                .map(entry -> "The " + entry.getKey() + " changes threefold or more for "
                        + Wording.listed(entry.getValue()) + ". Check the unit and the decimal mark.")
                .toList();
    }

    private static List<String> longSetups(Diff diff, MasterData data) {
        double hours = data.workingTime().hoursPerDay();
        double[] own = data.line().products().stream()
                .mapToDouble(Product::setupDays)
                .sorted()
                .toArray();
        double limit =
                Math.max(LONG_SETUP_HOURS / hours, own.length < 2 ? 0 : TIMES_THE_MEDIAN * own[(own.length - 1) / 2]);
        List<String> items = new ArrayList<>();
        for (Change change : diff.changes()) {
            for (Change.Field field : change.fields()) {
                if (field.name().equals("setupDays") && field.after() instanceof Double days && days > limit) {
                    items.add(change.label() + " (" + plain(days * hours) + " hours)");
                }
            }
        }
        return sentence(items, "The setup is unusually long for ", ". Check whether minutes were meant.");
    }

    private static List<String> lowEfficiency(List<Product> products) {
        return sentence(
                products.stream()
                        .filter(product -> product.details().efficiency() < LOWEST_LIKELY_EFFICIENCY)
                        .map(product -> product.label() + " ("
                                + percent(product.details().efficiency()) + ")")
                        .toList(),
                "OEE and yield leave little of the rate for ",
                ". Check whether they give the loss, and not what is left.");
    }

    private static List<String> overload(Line line) {
        if (line.load() < 1) {
            return List.of();
        }
        Product largest = Collections.max(line.products(), Comparator.comparingDouble(Product::load));
        return List.of("Production alone takes " + percent(line.load()) + " of the line's time, and " + largest.label()
                + " takes " + percent(largest.load())
                + ", so no cycle can meet this demand. Check the units of demand and rate.");
    }

    /** A misspelled allergen would get no wash. */
    public static List<String> unmatchedRules(Line line) {
        Map<String, Set<String>> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (ChangeoverRule rule : line.settings().rules()) {
            Set<String> values = named.computeIfAbsent(rule.attribute(), any -> new HashSet<>());
            values.addAll(AttributeValues.of(rule.from()));
            if (!rule.to().equals(ChangeoverRule.ANY)) {
                values.addAll(AttributeValues.of(rule.to()));
            }
        }
        List<String> warnings = new ArrayList<>();
        named.forEach((attribute, values) -> {
            Set<String> held = line.products().stream()
                    .map(product -> product.attribute(attribute))
                    .filter(value -> !value.isEmpty())
                    .collect(Collectors.toCollection(TreeSet::new));
            if (held.isEmpty()) {
                warnings.add("No product has the attribute " + attribute + ", so its changeover rules do nothing.");
            } else if (!values.contains(ChangeoverRule.ANY)) {
                values.addAll(AttributeValues.of(AttributeValues.NONE));
                held.removeIf(value -> values.containsAll(AttributeValues.of(value)));
                warnings.addAll(sentence(
                        List.copyOf(held),
                        "No changeover rule for " + attribute + " names ",
                        ", so a change from that takes no extra time. Check the spelling, or add the rules."));
            }
        });
        return warnings;
    }

    private static List<String> sentence(List<String> items, String before, String after) {
        return items.isEmpty() ? List.of() : List.of(before + Wording.listed(items) + after);
    }
}
