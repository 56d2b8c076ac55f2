package io.lotwheel.bench;

import io.lotwheel.engine.Lines;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.support.Client;
import io.lotwheel.support.Node;
import java.io.IOException;

/** How long a solve is held up when the service, its database or both are killed under it. */
final class CrashSection implements Section {

    private enum Crash {
        DATABASE("The database"),
        SERVICE("The service"),
        BOTH("Both");

        private final String title;

        Crash(String title) {
            this.title = title;
        }
    }

    @Override
    public String name() {
        return "crash";
    }

    @Override
    public String title() {
        return "A solve after a crash";
    }

    @Override
    public void run(Report report, boolean quick) throws Exception {
        report.paragraph("A search with the default limit of " + SolveOrder.DEFAULT_SECONDS + " s is under way at the"
                + " `kill -9`. A killed service is started again at once. The time runs from the kill until the API"
                + " reports the solve as done.");
        report.table("Killed", "Time", "Plans");
        for (Crash crash : quick ? new Crash[] {Crash.BOTH} : Crash.values()) {
            try (Service service = new Service()) {
                measure(report, service, crash);
            }
        }
    }

    private static void measure(Report report, Service service, Crash crash) throws IOException {
        Client before = service.admin().newUser("scheduler", "scheduler");
        long line = before.newLine("Interrupted", Lines.hanson(30, 0.9, 1));
        long solve = before.startSearch(line, SolveOrder.DEFAULT_SECONDS);
        before.awaitSolve(solve, "running");

        long killedAt = System.nanoTime();
        if (crash != Crash.DATABASE) {
            service.node().kill();
        }
        if (crash != Crash.SERVICE) {
            Node.killDatabase(service.data());
        }
        if (crash != Crash.DATABASE) {
            service.start();
        }
        Client after = service.node().as(before.user(), before.password());
        after.awaitSolve(solve, "done");
        double seconds = Timed.secondsSince(killedAt);

        int plans = after.get("/lines/" + line + "/plans").json().get("items").size();
        report.row(crash.title, Report.duration(seconds), plans);
    }
}
