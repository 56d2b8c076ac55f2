package io.lotwheel.ui.floor.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.ProductNames;
import io.lotwheel.floor.internal.DatedShortage;
import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.floor.internal.FloorStatuses;
import io.lotwheel.floor.internal.RunListDrafts;
import io.lotwheel.floor.internal.RunListOrder;
import io.lotwheel.floor.internal.WheelStarts;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.ui.kit.Background;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Live;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;

/** The parts about the floor that other pages show. */
@Singleton
public class FloorPanels {
    private static final int RUNS_PREVIEWED = 5;

    private final FloorStatuses statuses;
    private final RunListDrafts drafts;
    private final WheelStarts starts;
    private final Revisions revisions;

    private final CurrentActor current;
    private final Background background;
    private final Live live;

    FloorPanels(
            FloorStatuses statuses,
            RunListDrafts drafts,
            WheelStarts starts,
            Revisions revisions,
            CurrentActor current,
            Background background,
            Live live) {
        this.statuses = statuses;
        this.drafts = drafts;
        this.starts = starts;
        this.revisions = revisions;

        this.current = current;
        this.background = background;
        this.live = live;
    }

    /** What happens if the line keeps to its runs, and what to do about it. Invisible on a line with no plan. */
    public Component status(long lineId) {
        return status(lineId, true);
    }

    private Component status(long lineId, boolean withRemedy) {
        Actor actor = current.get();
        FloorStatus status = statuses.of(actor, lineId);
        Instant counted = status.countedAt();
        return Parts.onlyIf(
                status.kind() != FloorStatus.Kind.NO_PLAN,
                StatusWords.card(
                        status,
                        revisions.current(actor, lineId).line(),
                        counted == null ? "" : "From the count of " + Formats.dayAndTime(counted),
                        Parts.onlyIf(withRemedy && status.kind().needsAttention(), remedy(actor, status))));
    }

    static Anchor remedy(Actor actor, FloorStatus status) {
        long lineId = status.lineId();
        if (status.kind() == FloorStatus.Kind.UNKNOWN) {
            return Parts.linkButton("See the floor", Urls.floor(lineId));
        }
        if (!actor.has(Role.SCHEDULER)) {
            return Parts.linkButton("See the stock", Urls.stock(lineId));
        }
        return status.kind() == FloorStatus.Kind.RUNS_OUT
                ? Parts.primaryLink("See what to run", Urls.stock(lineId))
                : Parts.linkButton("Enter a count", Urls.newCount(lineId));
    }

    /** For the latest count: what the floor's runs lead to, and the run list that a planner would put in their place. */
    public Component whatToRun(long lineId) {
        Actor actor = current.get();
        Revision revision = revisions.current(actor, lineId);
        Div panel = Parts.stack(status(lineId, false));

        if (revision.data().calendar() == null) {
            panel.add(new Notice(
                    Tone.INFO,
                    "With the line's shifts, Lotwheel makes a dated run list that fits this stock.",
                    Parts.linkButton("Open the calendar", Urls.line(lineId, "calendar"))));
            return panel;
        }
        panel.add(new Card(
                        "What to run",
                        background.load(
                                "Fitting the wheel to the stock…",
                                () -> drafts.preview(actor, lineId),
                                preview -> preview(lineId, preview, revision.line())))
                .note("The wheel's rhythm, with the lots worked out again for this stock."));
        return panel;
    }

    private Component preview(long lineId, RunListDrafts.Preview preview, Line line) {
        List<String> missed =
                preview.shortages().stream().map(DatedShortage::label).toList();
        Div view = Parts.stack(
                Parts.text(Formats.count(preview.runs().size(), "run") + " until " + Formats.day(preview.endsAt())
                        + (missed.isEmpty()
                                ? " keep every product in stock."
                                : " are the best that was found, but leave " + ProductNames.of(missed) + " short.")
                        + (preview.runs().size() > RUNS_PREVIEWED ? " These come first." : "")));
        preview.notes().forEach(note -> view.add(new Notice(Tone.INFO, note)));
        view.add(RunTables.of(preview.runs().stream().limit(RUNS_PREVIEWED).toList(), line));
        view.add(make(lineId, "Make the run list", () -> new RunListOrder(null, preview.order(), null)));
        return view;
    }

    /** A button that makes a list and opens it. Invisible to all but schedulers. */
    Component make(long lineId, String text, Supplier<RunListOrder> order) {
        ProblemBox problem = new ProblemBox();
        Button button = Parts.primary(
                text,
                () -> problem.attempt(() -> Urls.go(Urls.runList(
                        drafts.make(current.get(), lineId, order.get()).id()))));
        return Parts.onlyIf(current.get().has(Role.SCHEDULER), Parts.stack(button, problem));
    }

    /** For a plan's review: the stock that it would start from, and what would then run out. */
    public Component start(PlanSummary plan) {
        Actor actor = current.get();
        Div part = new Div(start(actor, plan, startOf(plan)));
        live.on(part, Catalog.CHANGED, String.valueOf(plan.lineId())::equals, () -> {
            part.removeAll();
            part.add(start(actor, plan, startOf(plan)));
        });
        return part;
    }

    private Component start(Actor actor, PlanSummary plan, StartWords start) {
        boolean wheel = plan.kind() == PlanKind.SCHEDULE;
        return new Notice(
                start.tone(),
                start.sentence(),
                Parts.onlyIf(
                        wheel && actor.has(Role.SCHEDULER),
                        Parts.linkButton("Enter a count", Urls.with(Urls.newCount(plan.lineId()), "plan", plan.id()))),
                Parts.onlyIf(
                        wheel && start.needsTransition(),
                        Parts.linkButton(
                                actor.has(Role.SCHEDULER) ? "Make a transition plan" : "See the transition",
                                Urls.with(Urls.stock(plan.lineId()), "plan", plan.id()))));
    }

    public StartWords startOf(PlanSummary plan) {
        return StartWords.of(plan, starts.preview(current.get(), plan.id()));
    }

    /** Refuses a signature if the count that was shown is no longer the one that the wheel would start from. */
    public void requireSameStock(PlanSummary plan, StartWords shown) {
        Long countId = shown.countId();
        if (countId != null && plan.kind() == PlanKind.SCHEDULE) {
            starts.requireLatestCount(current.get(), plan.id(), countId);
        }
    }
}
