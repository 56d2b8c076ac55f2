package io.lotwheel.ui.lines;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.approval.LineOverview;
import io.lotwheel.kernel.Actor;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.wheels.PlanWords;
import java.util.Comparator;
import java.util.List;

/** Lines with their load, their active plan's cost and what they need. */
public final class LinesTable {
    private LinesTable() {}

    public static Div of(List<LineOverview> lines) {
        Table<LineOverview> table = Table.of(lines);
        table.link("Line", row -> row.line().name(), row -> Urls.line(row.line().id()));
        table.badge("Status", NextStep::status, NextStep::tone);
        table.number("Products", row -> row.line().products(), Formats::number);
        table.number("Load", row -> row.line().load(), Formats::percent);
        table.text(
                        "Active plan's cost",
                        row -> row.active() == null
                                ? Formats.NONE
                                : Formats.perDay(
                                        PlanWords.costPerDay(row.active()),
                                        row.line().currency()))
                .setTextAlign(ColumnTextAlign.END)
                .setComparator(Comparator.comparingDouble(
                        row -> row.active() == null ? -1 : PlanWords.costPerDay(row.active())));
        return table.searchable("Find a line", row -> row.line().name());
    }

    public static Card none(Actor actor) {
        return new Card(
                "",
                Parts.empty(
                        "There is no line yet",
                        NewLine.allowed(actor)
                                ? "Choose New line, import its products from Excel, and Lotwheel finds its wheel."
                                : "A scheduler creates lines, and an admin decides which of them you see."));
    }
}
