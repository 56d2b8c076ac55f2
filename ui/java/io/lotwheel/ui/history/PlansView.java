package io.lotwheel.ui.history;

import com.vaadin.flow.router.Route;
import io.lotwheel.approval.History;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.ui.charts.XyChart;
import io.lotwheel.ui.charts.XyChart.Axis;
import io.lotwheel.ui.charts.XyChart.Point;
import io.lotwheel.ui.charts.XyChart.Scale;
import io.lotwheel.ui.charts.XyChart.Shape;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.LineTab;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.wheels.PlanWords;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Every plan of a line, and its cost over the versions. */
@Route(value = "lines/:lineId/plans", layout = MainLayout.class)
@LineTab(title = "Plans", order = 50, group = LineTab.Group.WHEEL)
public class PlansView extends LinePage {
    private final Plans plans;
    private final History history;

    PlansView(Plans plans, History history) {
        this.plans = plans;
        this.history = history;
    }

    @Override
    protected void show(Actor actor) {
        heading(
                "Plans",
                "Every plan is kept, whatever became of it.",
                Parts.linkButton("What ran when", Urls.history(lineId())));
        List<PlanSummary> schedules = history.costOverVersions(actor, lineId());
        if (plans.list(actor, PlanFilter.ofLine(lineId()), new Paging(0, 1))
                .items()
                .isEmpty()) {
            add(new Card(
                    "",
                    Parts.empty(
                            "This line has no plan yet",
                            "A scheduler solves the line, or types in the wheel that it runs today.",
                            Parts.onlyIf(
                                    actor.has(Role.SCHEDULER),
                                    Parts.row(
                                            Parts.primaryLink("Solve", Urls.newSolve(lineId())),
                                            Parts.linkButton("Type in a wheel", Urls.wheelEditor(lineId())))))));
            return;
        }
        add(new Card("", table(schedules)));
        if (schedules.size() > 1) {
            add(new Card("Cost over the versions", chart(schedules))
                    .note("Click a point to open its plan. Cost also moves with demand and other product data."));
        }
    }

    /** The plan that another is most usefully compared with: the active one, else the one before it, else the one after. */
    public static Optional<PlanSummary> counterpart(PlanSummary plan, List<PlanSummary> schedules) {
        return schedules.stream()
                .filter(other -> other.id() != plan.id() && plan.kind() == PlanKind.SCHEDULE)
                .min(Comparator.comparing((PlanSummary other) -> other.state() != PlanState.ACTIVE)
                        .thenComparing(other -> other.version() > plan.version())
                        .thenComparing(other -> Math.abs(other.version() - plan.version())));
    }

    private Table<PlanSummary> table(List<PlanSummary> schedules) {
        Table<PlanSummary> table = Table.paged(paging -> plans.list(actor(), PlanFilter.ofLine(lineId()), paging));
        table.link("Plan", PlanSummary::title, plan -> Urls.plan(plan.id())).setFrozen(true);
        table.badge("State", PlanWords::state, PlanWords::tone);
        table.number(Formats.inCurrency("Cost a day", line().currency()), PlanWords::costPerDay, Formats::money);
        table.number(
                "Runs", plan -> plan.wheel() == null ? Double.NaN : plan.wheel().runs(), Formats::number);
        table.text("Strategy", plan -> PlanWords.strategy(plan.strategy()));
        table.text("Data", plan -> "Revision " + plan.revision() + (plan.currentData() ? "" : " (old)"));
        table.moment("Made", PlanSummary::createdAt);
        table.text("By", PlanSummary::createdBy);
        table.action(
                plan -> plan.kind() == PlanKind.SCHEDULE && schedules.size() > 1 ? "Compare" : "",
                plan -> counterpart(plan, schedules)
                        .ifPresent(other -> Urls.go(Urls.comparison(other.id(), plan.id()))));
        return table;
    }

    private XyChart chart(List<PlanSummary> schedules) {
        Function<PlanSummary, Point> point = plan -> new Point(
                plan.version(),
                PlanWords.expectedCostPerDay(plan),
                plan.title() + " (" + plan.state().id() + ")\n" + PlanWords.headline(plan) + "\n"
                        + Formats.date(plan.createdAt()));
        return new XyChart(
                        "Cost a day of each version",
                        new Axis("Plan", Scale.WHOLE),
                        new Axis(Formats.inCurrency("Cost a day", line().currency()), Scale.FITTED))
                .add(
                        "Every plan",
                        Shape.POINTS,
                        ProductColours.numbered(0),
                        schedules.stream().map(point).toList())
                .add(
                        "Approved",
                        Shape.STEPS,
                        ProductColours.numbered(1),
                        schedules.stream()
                                .filter(plan -> plan.startsAt() != null)
                                .map(point)
                                .toList())
                .onPick(place -> Urls.go(Urls.plan(schedules.get(place).id())));
    }
}
