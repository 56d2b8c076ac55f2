package io.lotwheel.catalog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.WorkingTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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
                        only(rows, CalendarRow.class).stream().findFirst().orElse(null))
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
        return String.join(" → ", key);
    }

    String title() {
        return section.title(name());
    }
}
