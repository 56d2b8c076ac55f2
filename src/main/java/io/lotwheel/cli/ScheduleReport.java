package io.lotwheel.cli;

import static io.lotwheel.engine.model.Figures.fixed;
import static io.lotwheel.engine.model.Figures.percent;
import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.ScheduleCost.ProductCost;
import io.lotwheel.planning.Planned;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;

/** A schedule in words and tables, for a terminal. */
final class ScheduleReport {
    private static final int MOST_RUNS_SHOWN = 200;

    private ScheduleReport() {}

    static void print(PrintWriter out, Line line, Planned plan) {
        Solution solution = plan.solution();
        Schedule schedule = solution.schedule();
        out.println("Cost: " + fixed(solution.costPerDay()) + " a day (setups "
                + fixed(solution.cost().setupCostPerDay()) + ", holding "
                + fixed(solution.cost().holdingCostPerDay()) + ")");
        out.println("Strategy: " + plan.strategy().id()
                + (solution.optimal() ? ", proven the best of its kind" : ", best found"));
        out.println("Lower bound: " + fixed(solution.lowerBound()) + " a day" + gap(solution));
        out.println("Cycle: " + fixed(schedule.cycleDays()) + " working days, "
                + schedule.runs().size() + " runs, at a load of " + percent(line.load()));
        Stream.concat(plan.reasons().stream(), solution.notes().stream())
                .forEach(reason -> out.println("- " + TextTable.printable(reason)));
        solution.estimates()
                .forEach(estimate -> out.println("- Estimate, which need not fit the machine: "
                        + fixed(estimate.costPerDay()) + " a day (" + estimate.method() + ")"));
        out.println();
        printProducts(out, line, solution);
        out.println();
        printRuns(
                out,
                schedule.runs().stream()
                        .map(run -> new Run(
                                line.label(run.product()), run.setupStart(), run.start(), run.end(), run.quantity()))
                        .toList());
    }

    private static String gap(Solution solution) {
        if (solution.lowerBound() <= 0) {
            return "";
        }
        String gap = ", so this plan is at most " + percent(solution.gap()) + " above the best possible";
        return solution.optimal() && solution.gap() > 0
                ? gap + ". Only another kind of wheel could save any of that, and part may be slack in the bound."
                : gap;
    }

    private static void printProducts(PrintWriter out, Line line, Solution solution) {
        var table = new TextTable("Product", "Runs", "Smallest lot", "Largest lot", "Opening stock", "Cost a day");
        for (ProductCost product : solution.cost().products()) {
            table.add(
                    line.label(product.product()),
                    String.valueOf(product.runs()),
                    plain(product.smallestLot()),
                    plain(product.largestLot()),
                    fixed(solution.schedule().openingStock().getOrDefault(product.product(), 0.0)),
                    fixed(product.setupCostPerDay() + product.holdingCostPerDay()));
        }
        table.print(out);
    }

    static void printRuns(PrintWriter out, List<Run> runs) {
        var table = new TextTable("Product", "Setup from day", "Start day", "End day", "Quantity");
        runs.stream()
                .limit(MOST_RUNS_SHOWN)
                .forEach(run -> table.add(
                        run.product(),
                        fixed(run.setupStart()),
                        fixed(run.start()),
                        fixed(run.end()),
                        fixed(run.quantity())));
        table.print(out);
        if (runs.size() > MOST_RUNS_SHOWN) {
            out.println("... and " + (runs.size() - MOST_RUNS_SHOWN) + " more runs. Use --json for all of them.");
        }
    }
}
