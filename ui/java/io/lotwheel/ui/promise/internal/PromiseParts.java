package io.lotwheel.ui.promise.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.demand.internal.HistoryVersion;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.policy.internal.Backtest;
import io.lotwheel.engine.policy.internal.Promise;
import io.lotwheel.engine.policy.internal.Promise.ProductPromise;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.internal.PlanPromise;
import io.lotwheel.planning.internal.PromiseFigures;
import io.lotwheel.planning.internal.PromiseOrder;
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
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a plan promises, as words, figures, a picture and tables. */
public final class PromiseParts {
    /** A fill rate this far below another is worth a warning. */
    private static final double NOTABLY_LESS = 0.0005;

    private static final double BACKTEST_MISS = 0.02;
    private static final double ONE_POINT = 0.01;

    private final Plan plan;
    private final PlanPromise promise;
    private final Promise expected;
    private final WorkingTime time;
    private final @Nullable String currency;

    public PromiseParts(Plan plan, PlanPromise promise) {
        this.plan = plan;
        this.promise = promise;
        expected = promise.expected();
        time = plan.revision().data().workingTime();
        currency = plan.summary().currency();
    }

    /** The promise and its conditions. The function makes the button that plans for the other order. */
    public Card answer(Function<RunOrder, Component> solveFor) {
        boolean lessThanAsked = expected.fillRate() < expected.targetFillRate() - NOTABLY_LESS;
        Card card = new Card(
                "",
                Parts.answer("This plan promises to ship " + Formats.percent(expected.fillRate())
                        + " of the units ordered on their day, for " + Formats.perDay(expected.costPerDay(), currency)
                        + "."
                        + (lessThanAsked
                                ? " That is less than the " + Formats.percent(expected.targetFillRate()) + " asked for."
                                : "")),
                Parts.figures(
                        figure("Simulated fill rate", expected.fillRates(), Formats::percent),
                        figure("Cost a day", expected.costs(), cost -> Formats.money(cost, currency)),
                        figure("Average stock value", expected.stockValue(), this::wholeMoney),
                        figure(
                                "Changeovers a week",
                                expected.setupShare(),
                                share -> Formats.hours(weeklyHours(share)))),
                Parts.muted("Nine years in ten will lie in these ranges. " + conditions()));
        expected.notes().forEach(note -> card.add(new Notice(lessThanAsked ? Tone.WARNING : Tone.INFO, note)));
        PlanPromise.PastTrial trial = promise.backtest();
        if (trial != null && trial.results().plan().fillRate() < expected.fillRate() - BACKTEST_MISS) {
            card.add(new Notice(
                    Tone.WARNING,
                    "In the line's own past, this plan filled only "
                            + Formats.percent(trial.results().plan().fillRate())
                            + ". Demand then moved in ways that the time before had not shown, and it may again."));
        }
        PromiseFigures other = promise.otherOrder();
        if (other != null) {
            RunOrder order = promise.policy().order() == RunOrder.KEEP ? RunOrder.FREE : RunOrder.KEEP;
            card.add(Parts.row(
                    Parts.muted((order == RunOrder.KEEP ? "Keeping the wheel's order" : "A free order")
                            + " would promise " + Formats.percent(other.fillRate()) + " for "
                            + Formats.perDay(other.costPerDay(), currency) + "."),
                    solveFor.apply(order)));
        }
        card.add(new Details("Each product's fill rate and stock", products()));
        return card;
    }

    private String conditions() {
        PromiseOrder asked = promise.asked();
        HistoryVersion history = promise.history();
        return "The promise holds if stock is counted every "
                + Formats.count(promise.policy().reviewDays(), "working day")
                + " and the floor follows each run list, which "
                + (promise.policy().order() == RunOrder.KEEP
                        ? "keeps the wheel's order"
                        : "may bring a product forward")
                + ". "
                + (asked.breakdownsPerMonth() == null || asked.breakdownHours() == null
                        ? "It allows for no breakdowns."
                        : "It allows for breakdowns: " + Formats.exact(asked.breakdownsPerMonth()) + " a month, of "
                                + Formats.hours(asked.breakdownHours()) + ".")
                + (history == null
                        ? ""
                        : " It rests on the sales of " + Formats.date(history.firstDay()) + " to "
                                + Formats.date(history.lastDay()) + ".");
    }

    private static Div figure(String label, Promise.Range range, DoubleFunction<String> format) {
        return Parts.figure(
                label, format.apply(range.mean()), format.apply(range.low()) + " to " + format.apply(range.high()));
    }

    private String wholeMoney(double amount) {
        return Formats.number(amount) + (currency == null ? "" : " " + currency);
    }

    private double weeklyHours(double share) {
        return share * time.hoursPerDay() * time.daysPerWeek();
    }

    private Div products() {
        Table<ProductPromise> table = Table.of(expected.products());
        table.product(ProductPromise::product, new ProductColours(plan.line()));
        table.number("Simulated fill rate", ProductPromise::fillRate, Formats::percent);
        table.number("Safety stock (units)", ProductPromise::safetyStock, Formats::number);
        table.number("Average stock (units)", ProductPromise::averageStock, Formats::number);
        return table.searchable("Find a product", product -> plan.line().label(product.product()));
    }

    /** The price of the last point, and the trial in the past, side by side. */
    public Div evidence() {
        Div cards = Parts.columns();
        cards.add(
                frontier()
                        .orElseGet(
                                () -> new Card("What the fill rate costs")
                                        .note(
                                                "No other fill rates were measured. A solve with a longer time limit shows what they would cost.")));
        cards.add(
                Optional.ofNullable(promise.backtest())
                        .map(this::backtest)
                        .orElseGet(
                                () -> new Card("How it would have done")
                                        .note(
                                                "This plan was not tried on the line's own past, which takes a history of at least twelve counts' time.")));
        return cards;
    }

    private Optional<Card> frontier() {
        List<Promise.Point> points = expected.frontier();
        if (points.size() < 2) {
            return Optional.empty();
        }
        var own = new Promise.Point(expected.fillRates().mean(), expected.costPerDay());
        XyChart chart = new XyChart(
                        "Cost against fill rate",
                        new Axis("Simulated fill rate (%)", Scale.FITTED),
                        new Axis(Formats.inCurrency("Cost a day", currency), Scale.FITTED))
                .add(
                        "With other stock",
                        Shape.LINE,
                        ProductColours.numbered(0),
                        points.stream().map(this::point).toList())
                .add("This plan", Shape.POINTS, ProductColours.numbered(1), List.of(point(own)));
        String note = costAt(points, own.fillRate() - ONE_POINT)
                        .map(cost -> "The last point of fill rate costs "
                                + Formats.perDay(own.costPerDay() - cost, currency) + ". ")
                        .orElse("")
                + costAt(points, own.fillRate() + ONE_POINT)
                        .map(cost -> "One more would cost " + Formats.perDay(cost - own.costPerDay(), currency) + ".")
                        .orElse("");
        return Optional.of(new Card("What the fill rate costs", chart).note(note));
    }

    /** Between the two simulated points around it. */
    private static Optional<Double> costAt(List<Promise.Point> points, double fillRate) {
        for (int i = 1; i < points.size(); i++) {
            Promise.Point low = points.get(i - 1);
            Promise.Point high = points.get(i);
            if (low.fillRate() <= fillRate && fillRate < high.fillRate()) {
                double share = (fillRate - low.fillRate()) / (high.fillRate() - low.fillRate());
                return Optional.of(low.costPerDay() + share * (high.costPerDay() - low.costPerDay()));
            }
        }
        return Optional.empty();
    }

    private Point point(Promise.Point point) {
        return new Point(
                100 * point.fillRate(),
                point.costPerDay(),
                Formats.percent(point.fillRate()) + "\n" + Formats.perDay(point.costPerDay(), currency));
    }

    private Card backtest(PlanPromise.PastTrial trial) {
        record Way(String name, Backtest.Result result) {}
        Backtest results = trial.results();
        List<Way> ways = new ArrayList<>(
                List.of(new Way("This plan", results.plan()), new Way("Fixed lots", results.fixedLots())));
        if (results.activePlan() != null) {
            ways.add(new Way("Plan " + trial.activePlanVersion(), results.activePlan()));
        }
        Table<Way> table = Table.of(ways);
        table.text("", Way::name);
        table.number("Fill rate", way -> way.result.fillRate(), Formats::percent);
        table.number(Formats.inCurrency("Cost a day", currency), way -> way.result.costPerDay(), Formats::money);
        table.number(Formats.inCurrency("Stock value", currency), way -> way.result.stockValue(), Formats::number);
        table.number("Changeovers (hours a week)", way -> weeklyHours(way.result.setupShare()), Formats::number);
        return new Card(
                        "How it would have done",
                        table,
                        Parts.muted(
                                "Its stock targets were made again from the earlier sales alone. Fixed lots run this wheel as"
                                        + " printed, whatever the stock."
                                        + (results.activePlan() == null
                                                ? ""
                                                : " Plan " + trial.activePlanVersion()
                                                        + " was the active one, with its own run lists.")))
                .note("With the real sales of " + Formats.date(trial.firstDay()) + " to "
                        + Formats.date(trial.lastDay()) + ", and no breakdowns.");
    }
}
