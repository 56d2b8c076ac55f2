package io.lotwheel.engine.model;

import static io.lotwheel.engine.model.ChangeoverRule.ANY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** One attribute's rules on one line. What it keeps grows with the attribute's values, not with pairs of products. */
final class AttributeRules {
    /** With more values than this, a rule is looked up each time that it is needed. */
    private static final int MOST_VALUES_REMEMBERED = 256;

    private final Map<List<String>, ChangeoverRule> rules = new HashMap<>();
    private final List<List<String>> values = new ArrayList<>();
    private final int[] valueOf;
    private final AtomicReferenceArray<@Nullable Optional<ChangeoverRule>> remembered;

    /** @param ownRules at least one, all of one attribute */
    AttributeRules(List<ChangeoverRule> ownRules, List<Product> products) {
        ownRules.forEach(rule -> rules.put(rule.key().subList(1, 3), rule));
        String attribute = ownRules.get(0).attribute();
        Map<String, Integer> byText = new HashMap<>();
        Map<List<String>, Integer> byValues = new HashMap<>();
        valueOf = products.stream()
                .mapToInt(product -> byText.computeIfAbsent(
                        product.attribute(attribute),
                        text -> byValues.computeIfAbsent(AttributeValues.of(text), added -> {
                            values.add(added);
                            return values.size() - 1;
                        })))
                .toArray();
        int count = values.size();
        remembered = new AtomicReferenceArray<>(count <= MOST_VALUES_REMEMBERED ? count * count : 0);
    }

    /** Whether the products differ in this attribute. */
    boolean varies() {
        return values.size() > 1;
    }

    int valueOf(int product) {
        return valueOf[product];
    }

    /** The rule that counts between two products, if the value changes and there is one. */
    Optional<ChangeoverRule> between(int before, int after) {
        int from = valueOf[before];
        int to = valueOf[after];
        if (from == to) {
            return Optional.empty();
        }
        if (remembered.length() == 0) {
            return find(values.get(from), values.get(to));
        }
        Optional<ChangeoverRule> rule = remembered.get(from * values.size() + to);
        if (rule == null) {
            rule = find(values.get(from), values.get(to));
            remembered.set(from * values.size() + to, rule);
        }
        return rule;
    }

    /**
     * A rule that names both sides in full counts. Otherwise each value that is dropped is paired with each that is
     * added, each pair takes its most specific rule, and the longest of those counts. A value that stays needs no rule.
     */
    private Optional<ChangeoverRule> find(List<String> from, List<String> to) {
        String allFrom = String.join("; ", from);
        String allTo = String.join("; ", to);
        ChangeoverRule exact = rule(allFrom, allTo);
        if (exact != null) {
            return Optional.of(exact);
        }
        List<String> dropped =
                from.stream().filter(value -> !to.contains(value)).toList();
        List<String> added = to.stream().filter(value -> !from.contains(value)).toList();
        ChangeoverRule longest = null;
        for (String target : added.isEmpty() ? to : added) {
            ChangeoverRule entering = added.isEmpty() ? null : longer(rule(ANY, target), rule(ANY, allTo));
            if (dropped.isEmpty()) {
                longest = longer(longest, entering != null ? entering : rule(ANY, ANY));
            }
            for (String source : dropped) {
                ChangeoverRule rule = longer(rule(source, allTo), rule(allFrom, target));
                rule = rule != null ? rule : rule(source, target);
                rule = rule != null ? rule : longer(longer(rule(source, ANY), rule(allFrom, ANY)), entering);
                longest = longer(longest, rule != null ? rule : rule(ANY, ANY));
            }
        }
        return Optional.ofNullable(longest);
    }

    private @Nullable ChangeoverRule rule(String from, String to) {
        return rules.get(List.of(from, to));
    }

    private static @Nullable ChangeoverRule longer(@Nullable ChangeoverRule one, @Nullable ChangeoverRule other) {
        return one == null || (other != null && other.setup().longerThan(one.setup())) ? other : one;
    }
}
