package io.lotwheel.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes one snapshot of the database to a ZIP file, while the service goes on. */
public final class Backup {
    /** Browsers' logins do not come back with a restore. */
    private static final Set<String> LEFT_OUT = Set.of("login_session", "login_failure");

    private Backup() {}

    /** Returns the number of rows written. */
    public static long write(Connection connection, Path file, Instant now) throws IOException, SQLException {
        Sql sql = new Sql(connection);
        connection.setAutoCommit(false);
        sql.run("set transaction isolation level repeatable read, read only");
        Manifest manifest = describe(sql, now);
        AtomicLong rows = new AtomicLong();
        PrivateFiles.<SQLException>write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
                zip.write(Json.write(manifest).getBytes(UTF_8));
                for (Manifest.TableData table : manifest.tables()) {
                    zip.putNextEntry(new ZipEntry(table.entry()));
                    rows.addAndGet(sql.copier().copyOut("copy " + table.sql() + " to stdout", zip));
                }
            }
        });
        connection.rollback();
        return rows.get();
    }

    private static Manifest describe(Sql sql, Instant now) throws SQLException {
        List<String> names = sql.tables();
        if (!names.contains("audit_event")) {
            throw Refusal.badInput("This database holds no Lotwheel data.");
        }
        List<Manifest.TableData> tables = new ArrayList<>();
        for (String name : names) {
            if (!LEFT_OUT.contains(name)) {
                tables.add(new Manifest.TableData(
                        name,
                        sql.list(
                                "select attname from pg_attribute where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = '' order by attnum",
                                Sql.quote(name))));
            }
        }
        Map<String, Long> sequences = new TreeMap<>();
        for (String name : sql.list(
                "select sequencename from pg_sequences where schemaname = current_schema and last_value is not null")) {
            sequences.put(
                    name,
                    Long.valueOf(sql.list("select last_value from " + Sql.quote(name))
                            .get(0)));
        }
        List<String> migrations = sql.list(
                "select regexp_replace(script, '.*/', '') from flyway_schema_history where type = 'SQL' and success order by installed_rank");
        return new Manifest(Manifest.FORMAT, now, migrations, tables, sequences);
    }
}
