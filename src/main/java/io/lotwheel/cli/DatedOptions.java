package io.lotwheel.cli;

import io.lotwheel.demand.series.internal.DailySales;
import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.series.internal.Draws;
import io.lotwheel.demand.series.internal.WorkingDays;
import io.lotwheel.demand.table.internal.DatedFile;
import io.lotwheel.demand.table.internal.DatedRequest;
import io.lotwheel.demand.table.internal.DatedSheet;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.model.internal.Outlook;
import io.lotwheel.kernel.Refusal;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Reads a command's sales history, forecast and orders, with the options that only such tables have. */
final class DatedOptions {
    /** A forecast or orders that start further ahead than this are not about today. */
    private static final int NEAR_DAYS = 120;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = "--period",
            paramLabel = "PERIOD",
            description = "Whether a figure of the history is for a day, week or month.")
    List<String> period = new ArrayList<>();

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "The year of the first week or month, where the file has none.")
    List<String> year = new ArrayList<>();

    @Option(
            names = "--sign",
            paramLabel = "SIGN",
            description = "Which quantities are sales: positive, negative, positive-only or negative-only.")
    List<String> sign = new ArrayList<>();

    /**
     * A line with its sales.
     *
     * @param line has the demand of the history if its product table has none
     * @param daily knows the date of each of the history's days
     * @param dayZero the day after the history
     */
    record Sales(Line line, DemandHistory history, DailySales daily, LocalDate dayZero) {}

    Sales sales(SheetOptions sheets, Path products, @Nullable Path changeovers, Path history) {
        Line line = sheets.lineWithOptionalDemand(products, changeovers);
        DatedQuantities sold = read(sheets, Subject.HISTORY, history, line, null);
        var daily = new DailySales(sold, workingDays(sheets));
        if (daily.dates().isEmpty()) {
            throw Refusal.badInput(
                    history + " covers no working day. If the line works at weekends, give --days-per-week.");
        }
        if (line.load() == 0) {
            line = line.withProducts(line.products().stream()
                    .map(product -> product.withDemand(daily.level(product.code())))
                    .toList());
            say("The demand of each product is its mean in " + history.getFileName() + ", over a year at most.");
        }
        return new Sales(
                line,
                daily.history(line),
                daily,
                sold.span().orElseThrow().last().plusDays(1));
    }

    /**
     * The forecast and the orders, either of which may be missing.
     *
     * @param dayZero the date of the count; if null it is today, or the files' first date if they are about another time
     */
    Outlook outlook(
            SheetOptions sheets,
            Line line,
            @Nullable LocalDate dayZero,
            @Nullable Path forecast,
            @Nullable Path orders) {
        if (forecast == null && orders == null) {
            return Outlook.NONE;
        }
        LocalDate today = dayZero == null ? LocalDate.now(ZoneId.systemDefault()) : dayZero;
        DatedQuantities expected =
                forecast == null ? DatedQuantities.NONE : read(sheets, Subject.FORECAST, forecast, line, today);
        DatedQuantities ordered =
                orders == null ? DatedQuantities.NONE : read(sheets, Subject.ORDERS, orders, line, today);
        DateRange span = expected.span().or(ordered::span).orElse(DateRange.of(today, 1));
        boolean otherTime = span.first().isAfter(today.plusDays(NEAR_DAYS))
                || span.last().isBefore(expected.isEmpty() ? today.minusDays(NEAR_DAYS) : today);
        LocalDate start = dayZero == null && otherTime ? span.first() : today;
        say("Day 0 is " + start + ".");
        Draws draws = Draws.from(start, workingDays(sheets), line);
        return new Outlook(draws.forecast(expected), draws.orders(ordered), List.of());
    }

    private static WorkingDays workingDays(SheetOptions sheets) {
        return new WorkingDays(sheets.workingTime(), null);
    }

    private DatedQuantities read(
            SheetOptions sheets, Subject subject, Path path, Line line, @Nullable LocalDate today) {
        try (DatedFile file = DatedFile.of(path)) {
            return sheets.read(
                            subject.id(),
                            options -> DatedSheet.read(new DatedRequest(
                                    subject, file, options, line, sheets.workingTime(), today, progress(file))))
                    .quantities();
        }
    }

    /** Silent for a file that is read in a moment. */
    private DoubleConsumer progress(DatedFile file) {
        long interval = 2_000_000_000L;
        long[] next = {System.nanoTime() + interval};
        return share -> {
            if (System.nanoTime() - next[0] > 0) {
                next[0] = System.nanoTime() + interval;
                say(file.name() + ": " + Math.round(100 * share) + "% read");
            }
        };
    }

    private void say(String text) {
        PrintWriter err = command.commandLine().getErr();
        err.println(text);
        err.flush();
    }
}
