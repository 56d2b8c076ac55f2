package io.lotwheel.ui.revisions;

import com.vaadin.flow.component.Component;
import io.lotwheel.catalog.Change;
import io.lotwheel.catalog.Diff;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What differs between two states of master data, one value to a row. */
public final class DiffTable {
    private record Row(String item, String what, String before, String after) {}

    private DiffTable() {}

    public static Component of(Diff diff) {
        return of(diff, "Before", "After");
    }

    public static Component of(Diff diff, String before, String after) {
        if (diff.nothing()) {
            return Parts.muted("Nothing differs.");
        }
        Table<Row> table =
                Table.of(diff.changes().stream().flatMap(DiffTable::rows).toList());
        table.prose("Item", Row::item).setWidth("9rem").setFlexGrow(2);
        table.prose("Change", Row::what).setWidth("9rem").setFlexGrow(4);
        table.prose(before, Row::before).setWidth("6rem").setFlexGrow(1);
        table.prose(after, Row::after).setWidth("6rem").setFlexGrow(1);
        return table;
    }

    private static Stream<Row> rows(Change change) {
        return switch (change.kind()) {
            case CHANGED ->
                change.fields().stream()
                        .map(field ->
                                new Row(change.title(), field.label(), text(field.before()), text(field.after())));
            case ADDED -> Stream.of(new Row(change.title(), "added: " + values(change), "", ""));
            case REMOVED -> Stream.of(new Row(change.title(), "removed", "", ""));
        };
    }

    private static String values(Change added) {
        return added.fields().stream()
                .filter(field -> !Objects.equals(field.after(), false))
                .map(field -> field.label() + " " + text(field.after()))
                .collect(Collectors.joining("; "));
    }

    private static String text(@Nullable Object value) {
        return value instanceof Double number ? Formats.exact(number) : Change.Field.text(value);
    }
}
