package io.lotwheel.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;

/** Starts a server and reads its log meanwhile. The library would wait out its whole patience for one that has died. */
final class WatchedStart {
    private static final String GAVE_UP = "pg_ctl: could not start server";
    private static final Pattern CAUSE = Pattern.compile("(?:FATAL|PANIC):\\s+(.*)|postgres: (.*)");
    private static final int POLL_MILLIS = 100;

    private WatchedStart() {}

    static EmbeddedPostgres of(EmbeddedPostgres.Builder builder, Path log) throws IOException {
        long from = Files.exists(log) ? Files.size(log) : 0;
        FutureTask<EmbeddedPostgres> start = new FutureTask<>(builder::start);
        Thread starter = new Thread(start, "postgres start");
        starter.start();
        try {
            while (true) {
                starter.join(POLL_MILLIS);
                if (!starter.isAlive()) {
                    return start.get();
                }
                String news = since(log, from);
                if (news.contains(GAVE_UP)) {
                    starter.interrupt(); // The library then returns a server that is not running, which holds a lock.
                    start.get().close();
                    throw new IOException(cause(news));
                }
            }
        } catch (ExecutionException e) {
            throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the start was interrupted", e);
        }
    }

    private static String since(Path log, long from) throws IOException {
        if (!Files.exists(log)) {
            return "";
        }
        try (InputStream text = Files.newInputStream(log)) {
            text.skipNBytes(Math.min(from, Files.size(log)));
            return new String(text.readAllBytes(), UTF_8);
        }
    }

    private static String cause(String news) {
        return CAUSE.matcher(news)
                .results()
                .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2)))
                .filter(words -> !words.startsWith("the database system is"))
                .findFirst()
                .orElse("it stopped at once");
    }
}
