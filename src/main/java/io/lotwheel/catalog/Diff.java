package io.lotwheel.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lotwheel.kernel.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What differs between two states of master data. The order of rows is no difference. */
public record Diff(List<Change> changes) {
    private static final Set<String> KEY_FIELDS = Set.of("product", "from", "to");
    private static final int NAMED_IN_WORDS = 5;

    public Diff {
        changes = List.copyOf(changes);
    }

    public static Diff between(MasterData before, MasterData after) {
        Map<Item, Object> old = Item.rowsOf(before);
        List<Change> changes = new ArrayList<>();
        Item.rowsOf(after).forEach((item, row) -> {
            Object oldRow = old.remove(item);
            if (!row.equals(oldRow)) {
                Change.Kind kind = oldRow == null ? Change.Kind.ADDED : Change.Kind.CHANGED;
                changes.add(new Change(kind, item.section(), item.name(), fields(row, oldRow, row)));
            }
        });
        old.forEach((item, row) ->
                changes.add(new Change(Change.Kind.REMOVED, item.section(), item.name(), fields(row, row, null))));
        return new Diff(changes);
    }

    private static List<Change.Field> fields(Object either, @Nullable Object before, @Nullable Object after) {
        ObjectNode none = Json.mapper().createObjectNode();
        ObjectNode old = before == null ? none : Item.fieldsOf(before);
        ObjectNode now = after == null ? none : Item.fieldsOf(after);
        return Item.fieldsOf(either).properties().stream()
                .map(Map.Entry::getKey)
                .filter(name -> !KEY_FIELDS.contains(name))
                .map(name -> new Change.Field(name, plain(old.get(name)), plain(now.get(name))))
                .filter(field -> !Objects.equals(field.before(), field.after()))
                .toList();
    }

    private static @Nullable Object plain(@Nullable JsonNode value) {
        return value == null ? null : Json.mapper().convertValue(value, Object.class);
    }

    public boolean nothing() {
        return changes.isEmpty();
    }

    public List<Change> of(Change.Kind kind) {
        return changes.stream().filter(change -> change.kind() == kind).toList();
    }

    /** The first few changes in words, and how many more there are. */
    public String describe() {
        return nothing() ? "no change" : firstFew(changes, Change::describe);
    }

    static <T> String firstFew(Collection<T> all, Function<T, String> words) {
        return all.stream().limit(NAMED_IN_WORDS).map(words).collect(Collectors.joining("; "))
                + (all.size() > NAMED_IN_WORDS ? "; and " + (all.size() - NAMED_IN_WORDS) + " more" : "");
    }

    /** One side of the changes, for the audit trail: by item, then by field. */
    Map<String, Map<String, @Nullable Object>> values(boolean after) {
        Map<String, Map<String, @Nullable Object>> items = new LinkedHashMap<>();
        for (Change change : changes) {
            if (change.kind() != (after ? Change.Kind.REMOVED : Change.Kind.ADDED)) {
                Map<String, @Nullable Object> values = new LinkedHashMap<>();
                change.fields().forEach(field -> values.put(field.name(), after ? field.after() : field.before()));
                items.put(change.title(), values);
            }
        }
        return items;
    }
}
