package io.lotwheel.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Lotwheel process. */
public final class Node implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("ready at (\\S+)\\n");
    private static final Duration START = Duration.ofMinutes(10);

    private final Process process;
    private final Path out;
    private final Path err;
    private URI site;

    Node(Process process, Path out, Path err) {
        this.process = process;
        this.out = out;
        this.err = err;
    }

    /** Its address, once it is ready. */
    public URI site() {
        if (site == null) {
            await().atMost(START)
                    .until(() -> !process.isAlive() || READY.matcher(out()).find());
            Matcher ready = READY.matcher(out());
            assertThat(ready.find()).as(log()).isTrue();
            site = URI.create(ready.group(1));
        }
        return site;
    }

    public Client as(String user, String password) {
        return new Client(site(), user, password);
    }

    /** A request without a login. */
    public Client.Reply get(String path) {
        return Client.send(HttpRequest.newBuilder(site().resolve(path)));
    }

    public String out() {
        return read(out);
    }

    public String log() {
        return read(err);
    }

    public int awaitExit() {
        await().atMost(START).until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** kill -9 */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    /** kill -9 of the PostgreSQL server in a data folder, with all its processes. */
    public static void killDatabase(Path data) throws IOException {
        long pid = Long.parseLong(
                Files.readAllLines(data.resolve("postgres/postmaster.pid")).get(0));
        ProcessHandle server = ProcessHandle.of(pid).orElseThrow();
        List<ProcessHandle> children = server.children().toList();
        server.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        process.destroy();
        awaitExit();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
