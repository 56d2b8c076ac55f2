package io.lotwheel.audit;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds events to the end of the chain, one transaction at a time across all nodes. */
public final class ChainWriter {
    private ChainWriter() {}

    /** Appends inside the connection's open transaction. Services use {@link AuditTrail} instead. */
    public static void append(Connection connection, List<AuditEntry> entries, Clock clock) throws SQLException {
        List<@Nullable String> sealedHashes = new ArrayList<>();
        for (AuditEntry entry : entries) {
            sealedHashes.add(entry.seal() == null ? null : hashOf(connection, entry.seal()));
        }
        try (Statement lock = connection.createStatement()) {
            lock.execute("select pg_advisory_xact_lock(hashtext('lotwheel audit chain'))");
        }
        Optional<AuditEvent> last = last(connection);
        Instant now = clock.instant().truncatedTo(ChronoUnit.MICROS);
        Instant at = last.map(AuditEvent::at).filter(now::isBefore).orElse(now);
        long id = last.map(AuditEvent::id).orElse(0L);
        String hash = last.map(AuditEvent::hash).orElse(AuditEvent.START_OF_CHAIN);
        try (PreparedStatement insert = connection.prepareStatement("insert into audit_event (" + AuditEvent.COLUMNS
                + ") values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")) {
            for (int i = 0; i < entries.size(); i++) {
                AuditEvent event =
                        event(++id, at, entries.get(i), sealedHashes.get(i)).chainedTo(hash);
                bind(insert, event);
                hash = event.hash();
            }
            insert.executeBatch();
        }
    }

    static Optional<AuditEvent> last(Connection connection) throws SQLException {
        try (Statement query = connection.createStatement();
                ResultSet row = query.executeQuery(
                        "select " + AuditEvent.COLUMNS + " from audit_event order by id desc limit 1")) {
            return row.next() ? Optional.of(AuditEvent.read(row)) : Optional.empty();
        }
    }

    private static String hashOf(Connection connection, AuditEntry.Seal seal) throws SQLException {
        SealedTable table = seal.table();
        try (PreparedStatement query = connection.prepareStatement(
                "select " + table.selectList() + " from " + table.table() + " t where t.id = ?")) {
            query.setLong(1, seal.rowId());
            try (ResultSet row = query.executeQuery()) {
                if (!row.next()) {
                    throw new IllegalStateException(
                            "There is no row " + seal.rowId() + " in " + table.table() + " to seal");
                }
                return table.hashOf(row);
            }
        }
    }

    private static AuditEvent event(long id, Instant at, AuditEntry entry, @Nullable String sealedHash) {
        AuditEntry.Seal seal = entry.seal();
        return new AuditEvent(
                id,
                at,
                storable(entry.actor()),
                entry.action(),
                storable(entry.summary()),
                entry.lineId(),
                entry.subjectId(),
                entry.reason() == null ? null : storable(entry.reason()),
                entry.oldValue(),
                entry.newValue(),
                seal == null ? null : seal.table().description(),
                seal == null ? null : seal.rowId(),
                sealedHash,
                "");
    }

    /** PostgreSQL's text cannot hold the zero character. */
    private static String storable(String text) {
        return text.replace('\0', '\uFFFD');
    }

    private static void bind(PreparedStatement insert, AuditEvent event) throws SQLException {
        List<@Nullable Object> values = Arrays.asList(
                event.id(),
                event.at().atOffset(ZoneOffset.UTC),
                event.actor(),
                event.action(),
                event.summary(),
                event.lineId(),
                event.subjectId(),
                event.reason(),
                event.oldValue(),
                event.newValue(),
                event.sealedColumns(),
                event.sealedRow(),
                event.sealedHash(),
                event.hash());
        for (int i = 0; i < values.size(); i++) {
            insert.setObject(i + 1, values.get(i));
        }
        insert.addBatch();
    }
}
