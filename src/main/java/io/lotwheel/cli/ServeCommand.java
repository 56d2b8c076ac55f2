package io.lotwheel.cli;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.platform.Server;
import io.lotwheel.platform.database.Installation;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Start the service: pages, API and solver.")
final class ServeCommand implements Runnable {
    private static final int MAX_PORT = 65_535;

    @Option(names = "--demo", description = "Add example lines, and a user for each role.")
    boolean demo;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "${env:LOTWHEEL_PORT:-8080}",
            description = "The port, or 0 for any free one. Default: ${DEFAULT-VALUE}.")
    int port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            defaultValue = "${env:LOTWHEEL_HOST:-127.0.0.1}",
            description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
    String host;

    @Option(
            names = "--workers",
            paramLabel = "N",
            defaultValue = "${env:LOTWHEEL_WORKERS}",
            description =
                    "How many solves this node runs at once; 0 leaves them to other nodes. Default: half the cores, at least 2.")
    @Nullable
    Integer workers;

    @Option(names = "--worker-only", description = "Only solve, and serve nothing but health and metrics.")
    boolean workerOnly;

    @Mixin
    DatabaseOptions database;

    @Override
    public void run() {
        Installation installation = database.installation();
        if (port < 0 || port > MAX_PORT) {
            throw Refusal.badInput("--port must be from 0 to " + MAX_PORT + ", but is " + port + ".");
        }
        if (workers != null && workers < (workerOnly ? 1 : 0)) {
            throw Refusal.badInput(
                    "--workers must be 0 or more, and 1 or more with --worker-only, but is " + workers + ".");
        }
        if (installation.external() == null && (workerOnly || Objects.equals(workers, 0))) {
            throw Refusal.badInput(
                    "Nodes that divide the work need a database that they share. Name it with --jdbc-url.");
        }
        try {
            new Server(installation, host, port, demo, workerOnly, workers).run();
        } catch (IOException e) {
            throw DatabaseOptions.refusal(e);
        }
    }
}
