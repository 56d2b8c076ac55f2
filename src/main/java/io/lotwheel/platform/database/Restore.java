package io.lotwheel.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/**
 * Loads a backup into an empty database, all or nothing. The schema is rebuilt as it was, from this release's own
 * migrations, so no SQL comes from the file. The next start of the service migrates it further.
 */
public final class Restore {
    private static final int MAX_MANIFEST_BYTES = 1 << 20;
    private static final String FLYWAY_HISTORY = """
            create table flyway_schema_history (
                installed_rank integer constraint flyway_schema_history_pk primary key,
                version varchar(50), description varchar(200) not null, type varchar(20) not null,
                script varchar(1000) not null, checksum integer, installed_by varchar(100) not null,
                installed_on timestamp not null default now(), execution_time integer not null, success boolean not null)""";
    private static final String FOREIGN_KEYS =
            " from pg_constraint where contype = 'f' and connamespace = to_regnamespace(quote_ident(current_schema))";

    private final Sql sql;
    private final Path file;

    private Restore(Connection connection, Path file) {
        this.sql = new Sql(connection);
        this.file = file;
    }

    /** Returns the time at which the backup was made. */
    public static Instant read(Connection connection, Path file) throws IOException, SQLException {
        Restore restore = new Restore(connection, file);
        connection.setAutoCommit(false);
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            Manifest manifest = restore.manifest(zip);
            restore.createSchema(manifest);
            restore.load(manifest, zip);
            connection.commit();
            return manifest.createdAt();
        } catch (ZipException | EOFException e) {
            throw restore.damaged(String.valueOf(e.getMessage()));
        } finally {
            connection.rollback();
            connection.setAutoCommit(true);
        }
    }

    private Manifest manifest(ZipInputStream zip) throws IOException {
        expect(zip, Manifest.ENTRY);
        Manifest manifest;
        try {
            manifest = Json.mapper()
                    .readerFor(Manifest.class)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(zip.readNBytes(MAX_MANIFEST_BYTES));
        } catch (JsonProcessingException e) {
            throw damaged(Manifest.ENTRY + " cannot be read");
        }
        if (manifest.format() != Manifest.FORMAT) {
            throw tooNew();
        }
        return manifest;
    }

    private void createSchema(Manifest manifest) throws IOException, SQLException {
        if (!sql.tables().isEmpty()) {
            throw Refusal.conflict(
                    "The database is not empty, and a restore overwrites nothing. Name a new folder with --data, or an empty database with --jdbc-url.");
        }
        sql.run(FLYWAY_HISTORY);
        for (String name : manifest.migrations()) {
            try (InputStream script =
                    name.matches("\\w+\\.sql") ? Restore.class.getResourceAsStream("/db/migration/" + name) : null) {
                if (script == null) {
                    throw tooNew();
                }
                sql.run(new String(script.readAllBytes(), UTF_8));
            }
        }
    }

    /** Foreign keys and triggers step aside in a way that needs no superuser. The keys are checked as they return. */
    private void load(Manifest manifest, ZipInputStream zip) throws IOException, SQLException {
        List<String> keys = sql.list(
                "select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))"
                        + FOREIGN_KEYS);
        sql.run(String.join(
                ";",
                sql.list("select format('alter table %s drop constraint %I', conrelid::regclass, conname)"
                        + FOREIGN_KEYS)));
        for (Manifest.TableData table : manifest.tables()) {
            expect(zip, table.entry());
            copy(table, zip);
        }
        sql.run(String.join(";", keys));
        for (Map.Entry<String, Long> sequence : manifest.sequences().entrySet()) {
            sql.list(
                    "select setval(?::regclass, ?::bigint)",
                    Sql.quote(sequence.getKey()),
                    sequence.getValue().toString());
        }
    }

    private void copy(Manifest.TableData table, InputStream rows) throws IOException, SQLException {
        String name = Sql.quote(table.name());
        sql.run("alter table " + name + " disable trigger user; truncate " + name);
        sql.copier().copyIn("copy " + table.sql() + " from stdin", rows);
        sql.run("alter table " + name + " enable trigger user; analyze " + name);
    }

    private void expect(ZipInputStream zip, String name) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        if (entry == null || !entry.getName().equals(name)) {
            throw damaged(name + " is missing");
        }
    }

    private Refusal damaged(String cause) {
        return Refusal.badInput(file + " is no Lotwheel backup, or is damaged: " + cause + ". Nothing was restored.");
    }

    private Refusal tooNew() {
        return Refusal.badInput(file + " was made by a newer Lotwheel. Restore it with that release or a later one.");
    }
}
