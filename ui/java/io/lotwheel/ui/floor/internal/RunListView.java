package io.lotwheel.ui.floor.internal;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.engine.model.Line;
import io.lotwheel.floor.internal.FloorRun;
import io.lotwheel.floor.internal.FloorSchedule;
import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.floor.internal.ReleaseRoute;
import io.lotwheel.floor.internal.Releases;
import io.lotwheel.floor.internal.RunListDetail;
import io.lotwheel.floor.internal.RunListDrafts;
import io.lotwheel.floor.internal.RunListOrder;
import io.lotwheel.floor.internal.RunListState;
import io.lotwheel.floor.internal.RunListSummary;
import io.lotwheel.floor.internal.RunLists;
import io.lotwheel.kernel.Actor;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Live;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.MainLayout;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** One run list: what would run out, its release, what changed, its runs, and the stock that they lead to. */
@Route(value = "run-lists/:listId", layout = MainLayout.class)
public class RunListView extends LinePage {
    private final RunLists lists;
    private final RunListDrafts drafts;
    private final Releases releases;
    private final FloorSchedule floor;
    private final FloorPanels panels;
    private final FloorDownloads files;
    private final Live live;

    RunListView(
            RunLists lists,
            RunListDrafts drafts,
            Releases releases,
            FloorSchedule floor,
            FloorPanels panels,
            FloorDownloads files,
            Live live) {
        this.lists = lists;
        this.drafts = drafts;
        this.releases = releases;
        this.floor = floor;
        this.panels = panels;
        this.files = files;
        this.live = live;
    }

    static String state(RunListSummary list) {
        return switch (list.state()) {
            case DRAFT -> "Draft";
            case SUBMITTED -> "Awaits a manager";
            case RELEASED -> "Released";
            case REJECTED -> "Rejected";
        };
    }

    static Tone tone(RunListSummary list) {
        return switch (list.state()) {
            case DRAFT -> Tone.NEUTRAL;
            case SUBMITTED, RELEASED -> Tone.INFO;
            case REJECTED -> Tone.BAD;
        };
    }

    @Override
    protected long findLine(Actor actor) {
        return lists.summary(actor, id("listId")).lineId();
    }

    @Override
    protected String tab() {
        return Urls.runLists(lineId());
    }

    @Override
    protected void show(Actor actor) {
        RunListDetail list = lists.get(actor, id("listId"));
        RunListSummary summary = list.summary();
        Line line = list.start().line();
        Long before = summary.derivedFrom();
        heading(
                summary.title(),
                Formats.dayAndTime(summary.startsAt()) + " to " + Formats.dayAndTime(summary.endsAt()) + " · "
                        + (list.order().equals("keep") ? "the wheel's order" : "free order") + " · made by "
                        + summary.createdBy(),
                Parts.onlyIf(
                        before != null && list.route().mayEdit(),
                        Parts.linkButton("Undo the last edit", Urls.runList(Objects.requireNonNullElse(before, 0L)))),
                Parts.linkButton(list.runs().plan().title(), Urls.plan(summary.planId())));
        badges(Parts.badge(state(summary), tone(summary)));

        boolean inForce = inForce(actor, summary);
        add(
                inForce
                        ? panels.status(lineId())
                        : StatusWords.card(
                                list.status(), line, "With the stock and the demand from which it was made"));
        Card decision = decision(list, inForce);
        add(decision);
        list.runs().notes().forEach(note -> decision.add(new Notice(Tone.INFO, note)));
        if (!list.edits().isEmpty()) {
            decision.add(new Div(new H3("Edited by hand"), Parts.bullets(list.edits())));
        }
        var dialogs = new RunDialogs(
                list,
                edit -> Urls.go(
                        Urls.runList(drafts.edit(actor(), summary.id(), edit).id())));
        add(runs(list, dialogs), RunListCards.stock(list), RunListCards.changes(list));
        live.on(decision, Catalog.CHANGED, String.valueOf(lineId())::equals, () -> {
            RunListDetail now = lists.get(actor(), summary.id());
            if (!now.summary().equals(summary)
                    || !now.route().equals(list.route())
                    || inForce(actor(), summary) != inForce) {
                refresh();
            }
        });
    }

    private boolean inForce(Actor actor, RunListSummary list) {
        return list.state() == RunListState.RELEASED
                && floor.followedList(actor, lineId())
                        .filter(id -> id == list.id())
                        .isPresent();
    }

    private Card decision(RunListDetail list, boolean inForce) {
        RunListSummary summary = list.summary();
        ReleaseRoute route = list.route();
        Card card = new Card("");
        summary.steps()
                .forEach(step -> card.add(Parts.text((step.kind() == RunListState.SUBMITTED
                                ? "Sent to a manager"
                                : step.kind() == RunListState.RELEASED ? "Released" : "Rejected")
                        + " by " + step.actor() + " on " + Formats.dayAndTime(step.at())
                        + (step.comment() == null ? "." : ": " + step.comment()))));
        String outdated = route.outdated();
        if (inForce) {
            card.add(Parts.row(
                    files.of(actor -> floor.during(actor, lineId(), null, days(summary), true), days(summary), true),
                    Parts.link("See the floor", Urls.floor(lineId()))));
        } else if (outdated != null) {
            card.add(new Notice(
                    Tone.WARNING, outdated, panels.make(lineId(), "Make a new list", () -> RunListOrder.DEFAULT)));
        } else if (summary.state() == RunListState.RELEASED) {
            card.add(new Notice(
                    Tone.INFO,
                    "The floor no longer follows this list.",
                    Parts.linkButton("See the floor", Urls.floor(lineId()))));
        } else if (summary.state() != RunListState.REJECTED) {
            card.add(Parts.text("The floor does not have this list yet. " + route.reason()), releaseForm(list));
        }
        return card;
    }

    private static int days(RunListSummary list) {
        return (int) Duration.between(list.startsAt(), list.endsAt()).toDays() + 1;
    }

    private Div releaseForm(RunListDetail list) {
        ReleaseRoute route = list.route();
        long id = list.summary().id();
        ProblemBox problem = new ProblemBox();
        TextField comment = new TextField();
        comment.setAriaLabel("Comment");
        comment.setPlaceholder(route.mayReject() ? "Comment, or the reason to reject it" : "Comment (optional)");
        comment.setWidth("min(24rem, 100%)");
        Consumer<Runnable> decide = action -> problem.attempt(() -> {
            action.run();
            refresh();
        });
        boolean freeHelps = route.mayEdit()
                && list.edits().isEmpty()
                && list.status().kind() == FloorStatus.Kind.RUNS_OUT
                && list.order().equals("keep");
        return Parts.stack(
                Parts.row(
                        Parts.onlyIf(
                                route.next() != null,
                                Parts.primary(
                                        route.next() == RunListState.SUBMITTED
                                                ? "Send to a manager"
                                                : "Release to the floor",
                                        () -> decide.accept(() -> releases.release(actor(), id, comment.getValue())))),
                        Parts.onlyIf(
                                route.mayReject(),
                                Parts.button(
                                        "Reject",
                                        () -> decide.accept(() -> releases.reject(actor(), id, comment.getValue())))),
                        Parts.onlyIf(route.next() != null || route.mayReject(), comment),
                        Parts.onlyIf(
                                freeHelps,
                                Parts.button(
                                        "Try a free order",
                                        () -> problem.attempt(() -> Urls.go(Urls.runList(
                                                drafts.make(actor(), lineId(), new RunListOrder(null, "free", null))
                                                        .id())))))),
                problem);
    }

    private Card runs(RunListDetail list, RunDialogs dialogs) {
        Table<FloorRun> table = RunTables.of(list.runs().runs(), list.start().line());
        table.badge("", run -> run.number() <= list.frozenRuns() ? "Frozen" : "", run -> Tone.INFO)
                .setVisible(list.frozenRuns() > 0);
        Card card = new Card(Formats.count(list.summary().runs(), "run"), table)
                .note("Changeovers take "
                        + Formats.hoursAndMinutes(
                                list.projection().setupDays() * list.time().hoursPerDay()) + " and cost "
                        + Formats.money(list.projection().setupCost(), line().currency()) + ". Holding the stock costs "
                        + Formats.money(list.projection().holdingCost(), line().currency()) + ".");
        if (list.route().mayEdit()) {
            Function<String, Function<FloorRun, String>> unlessFrozen =
                    text -> run -> run.number() > list.frozenRuns() ? text : "";
            table.action(unlessFrozen.apply("Move"), dialogs::move);
            table.action(unlessFrozen.apply("Resize"), dialogs::resize);
            table.action(unlessFrozen.apply("Drop"), dialogs::drop);
            card.actions(Parts.button("Add a run", dialogs::add));
        }
        return card;
    }
}
