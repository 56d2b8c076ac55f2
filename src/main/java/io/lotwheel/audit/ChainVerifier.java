package io.lotwheel.audit;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the chain and the rows that it seals. It streams, and needs only a connection, so it runs with no service. */
public final class ChainVerifier {
    private static final int EVENTS_PER_FETCH = 500;
    private static final int SEALED_ROWS_PER_FETCH = 20;

    private final Connection connection;
    private final Set<String> sealedTables = new LinkedHashSet<>();

    private ChainVerifier(Connection connection) {
        this.connection = connection;
    }

    /** Verifies one snapshot of the database. The connection must not be inside a transaction. */
    public static Verification verify(Connection connection, @Nullable Checkpoint checkpoint) throws SQLException {
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("set transaction isolation level repeatable read, read only");
            return verifyInTransaction(connection, checkpoint);
        } finally {
            connection.rollback();
            connection.setAutoCommit(true);
        }
    }

    static Verification verifyInTransaction(Connection connection, @Nullable Checkpoint checkpoint)
            throws SQLException {
        var verifier = new ChainVerifier(connection);
        Verification outcome = verifier.followChain(checkpoint);
        for (String description : verifier.sealedTables) {
            outcome = verifier.changedRow(SealedTable.parse(description), outcome.events())
                    .orElse(outcome);
        }
        for (String description : verifier.sealedTables) {
            if (outcome.intact()) {
                outcome = verifier.unreportedRow(SealedTable.parse(description), outcome.events())
                        .orElse(outcome);
            }
        }
        return outcome;
    }

    private Verification followChain(@Nullable Checkpoint checkpoint) throws SQLException {
        long count = 0;
        String hash = AuditEvent.START_OF_CHAIN;
        try (Statement query = connection.createStatement()) {
            query.setFetchSize(EVENTS_PER_FETCH);
            try (ResultSet row = query.executeQuery("select " + AuditEvent.COLUMNS + " from audit_event order by id")) {
                while (row.next()) {
                    AuditEvent event = AuditEvent.read(row);
                    if (event.id() != ++count) {
                        return Verification.brokenAt(count, "is missing");
                    }
                    hash = event.chainedTo(hash).hash();
                    if (!hash.equals(event.hash())) {
                        return Verification.brokenAt(
                                count, "does not match its hash: it was changed, or the chain before it was");
                    }
                    if (checkpoint != null
                            && checkpoint.eventId() == count
                            && !checkpoint.hash().equals(hash)) {
                        return Verification.brokenAt(
                                count, "does not match the checkpoint: the chain was rewritten at or before it");
                    }
                    if (event.sealedColumns() != null) {
                        sealedTables.add(event.sealedColumns());
                    }
                }
            }
        }
        if (checkpoint != null && checkpoint.eventId() > count) {
            return Verification.brokenAt(
                    count + 1, "is missing: the checkpoint shows that the chain reached event " + checkpoint.eventId());
        }
        String message = "The trail is intact: " + count + " events and the records that they cover"
                + (checkpoint == null ? "." : ", and it matches the checkpoint.");
        return new Verification(true, count, null, message, count == 0 ? null : new Checkpoint(count, hash).text());
    }

    private Optional<Verification> changedRow(SealedTable table, long upToEvent) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("select " + table.selectList()
                + ", e.id as sealing_event, e.sealed_row, e.sealed_hash from audit_event e left join " + table.table()
                + " t on t.id = e.sealed_row where e.sealed_columns = ? and e.id <= ? order by e.id")) {
            query.setString(1, table.description());
            query.setLong(2, upToEvent);
            query.setFetchSize(SEALED_ROWS_PER_FETCH);
            try (ResultSet row = query.executeQuery()) {
                while (row.next()) {
                    if (!table.hashOf(row).equals(row.getString("sealed_hash"))) {
                        return Optional.of(Verification.brokenAt(
                                row.getLong("sealing_event"),
                                "covers row " + row.getLong("sealed_row") + " of " + table.table()
                                        + ", which was changed or deleted since"));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Verification> unreportedRow(SealedTable table, long events) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(
                "select id from " + table.table()
                        + " except select sealed_row from audit_event where starts_with(sealed_columns, ?) and sealed_columns is not null order by 1 limit 1")) {
            query.setString(1, table.table() + " ");
            try (ResultSet row = query.executeQuery()) {
                return row.next()
                        ? Optional.of(
                                Verification.broken(
                                        events,
                                        null,
                                        "Row " + row.getLong(1) + " of " + table.table()
                                                + " is reported by no event: it was added outside Lotwheel, or the chain was shortened."))
                        : Optional.empty();
            }
        }
    }
}
