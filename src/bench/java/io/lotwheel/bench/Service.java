package io.lotwheel.bench;

import io.lotwheel.access.Secrets;
import io.lotwheel.platform.database.PrivateFiles;
import io.lotwheel.support.Client;
import io.lotwheel.support.Launcher;
import io.lotwheel.support.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/**
 * The service as bin/lotwheel starts it, with 1 GB of heap and an embedded database. BENCH_LOTWHEEL names another
 * script, such as an unpacked archive's.
 */
final class Service implements AutoCloseable {
    private final Path folder;
    private final boolean kept;
    private final String password;
    private final Launcher launcher;
    private Node node;

    /** In a folder that is thrown away. */
    Service() throws IOException {
        this(null);
    }

    /** In this folder, which is kept, if one is given. */
    Service(String keptFolder) throws IOException {
        kept = keptFolder != null;
        folder = kept ? Path.of(keptFolder).toAbsolutePath() : Files.createTempDirectory("lotwheel-bench");
        password = PrivateFiles.keep(folder.resolve("password"), Secrets::password);
        launcher = new Launcher(
                Path.of(System.getenv().getOrDefault("BENCH_LOTWHEEL", "bin/lotwheel"))
                        .toAbsolutePath(),
                folder,
                Map.of("JAVA_OPTS", "-Xmx1g", "LOTWHEEL_DATA", "data", "LOTWHEEL_ADMIN_PASSWORD", password));
        start();
    }

    void start() throws IOException {
        node = launcher.start("serve");
    }

    Launcher launcher() {
        return launcher;
    }

    Node node() {
        return node;
    }

    Path data() {
        return folder.resolve("data");
    }

    Client admin() {
        return node.as("admin", password);
    }

    @Override
    public void close() throws IOException {
        node.close();
        if (!kept) {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }
}
