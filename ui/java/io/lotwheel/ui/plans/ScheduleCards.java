package io.lotwheel.ui.plans;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.planning.WheelFigures;
import io.lotwheel.planning.Wheels;
import io.lotwheel.planning.internal.PromiseOrder;
import io.lotwheel.planning.solves.Offer;
import io.lotwheel.planning.solves.Offers;
import io.lotwheel.planning.solves.Solves;
import io.lotwheel.ui.charts.XyChart;
import io.lotwheel.ui.charts.XyChart.Axis;
import io.lotwheel.ui.charts.XyChart.Point;
import io.lotwheel.ui.charts.XyChart.Scale;
import io.lotwheel.ui.charts.XyChart.Shape;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.wheels.PlanWords;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** What a schedule's page offers in its place: savings that were solved beside it, and simpler wheels. */
@Singleton
class ScheduleCards {
    private final Offers offers;
    private final Wheels wheels;
    private final Plans plans;
    private final Solves solves;
    private final CurrentActor current;

    ScheduleCards(Offers offers, Wheels wheels, Plans plans, Solves solves, CurrentActor current) {
        this.plans = plans;
        this.solves = solves;
        this.offers = offers;
        this.wheels = wheels;
        this.current = current;
    }

    /** One line for the challenger and one for the cheapest wheel, where they were solved. */
    Div savings(Actor actor, PlanSummary plan) {
        Div notices = Parts.stack();
        for (Offer offer : offers.ofPlan(actor, plan.id())) {
            WheelFigures wheel = offer.wheel();
            String name = name(offer);
            if (wheel == null || offer.savingPerDay() == 0) {
                notices.add(Parts.muted(name + " saves nothing."));
            } else {
                String words = name + " "
                        + PlanWords.difference(PlanWords.costPerDay(plan), wheel.costPerDay(), plan.currency())
                        + ", with " + Formats.count(wheel.runs(), "run") + " in " + Formats.days(wheel.cycleDays())
                        + ".";
                notices.add(new Notice(Tone.GOOD, words, take(actor, plan, offer)));
            }
        }
        return notices;
    }

    /** A challenger with time-varying lots is the search for the cheapest wheel too, which then runs only once. */
    private static String name(Offer offer) {
        String strategy = " (" + PlanWords.strategy(offer.strategy()) + ")";
        if (offer.kind() == Offer.Kind.CHEAPEST) {
            return "The cheapest wheel found" + strategy;
        }
        return "The challenger" + strategy
                + (offer.strategy().equals(StrategyName.TIME_VARYING.id())
                        ? ", which searches for the cheapest wheel,"
                        : "");
    }

    private Component take(Actor actor, PlanSummary plan, Offer offer) {
        if (offer.planId() != null) {
            return Parts.linkButton("Open that plan", Urls.plan(offer.planId()));
        }
        return Parts.onlyIf(
                actor.has(Role.SCHEDULER) && plan.currentData(),
                Parts.button(
                        "Open it as a draft",
                        () -> Urls.go(Urls.plan(
                                offers.adopt(current.get(), offer.id()).id()))));
    }

    /** The button that repeats a plan's solve for one order of runs. */
    Component solveFor(Actor actor, Plan plan, RunOrder order) {
        return Parts.onlyIf(actor.has(Role.SCHEDULER), Parts.quiet("Plan that instead", () -> {
            SolveOrder asked = plans.request(current.get(), plan.id());
            PromiseOrder promise = Objects.requireNonNullElse(asked.promise(), PromiseOrder.USUAL);
            Urls.go(Urls.solve(
                    solves.start(current.get(), plan.summary().lineId(), asked.withPromise(promise.withOrder(order)))
                            .id()));
        }));
    }

    /** The chart of cost against runs per cycle, from which a scheduler picks another wheel. */
    Optional<Card> alternatives(Actor actor, Plan plan) {
        Solution solution = plan.requireSolution();
        List<Solution.Alternative> others = solution.alternatives();
        if (others.size() < 2) {
            return Optional.empty();
        }
        String currency = plan.summary().currency();
        Function<Solution.Alternative, String> words =
                other -> Formats.count(other.sequence().size(), "run") + " in " + Formats.days(other.cycleDays()) + ": "
                        + PlanWords.difference(solution.costPerDay(), other.costPerDay(), currency);
        Select<Solution.Alternative> choice = new Select<>();
        choice.setLabel("Another wheel");
        choice.setPlaceholder("Pick one here or in the chart");
        choice.setItems(others);
        choice.setItemLabelGenerator(words::apply);
        choice.setWidth("min(28rem, 100%)");
        XyChart chart = new XyChart(
                        "Cost against runs per cycle",
                        new Axis("Runs per cycle", Scale.WHOLE),
                        new Axis(Formats.inCurrency("Cost a day", currency), Scale.FITTED))
                .add(
                        "Cheapest found",
                        Shape.LINE,
                        ProductColours.numbered(0),
                        others.stream()
                                .map(other -> new Point(
                                        other.sequence().size(),
                                        other.costPerDay(),
                                        Formats.perDay(other.costPerDay(), currency) + "\n" + words.apply(other)))
                                .toList())
                .add(
                        "This plan",
                        Shape.POINTS,
                        ProductColours.numbered(1),
                        List.of(new Point(
                                solution.schedule().runs().size(),
                                solution.costPerDay(),
                                "This plan\n" + PlanWords.headline(plan.summary()))))
                .onPick(place -> choice.setValue(others.get(place)));
        Button save = Parts.button(
                "Open it as a draft",
                () -> choice.getOptionalValue()
                        .ifPresent(other -> Urls.go(Urls.plan(
                                wheels.save(current.get(), plan.summary().lineId(), other.sequence(), plan.id())
                                        .id()))));
        save.setEnabled(false);
        choice.addValueChangeListener(change -> save.setEnabled(!choice.isEmpty()));
        return Optional.of(new Card(
                        "Would a simpler wheel do?",
                        chart,
                        Parts.row(
                                choice,
                                Parts.onlyIf(
                                        actor.has(Role.SCHEDULER)
                                                && plan.summary().currentData(),
                                        save)))
                .note("A wheel with fewer runs often costs only a little more."));
    }
}
