package io.lotwheel.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A three-way merge of master data, value by value. Where the two edits overlap, the preferred one wins. */
final class Merge {
    private final Set<Item> clashes = new LinkedHashSet<>();
    private final Map<Item, Object> merged = new LinkedHashMap<>();

    Merge(MasterData base, MasterData preferred, MasterData other) {
        Map<Item, Object> baseRows = Item.rowsOf(base);
        Map<Item, Object> preferredRows = Item.rowsOf(preferred);
        Map<Item, Object> otherRows = Item.rowsOf(other);
        Set<Item> items = new LinkedHashSet<>(preferredRows.keySet());
        items.addAll(otherRows.keySet());
        for (Item item : items) {
            Object row = row(item, baseRows.get(item), preferredRows.get(item), otherRows.get(item));
            if (row != null) {
                merged.put(item, row);
            }
        }
        mendChangeovers(preferredRows);
    }

    MasterData data() {
        return Item.dataOf(merged);
    }

    /** The items on which the two edits overlap. */
    Set<Item> clashes() {
        return clashes;
    }

    private @Nullable Object row(Item item, @Nullable Object base, @Nullable Object preferred, @Nullable Object other) {
        if (Objects.equals(other, base) || Objects.equals(other, preferred)) {
            return preferred;
        }
        if (Objects.equals(preferred, base)) {
            return other;
        }
        if (base != null && preferred != null && other != null) {
            Object row = byField(item, base, preferred, other);
            if (valid(row)) {
                return row;
            }
        }
        clashes.add(item);
        return preferred;
    }

    private Object byField(Item item, Object base, Object preferred, Object other) {
        ObjectNode old = Item.fieldsOf(base);
        ObjectNode fields = Item.fieldsOf(preferred);
        ObjectNode others = Item.fieldsOf(other);
        Set<String> names = new LinkedHashSet<>();
        Stream.of(old, others).forEach(row -> row.fieldNames().forEachRemaining(names::add));
        for (String name : names) {
            JsonNode before = old.path(name);
            JsonNode ours = fields.path(name);
            JsonNode theirs = others.path(name);
            if (ours.equals(before)) {
                fields.set(name, others.get(name));
            } else if (!theirs.equals(before) && !theirs.equals(ours)) {
                clashes.add(item);
            }
        }
        return Json.mapper().convertValue(fields, base.getClass());
    }

    /** Two edits that are each sound can contradict each other, as a higher smallest lot and a lower largest one do. */
    private static boolean valid(Object row) {
        try {
            if (row instanceof ProductRow product) {
                product.toProduct();
            }
            if (row instanceof SettingsRow settings) {
                settings.toSettings(List.of(), WorkingTime.DEFAULT);
            }
            if (row instanceof ChangeoverRuleRow rule) {
                return row.equals(ChangeoverRuleRow.of(rule.toRule()));
            }
            return !(row instanceof ChangeoverRow changeover)
                    || row.equals(ChangeoverRow.of(changeover.toChangeover()));
        } catch (PlanningException | Refusal e) {
            return false;
        }
    }

    /** One edit may remove a product or a family that a changeover of the other edit names. */
    private void mendChangeovers(Map<Item, Object> preferredRows) {
        Set<String> names = names();
        for (Item item : dangling(names)) {
            clashes.add(item);
            if (preferredRows.containsKey(item)) {
                item.key().stream().filter(name -> !names.contains(name)).forEach(name -> restore(name, preferredRows));
            }
        }
        for (Item item : dangling(names())) {
            clashes.add(item);
            merged.remove(item);
        }
    }

    private void restore(String name, Map<Item, Object> preferredRows) {
        preferredRows.forEach((item, row) -> {
            if (row instanceof ProductRow product
                    && (name.equals(product.product()) || name.equals(product.family()))) {
                merged.put(item, row);
            }
        });
    }

    private Set<String> names() {
        return Line.namesOf(Item.only(merged, ProductRow.class).stream()
                .map(ProductRow::toProduct)
                .toList());
    }

    private List<Item> dangling(Set<String> names) {
        return merged.keySet().stream()
                .filter(item -> item.section() == Section.CHANGEOVER && !names.containsAll(item.key()))
                .toList();
    }
}
