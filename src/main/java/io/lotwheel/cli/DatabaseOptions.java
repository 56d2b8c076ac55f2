package io.lotwheel.cli;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.platform.Environment;
import io.lotwheel.platform.database.DatabaseLogin;
import io.lotwheel.platform.database.Installation;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where an installation's data is, and the way to its database, running or stopped. */
final class DatabaseOptions {

    /** What a command does with the database. */
    interface Work<T> {
        T on(Connection connection) throws IOException, SQLException;
    }

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data folder. Default: LOTWHEEL_DATA, or data/ beside bin/.")
    @Nullable
    Path folder;

    @Option(
            names = "--jdbc-url",
            paramLabel = "URL",
            description =
                    "A PostgreSQL server in place of the embedded one, with its login in LOTWHEEL_JDBC_USER and LOTWHEEL_JDBC_PASSWORD. Default: LOTWHEEL_JDBC_URL.")
    @Nullable
    String url;

    Installation installation() {
        Path data = Optional.ofNullable(folder)
                .or(() -> Environment.get("LOTWHEEL_DATA").map(Path::of))
                .orElseGet(() -> Path.of(System.getProperty("lotwheel.home", ""), "data"));
        DatabaseLogin external = Optional.ofNullable(url)
                .or(() -> Environment.get("LOTWHEEL_JDBC_URL", "QUARKUS_DATASOURCE_JDBC_URL"))
                .map(address -> new DatabaseLogin(
                        address,
                        Environment.get("LOTWHEEL_JDBC_USER", "QUARKUS_DATASOURCE_USERNAME")
                                .orElse(""),
                        Environment.get("LOTWHEEL_JDBC_PASSWORD", "QUARKUS_DATASOURCE_PASSWORD")
                                .orElse("")))
                .orElse(null);
        return new Installation(data.toAbsolutePath(), external);
    }

    <T> T withConnection(Work<T> work) {
        return visit(false, work);
    }

    /** As {@link #withConnection}, but an empty data folder gets an empty database. */
    <T> T withNewDatabase(Work<T> work) {
        return visit(true, work);
    }

    private <T> T visit(boolean create, Work<T> work) {
        try (Installation.Database database = installation().visit(create);
                Connection connection = database.login().connect()) {
            return work.on(connection);
        } catch (IOException e) {
            throw refusal(e);
        } catch (SQLException e) {
            throw Refusal.conflict("The database refused: " + e.getMessage());
        }
    }

    static Refusal refusal(IOException failure) {
        boolean onlyAPath = failure instanceof FileSystemException file && file.getReason() == null;
        return Refusal.badInput(
                onlyAPath
                        ? "Cannot use " + failure.getMessage() + ": it is missing, in the way or not permitted."
                        : String.valueOf(failure.getMessage()));
    }
}
