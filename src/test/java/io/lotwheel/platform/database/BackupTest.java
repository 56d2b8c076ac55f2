package io.lotwheel.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.audit.ChainVerifier;
import io.lotwheel.kernel.Json;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.support.TestDatabase;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BackupTest extends PlanningTestBase {
    private Path folder;

    @ConfigProperty(name = "quarkus.datasource.jdbc.url")
    String url;

    @ConfigProperty(name = "quarkus.datasource.password")
    String password;

    @BeforeEach
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory(Path.of("target"), "backup");
    }

    private DatabaseLogin emptyDatabase() throws SQLException {
        return TestDatabase.create(
                new DatabaseLogin(url, "postgres", password), unique("restored").replace('-', '_'), "owner");
    }

    private Path backUp(DatabaseLogin login) throws Exception {
        Path file = folder.resolve(unique("backup"));
        try (Connection connection = login.connect()) {
            Backup.write(connection, file, Instant.EPOCH);
        }
        return file;
    }

    private static Map<String, List<String>> contents(Path backup) throws IOException {
        Map<String, List<String>> contents = new TreeMap<>();
        try (var zip = new ZipFile(backup.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                contents.put(
                        entry.getName(),
                        new String(zip.getInputStream(entry).readAllBytes(), UTF_8)
                                .lines()
                                .sorted()
                                .toList());
            }
        }
        return contents;
    }

    @Test
    void anOwnerWhoIsNoSuperuserRestoresEverythingWithItsGuards() throws Exception {
        workflow.comment(MANAGER, active(newLine(), CHEAP), "Tabs\t, \\N, lines\n\\.\nand ünïcode");
        Path backup = backUp(new DatabaseLogin(url, "postgres", password));
        DatabaseLogin target = emptyDatabase();

        try (Connection connection = target.connect()) {
            assertThat(Restore.read(connection, backup)).isEqualTo(Instant.EPOCH);
            assertThat(ChainVerifier.verify(connection, null).intact()).isTrue();
            assertThat(contents(backUp(target))).isEqualTo(contents(backup));
            Sql sql = new Sql(connection);
            assertThatThrownBy(() -> sql.run("delete from audit_event")).hasMessageContaining("append-only");
            assertThatThrownBy(() -> sql.run("delete from production_line")).hasMessageContaining("foreign key");
            assertThatThrownBy(() -> Restore.read(connection, backup)).hasMessageContaining("not empty");
        }
    }

    @Test
    void aDamagedOrNewerBackupRestoresNothing() throws Exception {
        byte[] whole = Files.readAllBytes(backUp(new DatabaseLogin(url, "postgres", password)));
        byte[] flipped = whole.clone();
        flipped[whole.length / 3] ^= 1;
        try (Connection connection = emptyDatabase().connect()) {
            for (byte[] bad : List.of(Arrays.copyOf(whole, whole.length / 2), flipped, "text".getBytes(UTF_8))) {
                Path file = Files.write(folder.resolve("bad.zip"), bad);
                assertThatThrownBy(() -> Restore.read(connection, file)).hasMessageContaining("Nothing was restored");
            }
            Path newer = folder.resolve("newer.zip");
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(newer))) {
                zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
                zip.write(Json.write(new Manifest(
                                1, Instant.EPOCH, List.of("V1__access.sql", "V999__later.sql"), List.of(), Map.of()))
                        .getBytes(UTF_8));
            }
            assertThatThrownBy(() -> Restore.read(connection, newer)).hasMessageContaining("newer Lotwheel");
            assertThat(new Sql(connection).tables()).isEmpty();
        }
    }
}
