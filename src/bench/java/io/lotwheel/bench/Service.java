package io.lotwheel.bench;

import io.lotwheel.access.Secrets;
import io.lotwheel.support.Client;
import io.lotwheel.support.Launcher;
import io.lotwheel.support.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** The service as bin/lotwheel starts it, by default with 1 GB of heap, and with an embedded database in a folder that is thrown away. */
final class Service implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("lotwheel-bench");
    private final String password = Secrets.password();
    private final Launcher launcher;
    private Node node;

    Service() throws IOException {
        this("1g");
    }

    Service(String heap) throws IOException {
        launcher = new Launcher(
                Path.of("bin/lotwheel").toAbsolutePath(),
                folder,
                Map.of("JAVA_OPTS", "-Xmx" + heap, "LOTWHEEL_DATA", "data", "LOTWHEEL_ADMIN_PASSWORD", password));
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
        FileUtils.deleteDirectory(folder.toFile());
    }
}
