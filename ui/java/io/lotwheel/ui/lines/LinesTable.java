package io.lotwheel.ui.lines;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.approval.LineOverview;
import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.kernel.Actor;
import io.lotwheel.ui.floor.internal.StatusWords;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.wheels.PlanWords;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Lines with their load, their active plan's cost and what they need. */
public final class LinesTable {
    private LinesTable() {}

    public static Div of(List<LineOverview> lines) {
        return of(lines, Map.of(), false);
    }

    /**
     * With what happens on each floor. Not offered: the statuses are internal.
     *
     * @param counts whether the user enters stock counts
     */
    public static Div of(List<LineOverview> lines, Map<Long, FloorStatus> floors, boolean counts) {
        Table<LineOverview> table = Table.of(lines);
        table.link("Line", row -> row.line().name(), row -> Urls.line(row.line().id()));
        Function<LineOverview, Optional<FloorStatus>> floor =
                row -> Optional.ofNullable(floors.get(row.line().id()))
                        .filter(status -> status.kind() != FloorStatus.Kind.NO_PLAN);
        table.badge(
                        "Floor",
                        row -> floor.apply(row).map(StatusWords::word).orElse(""),
                        row -> floor.apply(row).map(StatusWords::tone).orElse(Tone.NEUTRAL))
                .setVisible(!floors.isEmpty());
        table.badge("Wheel", NextStep::status, NextStep::tone);
        table.number("Products", row -> row.line().products(), Formats::number);
        table.number("Load", row -> row.line().load(), Formats::percent);
        table.text(
                        "Active plan's cost",
                        row -> row.active() == null
                                ? Formats.NONE
                                : Formats.perDay(
                                        PlanWords.expectedCostPerDay(row.active()),
                                        row.line().currency()))
                .setTextAlign(ColumnTextAlign.END)
                .setComparator(Comparator.comparingDouble(
                        row -> row.active() == null ? -1 : PlanWords.expectedCostPerDay(row.active())));
        if (counts) {
            table.action(
                    row -> row.active() == null ? "" : "Enter a count",
                    row -> Urls.go(Urls.newCount(row.line().id())));
        }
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
