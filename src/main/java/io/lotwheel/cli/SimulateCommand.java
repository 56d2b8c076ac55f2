package io.lotwheel.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.lotwheel.engine.lists.internal.Forecast;
import io.lotwheel.engine.policy.internal.Backtest;
import io.lotwheel.engine.policy.internal.PolicyRequest;
import io.lotwheel.engine.policy.internal.Promise;
import io.lotwheel.engine.replay.InvalidScheduleException;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Backtests a plan on a sales history, with no database and no server. */
@Command(
        name = "simulate",
        description = "Live through the later part of a sales history with a plan, beside fixed lots.",
        sortOptions = false)
final class SimulateCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PRODUCTS", description = "The product table.")
    Path products;

    @Option(
            names = "--schedule",
            paramLabel = "PLAN.json",
            required = true,
            description = "The plan, as solve --json prints it.")
    Path schedule;

    @Option(names = "--history", paramLabel = "FILE", required = true, description = "The sales history.")
    Path history;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description =
                    "The first date to live through, as in 2030-01-31 (default: after the days that the plan has seen, or the last third).")
    @Nullable
    LocalDate from;

    @Option(names = "--active", paramLabel = "PLAN.json", description = "The line's present plan, to show beside it.")
    @Nullable
    Path active;

    @Mixin
    SearchOptions search;

    @Mixin
    SheetOptions sheets;

    @Mixin
    DatedOptions dated;

    /** The backtest as it is printed. The plan's own figures stand at the top, under the names of a schedule's promise. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Document(
            LocalDate from,
            int days,
            boolean replanned,
            double fillRate,
            double costPerDay,
            double stockValue,
            double setupShare,
            Backtest.Result fixedLots,
            Backtest.@Nullable Result activePlan) {}

    @Override
    public void run() {
        DatedOptions.Sales sales = dated.sales(sheets, products, search.changeovers, history);
        ScheduleFile.Plan plan = ScheduleFile.plan(schedule, sales.line());
        Backtest.Entrant entrant = entrant(plan);
        Promise promise = plan.promise();
        var request = new PolicyRequest(
                sales.history(),
                promise == null ? PolicyRequest.USUAL_FILL_RATE : promise.targetFillRate(),
                plan.policy().reviewDays(),
                plan.policy().frozenDays(),
                Forecast.USUAL_VARIATION,
                PolicyRequest.Breakdowns.NONE,
                PolicyRequest.USUAL_HOLDING_RATE_PER_YEAR / sheets.workingTime().daysPerYear());
        int fromDay = from == null
                ? Backtest.usualStart(sales.history(), entrant)
                : sales.daily().dayOf(from);
        Backtest trial;
        try {
            trial = Backtest.of(
                    sales.line(),
                    request,
                    fromDay,
                    entrant,
                    active == null ? null : entrant(ScheduleFile.plan(active, sales.line())),
                    search.budget());
        } catch (InvalidScheduleException fault) {
            throw Refusal.badInput(schedule + ": the schedule cannot be run with these products and changeovers. "
                    + fault.getMessage());
        }
        LocalDate first = sales.daily().dates().get(fromDay);
        PrintWriter out = spec.commandLine().getOut();
        if (search.json) {
            Backtest.Result own = trial.plan();
            out.println(Json.write(new Document(
                    first,
                    trial.days(),
                    trial.replanned(),
                    own.fillRate(),
                    own.costPerDay(),
                    own.stockValue(),
                    own.setupShare(),
                    trial.fixedLots(),
                    trial.activePlan())));
        } else {
            PromiseReport.print(out, trial, first, sheets.workingTime());
        }
    }

    private static Backtest.Entrant entrant(ScheduleFile.Plan plan) {
        Promise promise = plan.promise();
        return new Backtest.Entrant(plan.wheel(), plan.policy(), promise == null ? 0 : promise.historyDays());
    }
}
