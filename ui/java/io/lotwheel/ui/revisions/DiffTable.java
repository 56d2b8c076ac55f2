package io.lotwheel.ui.revisions;

import com.vaadin.flow.component.Component;
import io.lotwheel.catalog.Change;
import io.lotwheel.catalog.Diff;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What differs between two states of master data, one value to a row. Figures are in the units of the editors. */
public final class DiffTable {
    private record Row(String item, String what, String before, String after) {}

    private final double hoursPerDay;

    /** Setup times are converted by this data's working hours. */
    public DiffTable(MasterData data) {
        hoursPerDay = data.workingTime().hoursPerDay();
    }

    public Component of(Diff diff) {
        return of(diff, "Before", "After");
    }

    Component of(Diff diff, String before, String after) {
        if (diff.nothing()) {
            return Parts.muted("Nothing differs.");
        }
        Table<Row> table = Table.of(diff.changes().stream().flatMap(this::rows).toList());
        table.prose("Item", Row::item).setWidth("9rem").setFlexGrow(2);
        table.prose("Change", Row::what).setWidth("9rem").setFlexGrow(4);
        table.prose(before, Row::before).setWidth("6rem").setFlexGrow(1);
        table.prose(after, Row::after).setWidth("6rem").setFlexGrow(1);
        return table;
    }

    private Stream<Row> rows(Change change) {
        Stream<Row> values = change.fields().stream().map(field -> row(change, field));
        return switch (change.kind()) {
            case CHANGED -> values;
            case ADDED ->
                Stream.of(new Row(
                        change.title(),
                        values.filter(value -> !value.after().equals(Change.Field.text(false)))
                                .map(value -> value.what() + " " + value.after())
                                .collect(Collectors.joining("; ", "added: ", "")),
                        "",
                        ""));
            case REMOVED -> Stream.of(new Row(change.title(), "removed", "", ""));
        };
    }

    private Row row(Change change, Change.Field stored) {
        Change.Field field = stored.asEntered();
        boolean setupTime = field.name().equals("setupDays");
        return new Row(
                change.title(),
                setupTime ? "setup hours" : field.label(),
                text(field.before(), setupTime),
                text(field.after(), setupTime));
    }

    private String text(@Nullable Object value, boolean setupTime) {
        if (value instanceof Double number) {
            return setupTime ? Formats.exactHours(number * hoursPerDay) : Formats.exact(number);
        }
        return Change.Field.text(value);
    }
}
