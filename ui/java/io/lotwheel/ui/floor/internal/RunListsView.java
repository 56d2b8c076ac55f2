package io.lotwheel.ui.floor.internal;

import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.floor.internal.FloorSchedule;
import io.lotwheel.floor.internal.RunListOrder;
import io.lotwheel.floor.internal.RunListSummary;
import io.lotwheel.floor.internal.RunLists;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Live;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.LineTab;
import io.lotwheel.ui.shell.MainLayout;

/** Makes a line's next run list, and lists the earlier ones. */
@Route(value = "lines/:lineId/run-lists", layout = MainLayout.class)
@LineTab(title = "Run lists", order = 65, group = LineTab.Group.WEEK)
public class RunListsView extends LinePage {
    private static final String AS_APPROVED = "";

    private final RunLists lists;
    private final FloorPanels panels;
    private final Live live;

    RunListsView(RunLists lists, FloorPanels panels, Live live) {
        this.lists = lists;
        this.panels = panels;
        this.live = live;
    }

    @Override
    protected void show(Actor actor) {
        heading(
                "Run lists",
                "A run list keeps the wheel's rhythm, and works the lots out again from the stock, the orders and the forecast.",
                Parts.onlyIf(actor.has(Role.SCHEDULER), Parts.linkButton("Enter a count", Urls.newCount(lineId()))));
        add(panels.status(lineId()), Parts.onlyIf(actor.has(Role.SCHEDULER), form()), new Card("All lists", history()));
    }

    private Card form() {
        Select<Integer> period = new Select<>();
        period.setLabel("Covers");
        period.setItems(7, 14, FloorSchedule.DEFAULT_DAYS, 56, 91);
        period.setItemLabelGenerator(days -> Formats.count(days / 7, "week"));
        period.setValue(FloorSchedule.DEFAULT_DAYS);
        Select<String> order = new Select<>();
        order.setLabel("Order of runs");
        order.setItems(AS_APPROVED, "keep", "free");
        order.setItemLabelGenerator(
                id -> id.equals(AS_APPROVED) ? "As approved" : id.equals("keep") ? "Keep the wheel's" : "Free");
        order.setValue(AS_APPROVED);
        order.setHelperText("Free brings a product forward where that pays");
        DecimalField frozen = DecimalField.ofHours("Frozen window", "working hours");
        frozen.setPlaceholder("");
        frozen.setHelperText(
                "The released list stays for this long. Empty means the plan's own window or a day, unless that costs a stock-out.");
        return new Card(
                "A new list from the latest count",
                Parts.fields(period, order, frozen),
                panels.make(
                        lineId(),
                        "Make the run list",
                        () -> new RunListOrder(
                                period.getValue(),
                                order.getValue().equals(AS_APPROVED) ? null : order.getValue(),
                                frozen.number().orElse(null))));
    }

    private Table<RunListSummary> history() {
        Table<RunListSummary> table = Table.paged(paging -> lists.list(actor(), lineId(), paging));
        table.setEmptyStateText("None yet. Until one is released, the floor runs the wheel's printed lots.");
        table.link("List", RunListSummary::title, list -> Urls.runList(list.id()));
        table.badge("State", RunListView::state, RunListView::tone);
        table.text("Covers", list -> Formats.date(list.startsAt()) + " to " + Formats.date(list.endsAt()));
        table.number("Runs", RunListSummary::runs, Formats::number);
        table.number("Products short", RunListSummary::shortageCount, Formats::number);
        table.text("Made", list -> list.createdBy() + ", " + Formats.dateTime(list.createdAt()));
        live.on(table, Catalog.CHANGED, String.valueOf(lineId())::equals, table::reload);
        return table;
    }
}
