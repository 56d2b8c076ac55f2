package io.lotwheel.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.support.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {
    @TempDir
    Path folder;

    @Test
    void aFolderThatCannotStartSaysWhyAndStartsOnceItIsMended() throws IOException {
        EmbeddedDatabase.start(folder, TestDatabase.BINARIES).orElseThrow().close();
        Path version = folder.resolve("postgres/PG_VERSION");
        assertThat(version).hasContent(Cluster.MAJOR_VERSION);

        Files.writeString(version, "16\n");
        assertThatThrownBy(() -> EmbeddedDatabase.start(folder, TestDatabase.BINARIES))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("PostgreSQL 16", "lotwheel backup", "lotwheel restore");

        Files.writeString(version, Cluster.MAJOR_VERSION + "\n");
        Path settings = Files.writeString(folder.resolve("postgres/postgresql.auto.conf"), "colour = blue\n");
        assertThatThrownBy(() -> EmbeddedDatabase.start(folder, TestDatabase.BINARIES))
                .hasMessageContainingAll("postgresql.auto.conf", "contains errors");

        Files.delete(settings);
        EmbeddedDatabase.start(folder, TestDatabase.BINARIES).orElseThrow().close();
    }

    /** What Java can tell of a process on Windows. */
    private record WindowsProcess(Optional<String> command, Optional<Instant> startInstant)
            implements ProcessHandle.Info {
        @Override
        public Optional<String> commandLine() {
            return Optional.empty();
        }

        @Override
        public Optional<String[]> arguments() {
            return Optional.empty();
        }

        @Override
        public Optional<Duration> totalCpuDuration() {
            return Optional.empty();
        }

        @Override
        public Optional<String> user() {
            return Optional.empty();
        }
    }

    private boolean isServer(String program, long startedAt) {
        return Cluster.isServer(
                new WindowsProcess(Optional.of(program), Optional.of(Instant.ofEpochSecond(startedAt))),
                folder,
                List.of("4711", "C:/data/postgres", "1800000000", "5432"));
    }

    @Test
    void onWindowsTheServerIsKnownByItsProgramAndStartTime() {
        assertThat(isServer("C:\\pg\\bin\\postgres.exe", 1_799_999_999)).isTrue();
        assertThat(isServer("C:\\pg\\bin\\postgres.exe", 1_800_090_000)).isFalse();
        assertThat(isServer("C:\\Windows\\notepad.exe", 1_800_000_000)).isFalse();
    }
}
