package io.lotwheel.cli;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.policy.internal.Backtest;
import io.lotwheel.kernel.WorkingTime;
import java.io.PrintWriter;
import java.time.LocalDate;

/** A promise and a backtest in words and tables, for a terminal. */
final class PromiseReport {
    private PromiseReport() {}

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
