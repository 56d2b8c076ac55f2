package io.lotwheel.ui.calendar;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.shared.Registration;
import io.lotwheel.calendar.Floor;
import io.lotwheel.calendar.feed.internal.Subscriptions;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.exports.RunListFiles;
import io.lotwheel.floor.internal.FloorRun;
import io.lotwheel.floor.internal.FloorRuns;
import io.lotwheel.floor.internal.FloorSchedule;
import io.lotwheel.floor.internal.RunListSummary;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.account.SecretDialog;
import io.lotwheel.ui.actuals.internal.RecordingPanels;
import io.lotwheel.ui.exports.Downloads;
import io.lotwheel.ui.floor.internal.FloorDownloads;
import io.lotwheel.ui.floor.internal.FloorPanels;
import io.lotwheel.ui.floor.internal.RunTables;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Live;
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
import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The plan in force with dates and times. It keeps itself up to date, for a screen at the line. */
@Route(value = "lines/:lineId/floor", layout = MainLayout.class)
@LineTab(title = "Floor", order = 70, group = LineTab.Group.WEEK)
@StyleSheet("context://styles/floor.css")
public class FloorPage extends LinePage {
    private static final Duration REFRESH = Duration.ofMinutes(1);

    @Inject
    FloorSchedule schedule;

    @Inject
    FloorPanels panels;

    @Inject
    FloorDownloads files;

    @Inject
    RecordingPanels recording;

    @Inject
    Live live;

    private final Floor floor;
    private final Downloads downloads;
    private final Revisions revisions;

    private final ProblemBox problem = new ProblemBox();
    private volatile String shownLine = "";
    private int days = Floor.DEFAULT_DAYS;
    private boolean wholePacks = true;

    @Inject
    Subscriptions subscriptions;

    public FloorPage(Floor floor, Revisions revisions, Downloads downloads) {
        this.floor = floor;
        this.revisions = revisions;
        this.downloads = downloads;
    }

    /** A released list or a new count shows at once, and not only with the next minute. */
    @PostConstruct
    void listen() {
        live.on(this, Catalog.CHANGED, line -> line.equals(shownLine), this::update);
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
        shownLine = String.valueOf(lineId());
        Revision revision = revisions.current(actor, lineId());
        if (revision.data().calendar() == null) {
            heading("Now and next", "");
            add(Parts.empty(
                    "No calendar yet",
                    "With the line's shifts, its active plan becomes a run list with dates and times.",
                    Parts.primaryLink("Open the calendar", Urls.line(lineId(), "calendar"))));
            return;
        }
        FloorRuns next;
        try {
            next = schedule.next(actor, lineId(), NowAndNext.RUNS_NEEDED, wholePacks);
        } catch (Refusal noPlan) {
            heading("Now and next", "");
            add(Parts.empty(
                    "Nothing to run yet",
                    Problems.words(noPlan),
                    Parts.primaryLink("See the plans", Urls.plans(lineId()))));
            return;
        }
        RunListSummary list = next.list();
        heading(
                "Now and next",
                "As planned for " + Formats.dayAndTime(next.from()) + ".",
                Parts.linkButton(
                        next.title(), list == null ? Urls.plan(next.plan().id()) : Urls.runList(list.id())));
        Div runs = Parts.stack();
        String source = list == null
                ? "The lots of " + next.title().toLowerCase(Locale.ROOT) + " as printed."
                : next.title() + ", which ends on " + Formats.dayAndTime(list.endsAt()) + ".";
        add(
                problem,
                Parts.onlyIf(!actor.has(Role.OPERATOR), NowAndNext.of(next)),
                recording.board(lineId(), revision.line(), this::update),
                panels.status(lineId()),
                recording.latest(lineId(), revision.line(), this::update),
                recording.stock(lineId(), revision.line()),
                new Card("Runs", options(revision.line(), list == null), runs)
                        .note(source)
                        .actions(files()));
        problem.attempt(() -> showRuns(runs, list(actor), revision.line()));
    }

    private FloorRuns list(Actor actor) {
        return schedule.during(actor, lineId(), null, days, wholePacks);
    }

    private Div options(Line line, boolean printedLots) {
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
        packs.setVisible(printedLots && line.products().stream().anyMatch(product -> product.packSize() > 0));
        return Parts.row(period, packs);
    }

    private void subscribe() {
        getUI().orElseThrow()
                .getPage()
                .fetchCurrentURL(
                        here -> SecretDialog.show(
                                "Subscribe to " + line().name(),
                                "Address",
                                subscriptions
                                        .add(
                                                actor(),
                                                lineId(),
                                                null,
                                                URI.create(here.getProtocol() + "://" + here.getAuthority() + "/"))
                                        .url(),
                                "In your calendar program, add a calendar from this address. It then follows every new plan and list. Anyone who has the address can read this line's runs, until you revoke it on your account's page."));
    }

    private Div files() {
        Div links = files.of(this::list, days, wholePacks);
        links.add(
                downloads.link(
                        "iCalendar",
                        actor -> RunListFiles.calendar(
                                line().name(), floor.calendarFile(actor, lineId(), null, days, wholePacks))),
                Parts.quiet("Subscribe in a calendar", this::subscribe));
        return links;
    }

    private static void showRuns(Div place, FloorRuns list, Line line) {
        list.notes().forEach(note -> place.add(new Notice(Tone.WARNING, note)));
        ProductColours colours = new ProductColours(line);
        Table<FloorRun> table = RunTables.of(list.runs(), line);
        table.badge("", run -> run.recovery() ? "Recovery" : "", run -> Tone.WARNING)
                .setVisible(list.runs().stream().anyMatch(FloorRun::recovery));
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
