package io.lotwheel.platform;

import io.lotwheel.kernel.Failures;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.platform.database.DatabaseLogin;
import io.lotwheel.platform.database.Installation;
import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.vertx.http.HttpServer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One node of the service: it starts the database, then Quarkus, and stops them in the opposite order.
 *
 * @param workers how many solves it runs at once, or null for the default
 */
public record Server(
        Installation installation,
        String host,
        int port,
        boolean demo,
        boolean workerOnly,
        @Nullable Integer workers) {
    static final String DATA = "lotwheel.data";
    static final String DEMO = "lotwheel.demo";
    static final String WORKER_ONLY = "lotwheel.worker-only";
    private static final int SHUTDOWN_SECONDS = 60;

    /** Serves until the process is told to stop. */
    public void run() throws IOException {
        requireFreePort();
        CountDownLatch closed = new CountDownLatch(1);
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        // The JVM halts when its last hook ends, and Quarkus's own does not wait for the database.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> await(closed), "database shutdown"));
        try (Installation.Database database = installation.own()) {
            settings(database.login()).forEach(System::setProperty);
            Quarkus.run(Running.class, (code, cause) -> failure.set(cause));
        } finally {
            closed.countDown();
        }
        Throwable cause = failure.get();
        if (cause != null) {
            throw Failures.explain(cause).orElseThrow(() -> new IllegalStateException("Lotwheel did not start", cause));
        }
    }

    private Map<String, String> settings(DatabaseLogin login) {
        Map<String, String> settings = new HashMap<>(DatabaseCredentials.settingsFor(login));
        settings.put("quarkus.http.host", host);
        settings.put("quarkus.http.port", String.valueOf(port));
        settings.put(DATA, installation.folder().toString());
        settings.put(DEMO, String.valueOf(demo));
        settings.put(WORKER_ONLY, String.valueOf(workerOnly));
        if (workers != null) {
            settings.put("lotwheel.workers", workers.toString());
        }
        Environment.get("LOTWHEEL_PROXIES").ifPresent(proxies -> {
            settings.put("quarkus.http.proxy.proxy-address-forwarding", "true");
            settings.put("quarkus.http.proxy.allow-x-forwarded", "true");
            settings.put("quarkus.http.proxy.trusted-proxies", proxies);
        });
        return settings;
    }

    private void requireFreePort() {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
        } catch (IOException e) {
            throw Refusal.conflict("Cannot listen on port " + port + " of " + host + ": " + e.getMessage()
                    + ". Choose another with --port or --host.");
        }
    }

    private static void await(CountDownLatch closed) {
        try {
            if (!closed.await(SHUTDOWN_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("The database is still running. The next start will take it over.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Says where the service is, once it listens. */
    @Singleton
    @Unremovable
    static class Running implements QuarkusApplication {
        private final HttpServer http;
        private final FirstStart firstStart;
        private final String host;

        Running(HttpServer http, FirstStart firstStart, @ConfigProperty(name = "quarkus.http.host") String host) {
            this.http = http;
            this.firstStart = firstStart;
            this.host = host.contains(":") ? "[" + host + "]" : host;
        }

        @Override
        public int run(String... args) {
            Logger.getLogger(Server.class).infof("Listening on port %d", http.getPort());
            System.out.print("Lotwheel is ready at http://" + host + ":" + http.getPort() + "\n" + firstStart.logins());
            System.out.flush();
            Quarkus.waitForExit();
            return 0;
        }
    }
}
