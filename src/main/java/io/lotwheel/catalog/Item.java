package io.lotwheel.catalog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.WorkingTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** What identifies one product, changeover or setting. Diffs and merges see master data as a map from these to rows. */
record Item(Section section, List<String> key) {
    static Map<Item, Object> rowsOf(MasterData data) {
        Map<Item, Object> rows = new LinkedHashMap<>();
        data.line()
                .products()
                .forEach(product ->
                        rows.put(new Item(Section.PRODUCT, List.of(product.code())), ProductRow.of(product)));
        data.line()
                .changeovers()
                .forEach(changeover -> rows.put(
                        new Item(Section.CHANGEOVER, List.of(changeover.from(), changeover.to())),
                        ChangeoverRow.of(changeover)));
        data.line()
                .settings()
                .rules()
                .forEach(rule -> rows.put(new Item(Section.CHANGEOVER_RULE, rule.key()), ChangeoverRuleRow.of(rule)));
        rows.put(new Item(Section.SETTINGS, List.of()), SettingsRow.of(data));
        rows.put(new Item(Section.UNITS, List.of()), data.units());
        rows.put(new Item(Section.WORKING_TIME, List.of()), data.workingTime());
        if (data.calendar() != null) {
            rows.put(new Item(Section.CALENDAR, List.of()), CalendarRow.of(data.calendar()));
        }
        return rows;
    }

    static MasterData dataOf(Map<Item, Object> rows) {
        return new RevisionDocument(
                        RevisionDocument.FORMAT,
                        only(rows, ProductRow.class),
                        only(rows, ChangeoverRow.class),
                        only(rows, WorkingTime.class).get(0),
                        only(rows, CalendarRow.class).stream().findFirst().orElse(null),
                        only(rows, ChangeoverRuleRow.class),
                        only(rows, SettingsRow.class).get(0),
                        only(rows, EnteredUnits.class).get(0))
                .toData();
    }

    static <T> List<T> only(Map<Item, Object> rows, Class<T> type) {
        return rows.values().stream().filter(type::isInstance).map(type::cast).toList();
    }

    static ObjectNode fieldsOf(Object row) {
        return Objects.requireNonNull(Json.mapper().valueToTree(row));
    }

    /** The product's code, "A → B" for a changeover, and empty for a setting. */
    String name() {
        return section == Section.CHANGEOVER_RULE
                ? key.get(0) + ": " + key.get(1) + " → " + key.get(2)
                : String.join(" → ", key);
    }

    /** As {@link #name}, but a rule is spelled as its row spells it. */
    String name(Object row) {
        return row instanceof ChangeoverRuleRow rule ? rule.toRule().title() : name();
    }

    /** As people read it, with the names of products. */
    String label(Object row, Line line) {
        return section == Section.CHANGEOVER_RULE
                ? name(row)
                : key.stream().map(line::label).collect(Collectors.joining(" → "));
    }

    String title() {
        return section.title(name());
    }
}
