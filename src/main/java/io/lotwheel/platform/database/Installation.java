package io.lotwheel.platform.database;

import io.lotwheel.kernel.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;

/**
 * Where an installation keeps its data.
 *
 * @param external the PostgreSQL server to use, or null for the embedded one in the folder
 */
public record Installation(Path folder, @Nullable DatabaseLogin external) {

    /** A database that can be reached until this is closed. */
    public record Database(DatabaseLogin login, @Nullable EmbeddedDatabase started) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            if (started != null) {
                started.close();
            }
        }
    }

    /** For the service, which must be the only one in its folder. */
    public Database own() throws IOException {
        if (external != null) {
            return reachable(external);
        }
        EmbeddedDatabase started = start().orElseThrow(this::inUse);
        started.keepAlive();
        return new Database(started.login(), started);
    }

    /** For a command: the database of the running service, or else one that runs for the command alone. */
    public Database visit(boolean createIfMissing) throws IOException {
        if (external != null) {
            return reachable(external);
        }
        if (!createIfMissing && !EmbeddedDatabase.existsIn(folder)) {
            throw Refusal.badInput("There is no database in " + folder
                    + ". Name its folder with --data, or its server with --jdbc-url.");
        }
        EmbeddedDatabase started = start().orElse(null);
        return new Database(
                started == null ? EmbeddedDatabase.running(folder).orElseThrow(this::inUse) : started.login(), started);
    }

    private Optional<EmbeddedDatabase> start() throws IOException {
        return EmbeddedDatabase.start(folder, folder.resolve("postgres-binaries"));
    }

    private static Database reachable(DatabaseLogin login) {
        if (Driver.parseURL(login.url(), null) == null) {
            throw Refusal.badInput("The JDBC URL must look like jdbc:postgresql://host:5432/database.");
        }
        try {
            login.connect().close();
        } catch (SQLException e) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "Cannot use the database " + login + ": " + e.getMessage());
        }
        return new Database(login, null);
    }

    private Refusal inUse() {
        return Refusal.conflict(
                "Another Lotwheel is using " + folder + ". Stop it, or name another folder with --data.");
    }
}
