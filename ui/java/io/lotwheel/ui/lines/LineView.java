package io.lotwheel.ui.lines;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.router.Route;
import io.lotwheel.approval.Home;
import io.lotwheel.approval.LineOverview;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.ui.floor.internal.FloorPanels;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.products.LoadNotice;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.LineTab;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.wheels.SolutionParts;
import java.util.Optional;

/** A line at a glance: what to do next, and the plan in force. */
@Route(value = "lines/:lineId", layout = MainLayout.class)
@LineTab(title = "Overview", order = 10, group = LineTab.Group.WEEK)
public class LineView extends LinePage {
    private final Home home;
    private final Plans plans;
    private final Revisions revisions;
    private final FloorPanels floor;

    LineView(Home home, Plans plans, Revisions revisions, FloorPanels floor) {
        this.floor = floor;
        this.home = home;
        this.plans = plans;
        this.revisions = revisions;
    }

    @Override
    protected void show(Actor actor) {
        if (line().products() == 0) {
            add(LoadNotice.noProducts(actor, lineId()));
            return;
        }
        LineOverview overview = home.line(actor, lineId());
        Anchor next = NextStep.link(actor, overview);
        Optional<Plan> active = plans.active(actor, lineId());
        if (overview.need() == LineOverview.Need.OVERLOADED) {
            LoadNotice.of(revisions.current(actor, lineId()).line(), next).ifPresent(this::add);
        } else if (overview.need() != LineOverview.Need.NOTHING && overview.need() != LineOverview.Need.NO_PLAN) {
            add(new Notice(NextStep.tone(overview), overview.sentence(), next));
        }
        add(floor.status(lineId()));
        active.ifPresentOrElse(this::showActive, () -> add(noPlan(actor)));
    }

    private void showActive(Plan plan) {
        SolutionParts parts = new SolutionParts(plan.revision(), plan.requireSolution(), line().currency());
        PlanSummary summary = plan.summary();
        add(new Card(summary.title() + " is active", parts.answer(Optional.empty(), ""), parts.figures())
                .note(summary.startsAt() == null ? "" : "Since " + Formats.dateTime(summary.startsAt()))
                .actions(Parts.linkButton("Open the plan", Urls.plan(plan.id()))));
        add(parts.pictures());
    }

    private Card noPlan(Actor actor) {
        return new Card(
                "",
                Parts.empty(
                        "No plan is active yet",
                        "A scheduler solves the line and submits the plan. It becomes active once a manager approves it.",
                        Parts.onlyIf(
                                actor.has(Role.SCHEDULER),
                                Parts.row(
                                        Parts.primaryLink("Solve", Urls.newSolve(lineId())),
                                        Parts.linkButton("Type in today's wheel", Urls.wheelEditor(lineId()))))));
    }
}
