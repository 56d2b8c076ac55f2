package io.lotwheel.cli;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.recovery.Goal;
import io.lotwheel.engine.recovery.Verdict;
import io.lotwheel.kernel.Json;
import io.lotwheel.recovery.RecoveryDocument;
import io.lotwheel.recovery.RecoveryPlanner;
import io.lotwheel.recovery.RecoveryQuestion;
import io.lotwheel.rules.RuleBook;
import io.lotwheel.sheets.StockSheet;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "recover",
        description = {
            "Say what to run when stock is low or the line was down.",
            "The goal is the stock file's target column, else the cycle in --schedule, else the line's rotation."
        },
        sortOptions = false)
final class RecoverCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PRODUCTS", description = "The product table: CSV, TSV or XLSX.")
    Path products;

    @Mixin
    CountOptions count;

    @Option(
            names = "--schedule",
            paramLabel = "FILE.json",
            description = "The cycle to rejoin, as solve --json prints it.")
    @Nullable
    Path schedule;

    @Option(
            names = "--hold-out-days",
            paramLabel = "D",
            description = "Ask only whether every product can stay in stock for D working days.")
    @Nullable
    Double holdOutDays;

    @Option(
            names = "--sequence",
            paramLabel = "PRODUCT",
            split = ",",
            description = "Time these runs in this order, and try no other.")
    @Nullable
    List<String> sequence;

    @Mixin
    SearchOptions search;

    @Mixin
    SheetOptions sheets;

    @Override
    public void run() {
        Line line = sheets.line(products, search.changeovers);
        StockSheet.Figures figures = sheets.stock(count.stock, line);
        Situation situation = count.situation(line, figures);
        List<String> reasons = new ArrayList<>();
        Goal goal = goal(line, figures, reasons);
        var question = new RecoveryQuestion(
                situation, goal, null, sequence, sheets.workingTime().hoursPerDay(), reasons);
        RuleBook rules = search.rules();
        RecoveryDocument plan = RecoveryPlanner.plan(rules, question, search.budget());
        PrintWriter out = spec.commandLine().getOut();
        if (search.json) {
            out.println(Json.write(plan));
        } else {
            if (sequence == null
                    && plan.has(Verdict.RECOVERABLE)
                    && !plan.runs().isEmpty()
                    && goal instanceof Goal.Cycle cycle) {
                RecommendedRuns.print(out, situation, cycle.schedule());
            }
            RecoveryReport.print(out, plan);
        }
    }

    private Goal goal(Line line, StockSheet.Figures figures, List<String> reasons) {
        boolean hasTarget = !figures.target().isEmpty();
        if (holdOutDays != null) {
            if (hasTarget || schedule != null) {
                reasons.add("The question is only whether the stock holds out, so no target or schedule is used.");
            }
            return new Goal.HoldOut(holdOutDays);
        }
        if (hasTarget) {
            reasons.add("The goal is the stock file's target"
                    + (schedule == null ? "." : ", which goes before the schedule."));
            return new Goal.Target(figures.target());
        }
        if (schedule != null) {
            return new Goal.Cycle(ScheduleFile.read(schedule, line));
        }
        Goal standard = Goal.standard(line);
        if (standard instanceof Goal.Cycle) {
            reasons.add("With no target or schedule given, the goal is the line's rotation.");
        }
        return standard;
    }
}
