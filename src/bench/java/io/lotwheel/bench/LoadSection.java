package io.lotwheel.bench;

import io.lotwheel.platform.database.Installation;
import io.lotwheel.support.Node;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.FutureTask;

/** The service as bin/lotwheel starts it, with years of history, under the load of scripts and of browsers. */
final class LoadSection implements Section {
    /** Multiplies the plans and the audit events. */
    private static final int SCALE = Integer.parseInt(System.getenv().getOrDefault("LOAD_SCALE", "1"));

    private static final LoadData.Size FULL = new LoadData.Size(200, 3, 1000 * SCALE, 100_000 * SCALE, 50);
    private static final LoadData.Size QUICK = new LoadData.Size(4, 1, 8, 10_000, 5);
    private static final int BROWSERS = 5;
    private static final String VERIFY_HEAP = "-Xmx64m";

    @Override
    public String name() {
        return "load";
    }

    @Override
    public String title() {
        return "The service under load";
    }

    /** LOAD_FOLDER names a folder in which the data is kept for the next run of the same size. */
    @Override
    public void run(Report report, boolean quick) throws Exception {
        LoadData.Size size = quick ? QUICK : FULL;
        Duration length = Duration.ofSeconds(quick ? 5 : 20);
        try (Service service = new Service(System.getenv("LOAD_FOLDER"))) {
            LoadData data = new LoadData(
                    service.admin(),
                    new Installation(service.data(), null).visit(false).login(),
                    size);
            report.paragraph(String.format(
                    Locale.ROOT,
                    "%d lines of 20 products hold %,d plans and %,d audit events. %d old lines also have five years of daily work: %,d imports of sales, %,d counts and %,d released lists in all."
                            + " %d users read through the API with HTTP Basic for %d s, after as long a warm-up, pausing %d ms on average, while two searches run all the time."
                            + " The service has 1 GB of heap, and shares the machine with its embedded database, the users and the browsers.",
                    size.lines(),
                    data.count("plan"),
                    data.count("audit_event"),
                    size.oldLines(),
                    data.count("demand_entry"),
                    data.count("stock_count"),
                    data.count("run_list"),
                    size.users(),
                    length.toSeconds(),
                    LoadRun.MEAN_PAUSE_MILLIS));
            LoadRun.of(service.node(), data, data.users(), length);
            write(report, LoadRun.of(service.node(), data, data.users(), length));
            browse(report, service.node(), data, length);
            long start = System.nanoTime();
            service.launcher()
                    .with("JAVA_OPTS", VERIFY_HEAP)
                    .run("verify-audit")
                    .result();
            report.paragraph("`verify-audit` with " + VERIFY_HEAP + " takes "
                    + Report.duration(Timed.secondsSince(start)) + ".");
        }
    }

    private static void write(Report report, LoadRun run) {
        report.table("Read", "Times", "Median", "95th percentile");
        row(report, "All", run.seconds(read -> true), 0.95);
        LoadRun.READS.keySet().forEach(read -> row(report, read, run.seconds(read::equals), 0.95));
        report.paragraph(run.errors() + " reads failed, and " + run.solves() + " solves finished. At most "
                + Report.number(run.peakHeapBytes() / 0x1p20, 0) + " MB of heap were in use, garbage included.");
    }

    private static void browse(Report report, Node node, LoadData data, Duration length) throws Exception {
        BrowserRun browsers = new BrowserRun(data, data.users().subList(0, BROWSERS));
        browsers.browse(length.dividedBy(2));
        var scripts = new FutureTask<>(() -> LoadRun.of(node, data, data.users(), length));
        new Thread(scripts).start();
        browsers.browse(length);
        browsers.close();
        report.paragraph("Under the same load, " + BROWSERS
                + " logged-in Chromium sessions then take turns at following a link. The time runs until the page and its tables are there. There were "
                + (browsers.errors() + scripts.get().errors()) + " errors.");
        report.table("Page", "Times", "Median", "Longest");
        BrowserRun.PAGES.keySet().forEach(page -> row(report, page, browsers.seconds(page), 1));
    }

    private static void row(Report report, String name, double[] seconds, double share) {
        if (seconds.length > 0) {
            report.row(
                    name,
                    seconds.length,
                    Report.duration(Report.quantile(seconds, 0.5)),
                    Report.duration(Report.quantile(seconds, share)));
        }
    }
}
