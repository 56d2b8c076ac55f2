package io.lotwheel.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.WorkingTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What differs between two states of master data. The order of rows is no difference. */
public record Diff(List<Change> changes) {
    private static final Set<String> KEY_FIELDS = Set.of("product", "attribute", "from", "to");
    private static final int NAMED_IN_WORDS = 5;

    public Diff {
        changes = List.copyOf(changes);
    }

    /** Other units change no figure, so they are listed only where nothing else differs. */
    public static Diff between(MasterData before, MasterData after) {
        Map<Item, Object> old = Item.rowsOf(before);
        Sides sides = new Sides(before, after);
        List<Change> changes = new ArrayList<>();
        Item.rowsOf(after).forEach((item, row) -> {
            Object oldRow = old.remove(item);
            if (!row.equals(oldRow)) {
                Change.Kind kind = oldRow == null ? Change.Kind.ADDED : Change.Kind.CHANGED;
                changes.add(new Change(
                        kind,
                        item.section(),
                        item.name(row),
                        sides.fields(oldRow, row),
                        item.label(row, after.line())));
            }
        });
        old.forEach((item, row) -> changes.add(new Change(
                Change.Kind.REMOVED,
                item.section(),
                item.name(row),
                sides.fields(row, null),
                item.label(row, before.line()))));
        changes.removeIf(change -> change.fields().isEmpty());
        if (changes.size() > 1) {
            changes.removeIf(change -> change.section() == Section.UNITS);
        }
        return new Diff(changes);
    }

    private record Sides(MasterData before, MasterData after) {
        List<Change.Field> fields(@Nullable Object oldRow, @Nullable Object newRow) {
            Map<String, @Nullable Object> old = valuesOf(oldRow);
            Map<String, @Nullable Object> now = valuesOf(newRow);
            return Stream.concat(now.keySet().stream(), old.keySet().stream())
                    .distinct()
                    .filter(name -> !same(old.get(name), now.get(name)))
                    .map(name -> new Change.Field(
                            name, old.get(name), now.get(name), entered(name, old.get(name), now.get(name))))
                    .toList();
        }

        /** Across two working times it is the figure by the day that differs, so that one is shown. */
        private Change.@Nullable Entered entered(String name, @Nullable Object old, @Nullable Object now) {
            WorkingTime time = after.workingTime();
            return EnteredUnits.figureOf(name)
                    .filter(figure -> time.equals(before.workingTime()))
                    .flatMap(figure -> after.units()
                            .of(figure)
                            .map(unit -> new Change.Entered(
                                    figure.label() + " (" + unit.label() + ")",
                                    old instanceof Double stored ? EnteredUnits.in(unit, stored, time) : null,
                                    now instanceof Double stored ? EnteredUnits.in(unit, stored, time) : null)))
                    .orElse(null);
        }
    }

    /** Converting a figure to another unit and back can move its last digits. */
    private static boolean same(@Nullable Object one, @Nullable Object other) {
        return (one instanceof Double a && other instanceof Double b)
                ? Math.abs(a - b) <= 1e-13 * Math.abs(a)
                : Objects.equals(one, other);
    }

    /** Each attribute is a value of its own. */
    private static Map<String, @Nullable Object> valuesOf(@Nullable Object row) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        if (row != null) {
            Item.fieldsOf(row).properties().forEach(field -> {
                if (field.getKey().equals("attributes")) {
                    field.getValue()
                            .properties()
                            .forEach(attribute -> values.put(
                                    Change.Field.ATTRIBUTE + attribute.getKey(), plain(attribute.getValue())));
                } else if (!KEY_FIELDS.contains(field.getKey())) {
                    values.put(field.getKey(), plain(field.getValue()));
                }
            });
        }
        return values;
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

    /** One side of the changes, for the audit trail: by item, then by field, with entered figures after the stored ones. */
    Map<String, Map<String, @Nullable Object>> values(boolean after) {
        Map<String, Map<String, @Nullable Object>> items = new LinkedHashMap<>();
        for (Change change : changes) {
            if (change.kind() != (after ? Change.Kind.REMOVED : Change.Kind.ADDED)) {
                Map<String, @Nullable Object> values = new LinkedHashMap<>();
                for (Change.Field field : change.fields()) {
                    values.put(field.name(), after ? field.after() : field.before());
                    Change.Entered entered = field.entered();
                    if (entered != null) {
                        values.put(entered.label(), after ? entered.after() : entered.before());
                    }
                }
                items.put(change.title(), values);
            }
        }
        return items;
    }
}
