package io.lotwheel.audit;

import io.lotwheel.kernel.Hashes;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One link of the chain. Ids count from 1 without gaps, and times never go back.
 *
 * @param sealedColumns a table and its columns, of which {@code sealedHash} covers the row {@code sealedRow}
 * @param hash covers every other field here, and the hash of the event before
 */
public record AuditEvent(
        long id,
        Instant at,
        String actor,
        String action,
        String summary,
        @Nullable Long lineId,
        @Nullable Long subjectId,
        @Nullable String reason,
        @Nullable String oldValue,
        @Nullable String newValue,
        @Nullable String sealedColumns,
        @Nullable Long sealedRow,
        @Nullable String sealedHash,
        String hash) {

    /** What the first event is chained to. */
    public static final String START_OF_CHAIN = "";

    static final String COLUMNS = "id, at, actor, action, summary, line_id, subject_id, reason, old_value, new_value,"
            + " sealed_columns, sealed_row, sealed_hash, hash";

    static AuditEvent read(ResultSet row) throws SQLException {
        return new AuditEvent(
                row.getLong("id"),
                row.getObject("at", OffsetDateTime.class).toInstant(),
                row.getString("actor"),
                row.getString("action"),
                row.getString("summary"),
                row.getObject("line_id", Long.class),
                row.getObject("subject_id", Long.class),
                row.getString("reason"),
                row.getString("old_value"),
                row.getString("new_value"),
                row.getString("sealed_columns"),
                row.getObject("sealed_row", Long.class),
                row.getString("sealed_hash"),
                row.getString("hash"));
    }

    /** This event with the hash that it must have after the given one. */
    public AuditEvent chainedTo(String previousHash) {
        String chained = Hashes.sha256OfFields(Arrays.asList(
                previousHash,
                Long.toString(id),
                at.toString(),
                actor,
                action,
                summary,
                Objects.toString(lineId, null),
                Objects.toString(subjectId, null),
                reason,
                oldValue,
                newValue,
                sealedColumns,
                Objects.toString(sealedRow, null),
                sealedHash));
        return new AuditEvent(
                id,
                at,
                actor,
                action,
                summary,
                lineId,
                subjectId,
                reason,
                oldValue,
                newValue,
                sealedColumns,
                sealedRow,
                sealedHash,
                chained);
    }

    /** The kind of thing acted on: "plan" for "plan.approved". */
    public String subject() {
        return action.split("\\.", 2)[0];
    }
}
