package io.lotwheel.support;

import io.lotwheel.platform.database.DatabaseLogin;
import io.lotwheel.platform.database.EmbeddedDatabase;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** The real PostgreSQL that all service tests share. */
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
    /** PostgreSQL's programs, unpacked once for all tests. */
    public static final Path BINARIES = Path.of("target", "postgres-binaries").toAbsolutePath();

    private Path folder;
    private EmbeddedDatabase database;

    /** An empty database on a server, whose owner has the same name and is no superuser. */
    public static DatabaseLogin create(DatabaseLogin server, String name, String password) throws SQLException {
        try (Connection connection = server.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("create role " + name + " login password '" + password + "'");
            statement.execute("create database " + name + " owner " + name);
        }
        return new DatabaseLogin(server.url().replaceFirst("postgres$", name), name, password);
    }

    @Override
    public Map<String, String> start() {
        try {
            folder = Files.createTempDirectory("lotwheel-test");
            database = EmbeddedDatabase.start(folder, BINARIES).orElseThrow();
            DatabaseLogin login = database.login();
            return Map.of(
                    "quarkus.datasource.jdbc.url",
                    login.url(),
                    "quarkus.datasource.username",
                    login.user(),
                    "quarkus.datasource.password",
                    login.password());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void stop() {
        try {
            if (database != null) {
                database.close();
                FileUtils.deleteDirectory(folder.toFile());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
