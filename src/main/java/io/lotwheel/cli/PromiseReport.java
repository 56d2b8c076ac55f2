package io.lotwheel.cli;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.policy.internal.Backtest;
import io.lotwheel.engine.policy.internal.PolicyPlan;
import io.lotwheel.engine.policy.internal.Promise;
import io.lotwheel.kernel.WorkingTime;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleFunction;

/** A promise and a backtest in words and tables, for a terminal. */
final class PromiseReport {
    private PromiseReport() {}

    static void print(PrintWriter out, Line line, PolicyPlan plan, WorkingTime time) {
        Promise promise = plan.promise();
        out.println("Promise: " + Figures.percent(promise.fillRate()) + " shipped on time, at "
                + Figures.fixed(promise.costPerDay()) + " a day, with a count every "
                + plan.policy().reviewDays() + " working days and the order "
                + plan.policy().order().id());
        promise.notes().forEach(note -> out.println("- " + TextTable.printable(note)));
        var figures =
                new TextTable("In " + promise.simulatedDays() + " simulated days", "Mean", "9 years in 10: from", "to");
        add(figures, "Fill rate", promise.fillRates(), Figures::percent);
        add(figures, "Cost a day", promise.costs(), Figures::fixed);
        add(figures, "Stock value", promise.stockValue(), Figures::fixed);
        add(figures, "Changeover hours a week", promise.setupShare(), share -> hours(share, time));
        var frontier = new TextTable("Fill rate", "Cost a day");
        promise.frontier()
                .forEach(point -> frontier.add(Figures.percent(point.fillRate()), Figures.fixed(point.costPerDay())));
        var products = new TextTable("Product", "Fill rate", "Safety stock", "Average stock");
        promise.products()
                .forEach(product -> products.add(
                        line.label(product.product()),
                        Figures.percent(product.fillRate()),
                        Figures.fixed(product.safetyStock()),
                        Figures.fixed(product.averageStock())));
        for (TextTable table : List.of(figures, frontier, products)) {
            out.println();
            table.print(out);
        }
        out.println();
        out.println("The wheel, if demand were steady:");
    }

    private static void add(TextTable table, String name, Promise.Range range, DoubleFunction<String> format) {
        table.add(name, format.apply(range.mean()), format.apply(range.low()), format.apply(range.high()));
    }

    static void print(PrintWriter out, Backtest trial, LocalDate from, WorkingTime time) {
        out.println("Over the " + trial.days() + " working days from " + from + ", this plan would have shipped "
                + Figures.percent(trial.plan().fillRate()) + " on time, at "
                + Figures.fixed(trial.plan().costPerDay()) + " a day.");
        if (trial.replanned()) {
            out.println("- The plan had seen those days, so its stock targets were made again from the "
                    + trial.fromDay() + " days before them.");
        }
        var table = new TextTable("", "Fill rate", "Cost a day", "Stock value", "Changeover hours a week");
        add(table, "This plan", trial.plan(), time);
        add(table, "Fixed lots", trial.fixedLots(), time);
        if (trial.activePlan() != null) {
            add(table, "Active plan", trial.activePlan(), time);
        }
        out.println();
        table.print(out);
    }

    private static void add(TextTable table, String name, Backtest.Result result, WorkingTime time) {
        table.add(
                name,
                Figures.percent(result.fillRate()),
                Figures.fixed(result.costPerDay()),
                Figures.fixed(result.stockValue()),
                hours(result.setupShare(), time));
    }

    private static String hours(double setupShare, WorkingTime time) {
        return Figures.fixed(setupShare * time.hoursPerDay() * time.daysPerWeek());
    }
}
