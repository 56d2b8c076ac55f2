package io.lotwheel.ui.home;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.router.Route;
import io.lotwheel.adherence.internal.LineWatch;
import io.lotwheel.approval.Home;
import io.lotwheel.approval.LineOverview;
import io.lotwheel.approval.Standing;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.floor.internal.FloorStatuses;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.actuals.internal.WatchAlerts;
import io.lotwheel.ui.approval.Requests;
import io.lotwheel.ui.floor.internal.FloorAlerts;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Live;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.lines.LinesTable;
import io.lotwheel.ui.lines.NewLine;
import io.lotwheel.ui.lines.NextStep;
import io.lotwheel.ui.shell.AppPage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.NavItem;
import io.lotwheel.ui.stock.StockWarnings;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Answers "what needs me today?" for each of the user's roles. */
@Route(value = "", layout = MainLayout.class)
@NavItem(title = "Home", order = 10)
public class HomeView extends AppPage {
    private final Home home;
    private final NewLine newLine;
    private final Live live;
    private final Clock clock;
    private final StockWarnings stockWarnings;
    private final FloorAlerts floorAlerts;
    private final FloorStatuses floors;
    private final WatchAlerts watch;

    private record Shown(Home.Today today, Map<Long, FloorStatus> floors, List<LineWatch.Watched> watched) {}

    HomeView(
            Home home,
            NewLine newLine,
            Live live,
            Clock clock,
            StockWarnings stockWarnings,
            FloorAlerts floorAlerts,
            FloorStatuses floors,
            WatchAlerts watch) {
        this.watch = watch;
        this.floorAlerts = floorAlerts;
        this.floors = floors;
        this.stockWarnings = stockWarnings;
        this.home = home;
        this.newLine = newLine;
        this.live = live;
        this.clock = clock;
    }

    @Override
    protected void show(Actor actor) {
        heading(
                "What needs you today",
                Formats.date(clock.instant()) + " · times in " + Formats.zone().getId(),
                newLine.button(actor));
        add(floorAlerts.awaitingManager(actor), floorAlerts.floors(actor), stockWarnings.of(actor));
        add(live.part(
                () -> new Shown(home.today(actor()), floors.all(actor()), watch.read()),
                shown -> cards(actor, shown),
                Catalog.CHANGED));
    }

    private Component cards(Actor actor, Shown shown) {
        Home.Today today = shown.today();
        Div cards = Parts.stack(watch.cards(shown.watched()));
        if (actor.has(Role.OPERATOR)) {
            cards.add(new Card(
                    "Record what happens",
                    Parts.items(
                            today.lines(),
                            line -> task(
                                    line.line().name(),
                                    "Runs and downtime",
                                    "Open the floor",
                                    Urls.floor(line.line().id())))));
        }
        if (actor.has(Role.MANAGER)) {
            cards.add(approvals(today.toApprove()));
        }
        if (actor.has(Role.SCHEDULER) && !today.lines().isEmpty()) {
            cards.add(needs(
                    actor,
                    today.lines(),
                    shown.watched().stream().anyMatch(one -> one.advice().planAgain())));
        }
        if (actor.has(Role.AUDITOR)) {
            cards.add(new Card(
                    "Look back",
                    task(
                            "What ran, who approved it, and why?",
                            "Pick a month or a moment, for one line or for all.",
                            "What ran when",
                            Urls.HISTORY),
                    task(
                            "Who changed what?",
                            "Filter the trail, export it, and verify that nobody has altered it.",
                            "Open the audit trail",
                            Urls.AUDIT)));
        }
        if (actor.has(Role.ADMIN)) {
            cards.add(new Card(
                    "Administration",
                    task(
                            "Users",
                            "Each line needs a scheduler, and a different person as its manager.",
                            "Manage users",
                            Urls.USERS),
                    task(
                            "Rules",
                            "The thresholds that choose strategies and approval routes.",
                            "See the rules",
                            Urls.RULES)));
        }
        if (!today.solves().isEmpty() || !today.startingLater().isEmpty()) {
            cards.add(underWay(today));
        }
        cards.add(
                today.lines().isEmpty()
                        ? LinesTable.none(actor)
                        : new Card(
                                "All lines", LinesTable.of(today.lines(), shown.floors(), actor.has(Role.SCHEDULER))));
        return cards;
    }

    private static Card approvals(List<Standing> waiting) {
        return waiting.isEmpty()
                ? new Card("Nothing needs your approval")
                        .note("A plan appears here the moment that a scheduler submits it.")
                : new Card(
                        Formats.count(waiting.size(), "plan") + " for you to approve",
                        Parts.items(waiting, Requests::item));
    }

    private static Card needs(Actor actor, List<LineOverview> lines, boolean drifting) {
        List<LineOverview> needy = lines.stream()
                .filter(line -> line.need().forScheduler())
                .sorted(Comparator.comparing(LineOverview::need))
                .toList();
        if (needy.isEmpty()) {
            return Parts.onlyIf(
                    !drifting,
                    new Card("No line needs a new wheel")
                            .note(
                                    "Each has a plan that was made from its current data, or one on its way through approval."));
        }
        return new Card(
                Formats.count(needy.size(), "line") + " to attend to",
                Parts.items(
                        needy,
                        line -> Parts.item(
                                new Div(
                                        Parts.row(
                                                Parts.link(
                                                        line.line().name(),
                                                        Urls.line(line.line().id())),
                                                Parts.badge(NextStep.status(line), NextStep.tone(line))),
                                        Parts.muted(line.sentence())),
                                NextStep.link(actor, line))));
    }

    private static Card underWay(Home.Today today) {
        Map<Long, String> names = today.lines().stream()
                .map(LineOverview::line)
                .collect(Collectors.toMap(LineSummary::id, LineSummary::name));
        return new Card(
                "Under way",
                Parts.items(
                        today.startingLater(),
                        plan -> task(
                                plan.lineName() + " · " + plan.title(),
                                "Approved, and starts on " + Formats.dateTime(Objects.requireNonNull(plan.startsAt())),
                                "Open",
                                Urls.plan(plan.id()))),
                Parts.items(
                        today.solves(),
                        solve -> task(
                                names.getOrDefault(solve.lineId(), ""),
                                "A solve for " + solve.requestedBy() + " is "
                                        + solve.state().id() + ".",
                                "Watch",
                                Urls.solve(solve.id()))));
    }

    private static Div task(String title, String note, String button, String url) {
        return Parts.item(new Div(new H3(title), Parts.muted(note)), Parts.linkButton(button, url));
    }
}
