package io.lotwheel.ui.history;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import io.lotwheel.approval.PlanComparison;
import io.lotwheel.approval.PlanComparison.ProductPair;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.replay.ScheduleCost.ProductCost;
import io.lotwheel.planning.Plan;
import io.lotwheel.planning.internal.PlanPromise;
import io.lotwheel.ui.charts.Timeline;
import io.lotwheel.ui.charts.TimelineChart;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.revisions.DiffTable;
import io.lotwheel.ui.wheels.PlanWords;
import io.lotwheel.ui.wheels.SolutionParts;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** How two schedules differ, as words, figures, tables and pictures. */
public final class ComparisonParts {
    private static final String ARROW = " → ";

    private final PlanComparison comparison;
    private final Solution before;
    private final Solution after;
    private final @Nullable String currency;
    private final ProductColours colours;

    /** Refuses a recovery plan, which has no cycle to compare. */
    public ComparisonParts(PlanComparison comparison) {
        this.comparison = comparison;
        before = comparison.before().requireSolution();
        after = comparison.after().requireSolution();
        currency = comparison.after().summary().currency();
        colours = new ProductColours(
                comparison.after().line(), comparison.before().line());
    }

    Paragraph answer() {
        PlanPromise was = comparison.before().promise();
        PlanPromise now = comparison.after().promise();
        if (was != null && now != null) {
            return Parts.answer("Against " + name(comparison.before()) + ", " + name(comparison.after()) + " "
                    + PlanWords.difference(
                            was.expected().costPerDay(), now.expected().costPerDay(), currency)
                    + " under real demand. It promises "
                    + Formats.percent(now.expected().fillRate()) + ", against "
                    + Formats.percent(was.expected().fillRate()) + ".");
        }
        if (was != null || now != null) {
            return Parts.answer("Only " + name(now != null ? comparison.after() : comparison.before())
                    + " promises a fill rate. At steady demand, " + name(comparison.after()) + " "
                    + PlanWords.difference(before.costPerDay(), after.costPerDay(), currency) + ".");
        }
        return Parts.answer("Against " + name(comparison.before()) + ", " + name(comparison.after()) + " "
                + PlanWords.difference(before.costPerDay(), after.costPerDay(), currency) + ".");
    }

    /** Invisible unless the two costs rest on different product data. */
    public Notice caveat() {
        return Parts.onlyIf(
                !comparison.before().line().equals(comparison.after().line())
                        && !comparison.data().nothing(),
                new Notice(
                        Tone.INFO,
                        "The two plans were made from different product data, which accounts for some of the difference in cost."));
    }

    public Div figures() {
        if (comparison.before().promise() == null && comparison.after().promise() == null) {
            return steadyFigures("Cost a day");
        }
        return Parts.stack(
                Parts.figures(
                        promised(
                                "Promised fill rate",
                                promise -> Formats.percent(promise.expected().fillRate())),
                        promised(
                                "Promised cost a day",
                                promise -> Formats.money(promise.expected().costPerDay(), currency)),
                        promised(
                                "Average stock value",
                                promise -> Formats.number(
                                        promise.expected().stockValue().mean())),
                        promised(
                                "Order of runs",
                                promise -> promise.policy().order() == RunOrder.KEEP ? "kept" : "free"),
                        promised(
                                "Counted every",
                                promise -> Formats.count(promise.policy().reviewDays(), "day"))),
                steadyFigures("Cost at steady demand"));
    }

    private Div promised(String label, Function<PlanPromise, String> text) {
        PlanPromise old = comparison.before().promise();
        String now = Optional.ofNullable(comparison.after().promise()).map(text).orElse("no promise");
        return Parts.figure(
                label,
                now,
                old == null ? "had no promise" : text.apply(old).equals(now) ? "unchanged" : "was " + text.apply(old));
    }

    private Div steadyFigures(String costLabel) {
        return Parts.figures(
                figure(costLabel, Solution::costPerDay, cost -> Formats.money(cost, currency)),
                figure("Setup cost a day", solution -> solution.cost().setupCostPerDay(), Formats::money),
                figure("Holding cost a day", solution -> solution.cost().holdingCostPerDay(), Formats::money),
                figure("Cycle", solution -> solution.schedule().cycleDays(), Formats::days),
                figure("Runs per cycle", solution -> solution.schedule().runs().size(), Formats::number),
                figure("Units at peak", solution -> solution.cost().peakStock(), Formats::number));
    }

    private Div figure(String label, ToDoubleFunction<Solution> value, DoubleFunction<String> format) {
        String was = format.apply(value.applyAsDouble(before));
        String now = format.apply(value.applyAsDouble(after));
        return Parts.figure(label, now, was.equals(now) ? "unchanged" : "was " + was);
    }

    public Div products() {
        Table<ProductPair> table = Table.of(comparison.products());
        table.product(ProductPair::product, colours).setFrozen(true);
        column(table, "Lot (units)", (cost, solution) -> SolutionParts.lots(cost));
        column(
                table,
                "Every (days)",
                (cost, solution) -> Formats.number(solution.schedule().cycleDays() / cost.runs()));
        column(table, "Peak stock (units)", (cost, solution) -> Formats.number(cost.peakStock()));
        table.number(
                Formats.inCurrency("Change in cost a day", currency),
                pair -> cost(pair.after()) - cost(pair.before()),
                change -> (change >= 0.005 ? "+" : "") + Formats.fixed(change, 2));
        return table.searchable("Find a product", ProductPair::product);
    }

    private void column(Table<ProductPair> table, String heading, BiFunction<ProductCost, Solution, String> text) {
        table.text(heading, pair -> {
                    String was = pair.before() == null ? Formats.NONE : text.apply(pair.before(), before);
                    String now = pair.after() == null ? Formats.NONE : text.apply(pair.after(), after);
                    return was.equals(now) ? now : was + ARROW + now;
                })
                .setTextAlign(ColumnTextAlign.END)
                .setSortable(false);
    }

    private static double cost(@Nullable ProductCost product) {
        return product == null ? 0 : product.setupCostPerDay() + product.holdingCostPerDay();
    }

    /** Both Gantt charts over the longer cycle. */
    Card gantts() {
        double horizon =
                Math.max(before.schedule().cycleDays(), after.schedule().cycleDays());
        Card card = new Card("Runs on one time axis").note("The shorter cycle repeats. Both charts zoom together.");
        for (Plan plan : List.of(comparison.before(), comparison.after())) {
            Timeline timeline =
                    Timeline.repeating(plan.line(), plan.requireSolution().schedule(), horizon);
            card.add(Parts.box(
                    "titled-chart",
                    new H3(PlanWords.capitalised(name(plan))),
                    TimelineChart.aligned("Gantt chart of " + name(plan), timeline, colours)));
        }
        return card;
    }

    public Div inputs() {
        Component data = comparison.data().nothing()
                ? Parts.muted("Both plans rest on the same data.")
                : new DiffTable(comparison.after().revision().data()).of(comparison.data());
        Component rules = comparison.ruleChanges().isEmpty()
                ? Parts.muted("Both plans were made under the same rules.")
                : Parts.bullets(comparison.ruleChanges());
        return Parts.stack(new H3("Product data"), data, new H3("Rules"), rules);
    }

    private String name(Plan plan) {
        boolean sameLine = comparison.before().summary().lineId()
                == comparison.after().summary().lineId();
        return sameLine ? "plan " + plan.summary().version() : plan.summary().fullName();
    }
}
