package io.lotwheel.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.platform.database.DatabaseLogin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * The lotwheel script, run as a real process in a folder, with no setting but those given here.
 */
public record Launcher(Path script, Path folder, Map<String, String> environment) {
    /** What a JRE has: no compiler and no tools. The other flags only shorten the start. */
    private static final String JRE_ONLY =
            "--limit-modules java.se,jdk.unsupported,jdk.crypto.ec,jdk.charsets,jdk.localedata,jdk.management,jdk.net,jdk.zipfs,jdk.naming.dns,jdk.security.auth"
                    + " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g";

    private static Path unpacked;

    public record Outcome(int code, String out, String err) {
        /** The output of a success. */
        public String result() {
            assertThat(code).as(out + err).isZero();
            return out;
        }
    }

    /** The release archive, unpacked outside the checkout. */
    public static Launcher packaged(Path folder) throws Exception {
        return new Launcher(home().resolve("bin/lotwheel"), folder, Map.of("JAVA_OPTS", JRE_ONLY));
    }

    public static synchronized Path home() throws Exception {
        if (unpacked == null) {
            Path home = Files.createTempDirectory("lotwheel package");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(home.toFile())));
            Process tar = new ProcessBuilder(
                            "tar",
                            "-xzf",
                            System.getProperty("lotwheel.archive"),
                            "--strip-components=1",
                            "-C",
                            home.toString())
                    .start();
            assertThat(tar.waitFor()).as("unpacking the archive").isZero();
            unpacked = home;
        }
        return unpacked;
    }

    public Launcher with(String variable, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value);
        return new Launcher(script, folder, more);
    }

    public Launcher with(DatabaseLogin login) {
        return with("LOTWHEEL_JDBC_URL", login.url())
                .with("LOTWHEEL_JDBC_USER", login.user())
                .with("LOTWHEEL_JDBC_PASSWORD", login.password());
    }

    public Outcome run(String... arguments) throws Exception {
        Node node = start(arguments);
        return new Outcome(node.awaitExit(), node.out(), node.log());
    }

    /** Starts a command without waiting for it. A service takes any free port. */
    public Node start(String... arguments) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(script.toString()), Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(LOTWHEEL|QUARKUS)_.*"));
        builder.environment().put("LOTWHEEL_PORT", "0");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        return new Node(builder.start(), out, err);
    }
}
