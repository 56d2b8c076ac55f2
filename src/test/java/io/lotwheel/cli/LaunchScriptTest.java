package io.lotwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.support.Launcher;
import io.lotwheel.support.Node;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** bin/lotwheel's own logic, in a checkout whose Maven and Java are stand-ins that say how they were called. */
class LaunchScriptTest {
    @TempDir
    Path folder;

    private Path checkout;
    private Launcher lotwheel;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        for (String source : List.of(".mvn", "src/main", "ui", "db-migrations", "rules", "examples", "bin")) {
            Files.createDirectories(checkout.resolve(source));
        }
        Files.writeString(checkout.resolve("pom.xml"), "first");
        Path script = Files.copy(
                Path.of("bin/lotwheel"), checkout.resolve("bin/lotwheel"), StandardCopyOption.COPY_ATTRIBUTES);
        tool("mvn", """
                echo noise; echo build >> builds.txt; sleep 0.5
                grep -q broken pom.xml && exit 1
                app="${3#*=}/quarkus-app"; mkdir -p "$app"; cp pom.xml "$app/quarkus-run.jar"
                """);
        tool("java", """
                echo "$@" > "$JAVA_HOME/options.txt"
                while [ "$1" != -jar ]; do shift; done
                cat "$2"; shift 2; printf '|%s' "$@"
                """);
        lotwheel = new Launcher(
                Files.createSymbolicLink(folder.resolve("link"), script),
                folder,
                Map.of(
                        "JAVA_HOME",
                        folder.toString(),
                        "PATH",
                        folder.resolve("bin") + File.pathSeparator + System.getenv("PATH")));
    }

    private void tool(String name, String body) throws IOException {
        Path file =
                Files.writeString(Files.createDirectories(folder.resolve("bin")).resolve(name), "#!/bin/sh\n" + body);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds.txt"));
    }

    @Test
    void callsAtOneInstantShareOneBuildAndPrintOnlyResults() throws Exception {
        List<Node> calls = List.of(lotwheel.start("solve", "my file.csv"), lotwheel.start("solve", "my file.csv"));
        for (Node call : calls) {
            assertThat(call.awaitExit()).as(call.log()).isZero();
            assertThat(call.out()).isEqualTo("first|solve|my file.csv");
        }
        lotwheel.run("solve").result();
        assertThat(builds()).hasSize(1);
    }

    @Test
    void aChangeOfSourceRebuildsAndAFailedBuildRunsNothing() throws Exception {
        lotwheel.run("solve").result();
        Files.writeString(checkout.resolve("pom.xml"), "broken");
        Launcher.Outcome failed = lotwheel.run("solve");
        assertThat(failed.code()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();

        Files.writeString(checkout.resolve("pom.xml"), "second");
        assertThat(lotwheel.run("solve").result()).isEqualTo("second|solve");
        assertThat(checkout.resolve("target/builds").toFile().list()).hasSize(1);
    }

    @Test
    void itNeedsNoLinksAndTakesOverTheLockOfADeadBuild() throws Exception {
        tool("ln", "exit 1");
        Files.writeString(
                Files.createDirectories(checkout.resolve("target/builds/lock")).resolve("owner"), "999999999");

        assertThat(lotwheel.run("solve").result()).isEqualTo("first|solve");
    }

    @Test
    void aLockThatCannotBeMadeIsReported() throws Exception {
        Files.createDirectories(checkout.resolve("target/builds"));
        tool("mkdir", "[ \"$1\" = -p ]");
        tool("sleep", "");

        assertThat(lotwheel.run("solve").err()).contains("cannot make the folder");
    }

    @Test
    void onlyLinuxGetsLinuxsPriorities() throws Exception {
        tool("uname", "echo Linux");
        lotwheel.run("serve").result();
        assertThat(folder.resolve("options.txt")).content().contains("JavaPriority1_To_OSPriority");

        tool("uname", "echo Darwin");
        lotwheel.run("serve").result();
        assertThat(folder.resolve("options.txt")).content().doesNotContain("Priority");
    }

    @Test
    void aCloneThatConvertsLineEndsLeavesTheScriptsAsTheyAre() throws Exception {
        Files.copy(Path.of(".gitattributes"), checkout.resolve(".gitattributes"));
        String clone = """
git init -q && git add . && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test
git clone -q -c core.autocrlf=true . ../clone
""";

        assertThat(new ProcessBuilder("sh", "-ec", clone)
                        .directory(checkout.toFile())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(folder.resolve("clone/bin/lotwheel")).hasSameBinaryContentAs(Path.of("bin/lotwheel"));
    }
}
