package io.lotwheel.bench;

import io.lotwheel.engine.AttributeLines;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.bound.internal.BoundEffort;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.lists.internal.Counts;
import io.lotwheel.engine.lists.internal.ListMaker;
import io.lotwheel.engine.lists.internal.ListRequest;
import io.lotwheel.engine.lists.internal.PlannedList;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How long a four-week run list takes: in a running JVM, and as a whole process. */
final class RunListSection implements Section {
    private static final double DISTURBANCE = 0.3;

    @Override
    public String name() {
        return "lists";
    }

    @Override
    public String title() {
        return "Run lists";
    }

    @Override
    public void run(Report report, boolean quick) throws Exception {
        int counts = quick ? 2 : 9;
        report.paragraph("Lists of 20 working days on attribute lines at load 0.8, each from " + counts
                + " counts in which every stock is off by up to 30% of its peak.");
        report.table("Products", "Order", "Median", "Range", "Counts with no stock-out");
        for (int size : quick ? new int[] {30} : new int[] {30, 150}) {
            Line line = AttributeLines.random(size, 0.8, size);
            Schedule wheel = wheel(line);
            var maker = new ListMaker(line, wheel);
            for (RunOrder order : RunOrder.values()) {
                List<Timed<PlannedList>> lists = IntStream.rangeClosed(0, counts)
                        .mapToObj(seed ->
                                ListRequest.of(Counts.disturbed(line, wheel, DISTURBANCE, seed), Policy.certain(order)))
                        .map(request -> Timed.of(() -> maker.make(request)))
                        .toList()
                        .subList(1, counts + 1);
                row(
                        report,
                        size,
                        order.id(),
                        lists.stream().mapToDouble(Timed::seconds).toArray(),
                        lists.stream()
                                        .filter(list -> list.value().shortages().isEmpty())
                                        .count() + " of " + counts);
            }
        }
        wholeProcess(report, counts);
    }

    private static Schedule wheel(Line line) {
        return Solver.solve(
                        line,
                        StrategyName.POWER_OF_TWO,
                        SolveOptions.NONE,
                        Budget.ofTime(Duration.ofSeconds(2)),
                        BoundEffort.QUICK)
                .schedule();
    }

    private static void wholeProcess(Report report, int counts) throws Exception {
        Line line = AttributeLines.random(30, 0.8, 30);
        Schedule wheel = wheel(line);
        Path folder = Files.createTempDirectory(Path.of("target"), "bench-next");
        String products = table(
                folder,
                "products.csv",
                "product,demand_per_day,rate_per_day,setup_days,setup_cost,holding_cost_per_day",
                line.products().stream()
                        .map(p -> List.of(
                                p.code(),
                                p.demandPerDay(),
                                p.ratePerDay(),
                                p.setupDays(),
                                p.setupCost(),
                                p.holdingCostPerDay())));
        String changeovers = table(
                folder,
                "changeovers.csv",
                "from,to,setup_days,setup_cost",
                line.changeovers().stream()
                        .map(pair -> List.of(
                                pair.from(),
                                pair.to(),
                                pair.setup().days(),
                                pair.setup().cost())));
        String plan = Files.writeString(folder.resolve("plan.json"), Json.write(wheel))
                .toString();
        for (RunOrder order : RunOrder.values()) {
            double[] seconds = new double[counts + 1];
            for (int seed = 0; seed <= counts; seed++) {
                Situation count = Counts.disturbed(line, wheel, DISTURBANCE, seed);
                String stock = table(
                        folder,
                        "stock.csv",
                        "product,stock",
                        count.stock().entrySet().stream().map(units -> List.of(units.getKey(), units.getValue())));
                long startedAt = System.nanoTime();
                Process next = new ProcessBuilder(
                                "bin/lotwheel",
                                "next",
                                products,
                                "--changeovers",
                                changeovers,
                                "--schedule",
                                plan,
                                "--stock",
                                stock,
                                "--set-up-for",
                                count.setUpFor(),
                                "--order",
                                order.id(),
                                "--json")
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start();
                if (next.waitFor() != 0) {
                    throw new IllegalStateException("lotwheel next exited with " + next.exitValue());
                }
                seconds[seed] = Timed.secondsSince(startedAt);
            }
            row(
                    report,
                    "30, `lotwheel next` as a whole process",
                    order.id(),
                    Arrays.copyOfRange(seconds, 1, counts + 1),
                    "");
        }
    }

    private static String table(Path folder, String name, String header, Stream<List<?>> rows) throws IOException {
        Stream<String> lines = rows.map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",")));
        return Files.write(
                        folder.resolve(name),
                        Stream.concat(Stream.of(header), lines).toList())
                .toString();
    }

    private static void row(Report report, Object products, String order, double[] seconds, String covered) {
        report.row(
                products,
                order,
                Report.duration(Report.quantile(seconds, 0.5)),
                Report.duration(Report.quantile(seconds, 0)) + " to " + Report.duration(Report.quantile(seconds, 1)),
                covered);
    }
}
