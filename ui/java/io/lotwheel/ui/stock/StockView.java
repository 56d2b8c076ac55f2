package io.lotwheel.ui.stock;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.Plans;
import io.lotwheel.recovery.RecoveryOrder;
import io.lotwheel.stock.CountSummary;
import io.lotwheel.stock.Standings;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
import io.lotwheel.ui.floor.internal.FloorPanels;
import io.lotwheel.ui.kit.Background;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Live;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.recovery.RecoveryPanels;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.LineTab;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.wheels.PlanWords;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

/** A line's latest count, or the one in ?count=: what to run, the cover and the region. With ?plan= it leads into that plan. */
@Route(value = "lines/:lineId/stock", layout = MainLayout.class)
@LineTab(title = "Stock and recovery", order = 60, group = LineTab.Group.WEEK)
@StyleSheet("context://styles/stock.css")
public class StockView extends LinePage {
    private static final Duration FRESH = Duration.ofHours(24);
    private static final Paging RECENT_PLANS = new Paging(0, 3);

    private final StockCounts counts;
    private final Standings standings;
    private final Revisions revisions;
    private final Plans plans;
    private final RecoveryPanels panels;
    private final FloorPanels floor;
    private final Background background;
    private final Live live;
    private final Clock clock;

    StockView(
            StockCounts counts,
            Standings standings,
            Revisions revisions,
            Plans plans,
            RecoveryPanels panels,
            FloorPanels floor,
            Background background,
            Live live,
            Clock clock) {
        this.live = live;
        this.counts = counts;
        this.standings = standings;
        this.revisions = revisions;
        this.plans = plans;
        this.panels = panels;
        this.floor = floor;
        this.background = background;
        this.clock = clock;
    }

    @Override
    protected void show(Actor actor) {
        Optional<StockCount> latest = counts.latest(actor, lineId());
        if (latest.isEmpty()) {
            heading("Stock and recovery", "");
            add(Parts.empty(
                    "No stock count yet",
                    "Each week, and after a breakdown, a scheduler enters what is in stock. Lotwheel then says what would run out, and what to run.",
                    enterCount(actor, true)));
            return;
        }
        StockCount count = queryId("count").map(id -> counts.get(actor, id)).orElse(latest.get());
        if (count.lineId() != lineId()) {
            throw Refusal.notFound("stock count", count.id() + " on this line");
        }
        show(actor, count, count.id() == latest.get().id());
        add(new Card("All counts", history()));
    }

    private void show(Actor actor, StockCount count, boolean latest) {
        Revision revision = revisions.current(actor, lineId());
        double downHours = count.downDays() * revision.data().workingTime().hoursPerDay();
        Optional<Long> into = queryId("plan");
        heading(
                into.map(id -> "Transition into " + plans.summary(actor, id).title())
                        .orElse("Stock and recovery"),
                "Counted " + Formats.dateTime(count.countedAt()) + " by " + count.createdBy() + " · set up for "
                        + (revision.line().has(count.setUpFor())
                                ? revision.line().label(count.setUpFor())
                                : count.setUpFor())
                        + (downHours > 0 ? " · down for " + Formats.hoursAndMinutes(downHours) : "")
                        + (count.note() == null ? "" : " · " + count.note()),
                enterCount(actor, false));
        addNotices(actor, count, latest);
        CoverCard cover = new CoverCard(count, revision.line());
        Optional<String> misfit = count.misfit(revision.line());
        if (misfit.isPresent()) {
            add(new Notice(Tone.WARNING, misfit.get()), cover);
            return;
        }
        if (latest && into.isEmpty() && plans.activeSummary(actor, lineId()).isPresent()) {
            add(
                    floor.whatToRun(lineId()),
                    new Div(
                            new H2("The fastest way back"),
                            Parts.muted(
                                    "It keeps the machine busy until the wheel's own stock is reached, often with many short runs, and needs a manager's approval.")));
        }
        RecoveryOrder first = into.map(RecoveryOrder::into).orElse(RecoveryOrder.DEFAULT);
        add(
                panels.desk(count.id(), latest, revision, first, line().currency()),
                Parts.columns(
                        cover,
                        new RegionCard(
                                standings,
                                background,
                                this::actor,
                                count.id(),
                                CoverCard.byCover(count, revision.line()))));
    }

    private void addNotices(Actor actor, StockCount count, boolean latest) {
        Duration age = Duration.between(count.countedAt(), clock.instant());
        if (!latest) {
            add(new Notice(
                    Tone.INFO,
                    "This is an earlier count, judged against today's data and plan.",
                    Parts.linkButton("Show the latest", Urls.stock(lineId()))));
        } else if (age.compareTo(FRESH) > 0) {
            add(new Notice(
                    Tone.WARNING,
                    "This count is " + Formats.count(age.toDays(), "day")
                            + " old. Count again before you act on what follows."));
        }
        plans.list(actor, PlanFilter.ofLine(lineId()).withKind(PlanKind.RECOVERY), RECENT_PLANS).items().stream()
                .filter(plan -> Objects.equals(plan.stockCountId(), count.id()))
                .forEach(plan -> add(new Notice(
                        Tone.INFO,
                        plan.title() + " was made from this count. Its state: " + PlanWords.state(plan) + ".",
                        Parts.linkButton("Open " + plan.title(), Urls.plan(plan.id())))));
    }

    private Component enterCount(Actor actor, boolean main) {
        String url = Urls.newCount(lineId());
        return Parts.onlyIf(
                actor.has(Role.SCHEDULER),
                main ? Parts.primaryLink("Enter a count", url) : Parts.linkButton("Enter a count", url));
    }

    private Table<CountSummary> history() {
        Revision revision = revisions.current(actor(), lineId());
        ProductColours colours = new ProductColours(revision.line());
        Table<CountSummary> table = Table.paged(paging -> counts.list(actor(), lineId(), paging));
        table.link(
                "Counted",
                count -> Formats.dateTime(count.countedAt()),
                count -> Urls.with(Urls.stock(lineId()), "count", count.id()));
        table.text("By", CountSummary::createdBy);
        table.text("Set up for", count -> colours.label(count.setUpFor()));
        double hoursPerDay = revision.data().workingTime().hoursPerDay();
        table.number(
                "Down for",
                count -> count.downDays() * hoursPerDay,
                hours -> hours == 0 ? Formats.NONE : Formats.hoursAndMinutes(hours));
        table.badge(
                "With replanning",
                count -> Optional.ofNullable(count.position())
                        .map(PositionWords::word)
                        .orElse(""),
                count -> Optional.ofNullable(count.position())
                        .map(PositionWords::tone)
                        .orElse(Tone.NEUTRAL));
        table.prose("Note", count -> Objects.requireNonNullElse(count.note(), ""));
        live.on(table, Catalog.CHANGED, String.valueOf(lineId())::equals, table::reload);
        return table;
    }
}
