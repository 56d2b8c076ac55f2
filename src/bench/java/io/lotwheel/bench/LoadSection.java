package io.lotwheel.bench;

import io.lotwheel.platform.database.Installation;
import io.lotwheel.support.Client;
import io.lotwheel.support.Launcher;
import io.lotwheel.support.Node;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The service as bin/lotwheel starts it, under load, with a tenth of its history and with all of it. */
final class LoadSection implements Section {
    private static final int LINES = 200;
    private static final int PLANS = 10_000;
    private static final int EVENTS = 1_000_000;
    private static final int USERS = 50;

    private static final String VERIFY_HEAP = "-Xmx64m";

    private record Result(long plans, long events, LoadRun run, double verifySeconds) {}

    @Override
    public String name() {
        return "load";
    }

    @Override
    public String title() {
        return "The service under load";
    }

    /** LOAD_SCALE multiplies the data: 1 by default, and 0.05 in a quick run. */
    @Override
    public void run(Report report, boolean quick) throws Exception {
        double scale = Double.parseDouble(System.getenv().getOrDefault("LOAD_SCALE", quick ? "0.05" : "1"));
        int lines = (int) Math.ceil(LINES * scale);
        Duration length = Duration.ofSeconds(quick ? 10 : 60);
        List<Result> results = new ArrayList<>();
        try (Service service = new Service()) {
            Node node = service.node();
            Client admin = service.admin();
            LoadData data = new LoadData(
                    admin, new Installation(service.data(), null).visit(false).login(), lines);
            List<Client> users = IntStream.range(0, USERS)
                    .mapToObj(i -> admin.newUser(
                            "user-" + i,
                            List.of("scheduler", "manager", "auditor").get(i % 3)))
                    .toList();
            for (double share : new double[] {scale / 10, scale}) {
                data.growTo((int) (PLANS * share), (long) (EVENTS * share));
                LoadRun.of(node, data, users, length);
                results.add(new Result(
                        data.count("plan"),
                        data.count("audit_event"),
                        LoadRun.of(node, data, users, length),
                        verify(service.launcher())));
            }
        }
        report.paragraph(
                USERS + " users read through the API with HTTP Basic for " + length.toSeconds()
                        + " s, after as long a warm-up, pausing "
                        + LoadRun.MEAN_PAUSE_MILLIS
                        + " ms on average between reads, while two searches run all the time. There are " + lines
                        + " lines in both columns, so only the history differs. The service has 1 GB of heap, and shares the machine with its embedded database and the users.");
        write(report, results);
    }

    private static double verify(Launcher lotwheel) throws Exception {
        long start = System.nanoTime();
        lotwheel.with("JAVA_OPTS", VERIFY_HEAP).run("verify-audit").result();
        return (System.nanoTime() - start) / 1e9;
    }

    private static void write(Report report, List<Result> results) {
        BiConsumer<String, Function<Result, Object>> row =
                (label, cell) -> report.row(label, cell.apply(results.get(0)), cell.apply(results.get(1)));
        report.table("", "A tenth of the history", "All of it");
        row.accept("Plans", result -> Report.number((double) result.plans(), 0));
        row.accept("Audit events", result -> Report.number((double) result.events(), 0));
        row.accept(
                "Reads, and solves meanwhile",
                result -> Report.number(result.run().seconds(read -> true).length, 0) + " and "
                        + result.run().solves());
        row.accept("Errors", result -> String.valueOf(result.run().errors()));
        row.accept(
                "Median read",
                result -> Report.duration(Report.quantile(result.run().seconds(read -> true), 0.5)));
        row.accept(
                "95th percentile",
                result -> Report.duration(Report.quantile(result.run().seconds(read -> true), 0.95)));
        LoadRun.READS
                .keySet()
                .forEach(read -> row.accept(read + ", 95th percentile", result -> {
                    double[] seconds = result.run().seconds(read::equals);
                    return seconds.length == 0 ? "not read" : Report.duration(Report.quantile(seconds, 0.95));
                }));
        row.accept(
                "Most heap in use, garbage included",
                result -> Report.number(result.run().peakHeapBytes() / 0x1p20, 0) + " MB");
        row.accept("`verify-audit` with " + VERIFY_HEAP, result -> Report.duration(result.verifySeconds()));
    }
}
