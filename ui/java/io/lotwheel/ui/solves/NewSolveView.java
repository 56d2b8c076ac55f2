package io.lotwheel.ui.solves;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.demand.internal.DemandData;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.solves.SolveStatus;
import io.lotwheel.planning.solves.Solves;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.products.LoadNotice;
import io.lotwheel.ui.promise.internal.PromiseForm;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.LineTab;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.OpenTo;
import io.lotwheel.ui.wheels.PlanWords;
import java.util.List;
import java.util.Objects;

/** Where a scheduler asks for a plan. */
@Route(value = "lines/:lineId/solve", layout = MainLayout.class)
@LineTab(title = "Solve", order = 40, group = LineTab.Group.WHEEL)
@OpenTo(Role.SCHEDULER)
public class NewSolveView extends LinePage {
    private static final Paging RECENT = new Paging(0, 5);

    private final Revisions revisions;
    private final Solves solves;
    private final DemandData demand;

    NewSolveView(Revisions revisions, Solves solves, DemandData demand) {
        this.demand = demand;
        this.revisions = revisions;
        this.solves = solves;
    }

    @Override
    protected void show(Actor actor) {
        MasterData data = revisions.current(actor, lineId()).data();
        heading(
                "Solve",
                "Finds a repeating schedule and saves it as a draft. Nothing changes on the line until a manager approves it.");
        if (data.line().size() == 0) {
            add(LoadNotice.noProducts(actor, lineId()));
            return;
        }
        LoadNotice.of(data.line(), Parts.linkButton("Edit products", Urls.products(lineId())))
                .ifPresent(this::add);
        SolveForm form =
                new SolveForm(data, new PromiseForm(lineId(), data.line(), demand.historyVersion(actor, lineId())));
        ProblemBox problem = new ProblemBox();
        Button solve = Parts.primary(
                "Find a plan", () -> problem.attempt(() -> watch(solves.start(actor(), lineId(), form.order(false)))));
        Button compare = Parts.button(
                "Compare strategies",
                () -> problem.attempt(() -> watch(solves.compare(actor(), lineId(), form.order(true)))));
        add(new Card("What do you want?", form, problem, Parts.row(solve, compare)));
        add(new Card("Already running a wheel?")
                .note("Type in its order of runs and see at once what it costs.")
                .actions(Parts.linkButton("Type in a wheel", Urls.wheelEditor(lineId()))));
        List<SolveStatus> recent = solves.list(actor, lineId(), RECENT).items();
        if (!recent.isEmpty()) {
            add(new Card("Recent solves", table(recent)));
        }
    }

    private static void watch(SolveStatus solve) {
        Urls.go(Urls.solve(solve.id()));
    }

    private Table<SolveStatus> table(List<SolveStatus> recent) {
        Table<SolveStatus> table = Table.of(recent);
        table.link(
                "Asked for",
                SolveView::title,
                solve -> solve.planId() == null ? Urls.solve(solve.id()) : Urls.plan(solve.planId()));
        table.moment("When", SolveStatus::requestedAt);
        table.text("By", SolveStatus::requestedBy);
        table.badge(
                "State",
                solve -> PlanWords.capitalised(solve.state().id()),
                solve -> solve.state() == SolveStatus.State.FAILED
                        ? Tone.BAD
                        : solve.finished() ? Tone.NEUTRAL : Tone.INFO);
        table.number(
                Formats.inCurrency("Best cost a day", line().currency()),
                solve -> Objects.requireNonNullElse(solve.bestCostPerDay(), Double.NaN),
                Formats::money);
        return table;
    }
}
