package io.lotwheel.cli;

import io.lotwheel.engine.lists.internal.ListMaker;
import io.lotwheel.engine.lists.internal.ListRequest;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes the floor's list from a count and a wheel, with no database and no server. */
@Command(
        name = "next",
        description = "Say what to run in the coming weeks, from a stock count and the approved wheel.",
        sortOptions = false)
final class NextCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PRODUCTS", description = "The product table.")
    Path products;

    @Option(
            names = "--schedule",
            paramLabel = "PLAN.json",
            required = true,
            description = "The wheel, as solve --json prints it.")
    Path schedule;

    @Mixin
    CountOptions count;

    @Option(names = "--days", paramLabel = "N", description = "The working days that the list covers (default: 20).")
    double days = ListRequest.USUAL_DAYS;

    @Option(
            names = "--order",
            paramLabel = "ORDER",
            description =
                    "keep the wheel's order, or be free to bring products forward (default: the plan's, or keep).")
    @Nullable
    String order;

    @Option(names = "--history", paramLabel = "FILE", description = "Sales up to the day before the count.")
    @Nullable
    Path history;

    @Option(
            names = "--forecast",
            paramLabel = "FILE",
            description = "Dated quantities that take the place of the usual demand.")
    @Nullable
    Path forecast;

    @Option(names = "--orders", paramLabel = "FILE", description = "Open orders by due date. They use up the forecast.")
    @Nullable
    Path orders;

    @Option(names = "--previous", paramLabel = "LIST.json", description = "The last list, as next --json printed it.")
    @Nullable
    Path previous;

    @Option(
            names = "--elapsed-days",
            paramLabel = "D",
            description = "The working days for which it has been followed.")
    @Nullable
    Double elapsedDays;

    @Option(
            names = "--frozen-days",
            paramLabel = "D",
            description = "Keep its runs for the next D working days (default: the plan's, or 0).")
    @Nullable
    Double frozenDays;

    @Option(names = "--changeovers", paramLabel = "FILE", description = "Setups that depend on the product before.")
    @Nullable
    Path changeovers;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Mixin
    SheetOptions sheets;

    @Mixin
    DatedOptions dated;

    @Override
    public void run() {
        if ((previous == null) != (elapsedDays == null)) {
            throw Refusal.badInput(
                    "Give --previous and --elapsed-days together: the last list, and how long it has been followed.");
        }
        DatedOptions.Sales sales = history == null ? null : dated.sales(sheets, products, changeovers, history);
        Line line = sales == null ? sheets.line(products, changeovers) : sales.line();
        ScheduleFile.Plan plan = ScheduleFile.plan(schedule, line);
        Policy policy = sales == null ? plan.policy() : plan.policy().updatedBy(sales.history());
        policy = order == null ? policy : policy.withOrder(RunOrder.of(order));
        policy = frozenDays == null ? policy : policy.withFrozenDays(frozenDays);
        var request = new ListRequest(
                count.situation(line, sheets.stock(count.stock, line)),
                policy,
                dated.outlook(sheets, line, sales == null ? null : sales.dayZero(), forecast, orders),
                days,
                previous == null || elapsedDays == null ? null : ScheduleFile.list(previous, elapsedDays));
        var list = ListDocument.of(new ListMaker(line, plan.wheel()).make(request), policy.order());
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(Json.write(list));
        } else {
            ListReport.print(out, line, list);
        }
    }
}
