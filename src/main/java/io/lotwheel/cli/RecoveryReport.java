package io.lotwheel.cli;

import static io.lotwheel.engine.model.Figures.fixed;
import static io.lotwheel.engine.model.Figures.percent;
import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.recovery.RecoveryDocument;
import java.io.PrintWriter;
import java.util.stream.Stream;

/** A recovery plan in words and tables, for a terminal. */
final class RecoveryReport {
    private RecoveryReport() {}

    static void print(PrintWriter out, RecoveryDocument plan) {
        out.println(TextTable.printable(plan.headline()));
        out.println("Verdict: " + plan.verdict() + (plan.optimal() ? ", proven the best possible" : ", best found"));
        printFigures(out, plan);
        Stream.concat(plan.notes().stream(), plan.reasons().stream())
                .forEach(reason -> out.println("- " + TextTable.printable(reason)));
        printRuns(out, plan);
        RecoveryDocument.Remedies remedies = plan.remedies();
        if (remedies != null) {
            printRemedies(out, remedies);
        }
    }

    private static void printFigures(PrintWriter out, RecoveryDocument plan) {
        Double rejoinAt = plan.rejoinAt();
        Double extra = plan.extraCost();
        if (rejoinAt != null && extra != null && plan.days() > 0) {
            out.println("The cycle resumes from its day " + fixed(rejoinAt) + ". Extra cost until then: " + fixed(extra)
                    + " (setups " + fixed(plan.setupCost()) + " and holding " + fixed(plan.holdingCost())
                    + ", less the cycle's cost)");
        }
        Double slack = plan.slackHours();
        if (slack != null && plan.reachesGoal() && plan.boughtIn().isEmpty()) {
            out.println("Further breakdown that the stock can absorb: " + fixed(slack) + " working hours");
        }
    }

    private static void printRuns(PrintWriter out, RecoveryDocument plan) {
        if (!plan.runs().isEmpty()) {
            out.println();
            ScheduleReport.printRuns(out, plan.toRuns());
        }
    }

    private static void printRemedies(PrintWriter out, RecoveryDocument.Remedies remedies) {
        out.println();
        Double capacity = remedies.extraCapacity();
        out.println(
                capacity == null
                        ? "No overtime was found that is enough."
                        : "Overtime: " + percent(capacity) + " more machine hours a day would be enough.");
        RecoveryDocument bought = remedies.withBoughtIn();
        if (bought != null) {
            out.println(TextTable.printable(bought.headline()));
            printFigures(out, bought);
            out.println();
            var table = new TextTable("Buy in", "Quantity", "Needed by day");
            remedies.buyIn().forEach(item -> table.add(item.product(), plain(item.quantity()), fixed(item.byDay())));
            table.print(out);
            printRuns(out, bought);
        }
    }
}
