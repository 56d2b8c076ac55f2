package io.lotwheel.cli;

import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.bound.LineCheck;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.policy.internal.PolicyPlan;
import io.lotwheel.engine.policy.internal.PolicyPlanner;
import io.lotwheel.engine.policy.internal.PolicyRequest;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.PlanRequest;
import io.lotwheel.planning.Planned;
import io.lotwheel.planning.Planner;
import io.lotwheel.planning.ScheduleDocument;
import io.lotwheel.planning.internal.PromisePlanner;
import io.lotwheel.rules.Purpose;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Plans one line from its files, with no database and no server. */
@Command(name = "solve", description = "Make a product wheel from a product table.", sortOptions = false)
final class SolveCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PRODUCTS", description = "The product table: CSV, TSV or XLSX.")
    Path products;

    @Option(
            names = "--purpose",
            paramLabel = "PURPOSE",
            description = "Let the rules choose for estimate, regular (the default) or cheapest.")
    @Nullable
    String purpose;

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            completionCandidates = StrategyIds.class,
            description = "Choose yourself: ${COMPLETION-CANDIDATES}.")
    @Nullable
    String strategy;

    @Option(names = "--max-cycle-days", paramLabel = "DAYS", description = "The longest cycle to allow.")
    double maxCycleDays = SolveOptions.NONE.maxCycleDays();

    @Option(names = "--max-runs", paramLabel = "N", description = "The most runs per cycle to allow.")
    int maxRuns = SolveOptions.NONE.maxRuns();

    @Option(
            names = "--period-step-days",
            paramLabel = "DAYS",
            description = "Make the basic period a whole number of these.")
    double periodStepDays;

    @Mixin
    PromiseOptions promise;

    @Mixin
    SearchOptions search;

    @Mixin
    SheetOptions sheets;

    @Mixin
    DatedOptions dated;

    static final class StrategyIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(StrategyName.values()).map(StrategyName::id).iterator();
        }
    }

    @Override
    public void run() {
        if (strategy != null && purpose != null) {
            throw Refusal.badInput(
                    "Give --strategy or --purpose, not both: a purpose lets the rules choose the strategy.");
        }
        var request = new PlanRequest(
                strategy == null ? null : StrategyName.of(strategy),
                purpose == null ? Purpose.REGULAR : Purpose.of(purpose),
                new SolveOptions(maxCycleDays, maxRuns, periodStepDays));
        if (promise.given()) {
            planForRealDemand(request);
            return;
        }
        Line line = sheets.line(products, search.changeovers);
        LineCheck.requirePlannable(line);
        Planned plan = request.strategy() == null
                ? new Planner(search.rules()).plan(line, request, search.budget())
                : Planner.named(line, request.strategy(), request.options(), search.budget());
        PrintWriter out = spec.commandLine().getOut();
        if (search.json) {
            out.println(Json.write(ScheduleDocument.of(plan.strategy().id(), plan.reasons(), plan.solution())));
        } else {
            ScheduleReport.print(out, line, plan);
        }
    }

    private void planForRealDemand(PlanRequest wheels) {
        DatedOptions.Sales sales =
                promise.history == null ? null : dated.sales(sheets, products, search.changeovers, promise.history);
        Line line = sales == null ? sheets.line(products, search.changeovers) : sales.line();
        PolicyRequest request = promise.request(sales == null ? null : sales.history(), sheets.workingTime());
        if (!spec.commandLine().getParseResult().hasMatchedOption("--time-limit")) {
            search.timeLimitSeconds = (double) PolicyPlanner.usualTime(line).toSeconds();
        }
        PromisePlanner.Promised promised =
                new PromisePlanner(line, search.rules()).plan(wheels, request, promise.order(), search.budget());
        PolicyPlan plan = promised.plan();
        PrintWriter out = spec.commandLine().getOut();
        if (search.json) {
            out.println(Json.write(ScheduleDocument.of(promised.strategy().id(), promised.reasons(), plan.solution())
                    .promising(plan.promise(), plan.policy())));
        } else {
            PromiseReport.print(out, line, plan, sheets.workingTime());
            ScheduleReport.print(
                    out,
                    line,
                    new Planned(promised.strategy(), promised.reasons(), plan.solution(), promised.overridden(), null));
        }
    }
}
