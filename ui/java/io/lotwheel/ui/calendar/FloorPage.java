package io.lotwheel.ui.calendar;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.shared.Registration;
import io.lotwheel.calendar.DatedRun;
import io.lotwheel.calendar.DatedRuns;
import io.lotwheel.calendar.Floor;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.exports.RunListFiles;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.exports.Downloads;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Problems;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.LineTab;
import io.lotwheel.ui.shell.MainLayout;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The plan in force with dates and times. It keeps itself up to date, for a screen at the line. */
@Route(value = "lines/:lineId/floor", layout = MainLayout.class)
@LineTab(title = "Floor", order = 70, group = LineTab.Group.WEEK)
public class FloorPage extends LinePage {
    private static final Duration REFRESH = Duration.ofMinutes(1);

    private final Floor floor;
    private final Revisions revisions;
    private final Downloads downloads;
    private final ProblemBox problem = new ProblemBox();
    private int days = Floor.DEFAULT_DAYS;
    private boolean wholePacks = true;

    public FloorPage(Floor floor, Revisions revisions, Downloads downloads) {
        this.floor = floor;
        this.revisions = revisions;
        this.downloads = downloads;
    }

    @Override
    protected void onAttach(AttachEvent attach) {
        attach.getUI().setPollInterval((int) REFRESH.toMillis());
        Registration polling = attach.getUI().addPollListener(poll -> update());
        addDetachListener(detach -> {
            polling.remove();
            detach.getUI().setPollInterval(-1);
            detach.unregisterListener();
        });
    }

    private void update() {
        problem.attempt(this::refresh);
    }

    @Override
    protected void show(Actor actor) {
        Revision revision = revisions.current(actor, lineId());
        if (revision.data().calendar() == null) {
            heading("Now and next", "");
            add(Parts.empty(
                    "No calendar yet",
                    "With the line's shifts, its active plan becomes a run list with dates and times.",
                    Parts.primaryLink("Open the calendar", Urls.line(lineId(), "calendar"))));
            return;
        }
        DatedRuns next;
        try {
            next = floor.next(actor, lineId(), NowAndNext.RUNS_NEEDED, wholePacks);
        } catch (Refusal noPlan) {
            heading("Now and next", "");
            add(Parts.empty(
                    "Nothing to run yet",
                    Problems.words(noPlan),
                    Parts.primaryLink("See the plans", Urls.plans(lineId()))));
            return;
        }
        heading(
                "Now and next",
                "As planned for " + Formats.dateTime(next.from(), next.zone()) + " ("
                        + next.zone().getId() + "), counted from " + Formats.dateTime(next.dayZero(), next.zone())
                        + ". If the line is behind, enter a stock count.",
                Parts.linkButton(next.plan().title(), Urls.plan(next.plan().id())));
        Div runs = Parts.stack();
        add(problem, NowAndNext.of(next), new Card("Run list", options(revision.line()), runs).actions(files()));
        problem.attempt(() -> showRuns(runs, list(actor), revision.line()));
    }

    private DatedRuns list(Actor actor) {
        return floor.during(actor, lineId(), null, days, wholePacks);
    }

    private Div options(Line line) {
        Select<Integer> period = new Select<>();
        period.setAriaLabel("Period");
        period.setItems(7, Floor.DEFAULT_DAYS, 91, 364);
        period.setItemLabelGenerator(length -> "Next " + Formats.count(length / 7, "week"));
        period.setValue(days);
        period.addValueChangeListener(change -> {
            days = change.getValue();
            update();
        });
        var packs = new Checkbox("Round to whole packs", wholePacks, change -> {
            wholePacks = change.getValue();
            update();
        });
        packs.setVisible(line.products().stream().anyMatch(product -> product.packSize() > 0));
        return Parts.row(period, packs);
    }

    private Div files() {
        Div links = downloads.tables("Download", (actor, format) -> RunListFiles.tables(list(actor), format));
        links.add(downloads.link("iCalendar", actor -> RunListFiles.calendar(list(actor))));
        return links;
    }

    private static void showRuns(Div place, DatedRuns list, Line line) {
        list.notes().forEach(note -> place.add(new Notice(Tone.WARNING, note)));
        ProductColours colours = new ProductColours(line);
        Table<DatedRun> table = Table.of(list.runs());
        table.product(DatedRun::product, colours);
        table.text("Setup from", run -> Formats.dateTime(run.setupStart(), list.zone()))
                .setSortable(false);
        table.text("Production from", run -> Formats.dateTime(run.start(), list.zone()))
                .setSortable(false);
        table.text("Ends", run -> Formats.dateTime(run.end(), list.zone())).setSortable(false);
        table.number("Units", DatedRun::quantity, Formats::number);
        table.number("Packs", run -> run.packs() == null ? Double.NaN : (double) run.packs(), Formats::number)
                .setVisible(list.runs().stream().anyMatch(run -> run.packs() != null));
        table.badge("", run -> run.recovery() ? "Recovery" : "", run -> Tone.WARNING);
        table.setEmptyStateText("No run falls in this period.");
        place.add(table);
        if (!list.extraStock().isEmpty()) {
            Table<Map.Entry<String, Double>> extra =
                    Table.of(List.copyOf(list.extraStock().entrySet()));
            extra.product(Map.Entry::getKey, colours);
            extra.number("Extra units", entry -> Math.ceil(entry.getValue()), Formats::number);
            place.add(new Details("Whole packs can delay a run a little. Keep this extra stock to cover it", extra));
        }
    }
}
