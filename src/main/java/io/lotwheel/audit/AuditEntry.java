package io.lotwheel.audit;

import io.lotwheel.kernel.Json;
import org.jspecify.annotations.Nullable;

/**
 * What a service tells the trail.
 *
 * @param action the kind of subject and a past participle, as in "plan.approved"
 * @param summary what happened, as a sentence without the actor's name
 * @param subjectId the id of the thing acted on
 * @param oldValue JSON
 * @param newValue JSON
 * @param seal the table that holds the subject's row, if the chain is to cover that row
 */
public record AuditEntry(
        String actor,
        String action,
        String summary,
        @Nullable Long lineId,
        @Nullable Long subjectId,
        @Nullable String reason,
        @Nullable String oldValue,
        @Nullable String newValue,
        @Nullable Seal seal) {

    /** The actor of what Lotwheel does by itself. The brackets keep it apart from every user name. */
    public static final String SYSTEM = "(system)";

    /** One row of a sealed table. */
    public record Seal(SealedTable table, long rowId) {}

    public static AuditEntry of(String actor, String action, String summary) {
        return new AuditEntry(actor, action, summary, null, null, null, null, null, null);
    }

    public AuditEntry onLine(long id) {
        return new AuditEntry(actor, action, summary, id, subjectId, reason, oldValue, newValue, seal);
    }

    public AuditEntry about(long id) {
        return new AuditEntry(actor, action, summary, lineId, id, reason, oldValue, newValue, seal);
    }

    public AuditEntry because(@Nullable String why) {
        String stated = why == null || why.isBlank() ? null : why;
        return new AuditEntry(actor, action, summary, lineId, subjectId, stated, oldValue, newValue, seal);
    }

    /** The values before and after, which are stored as JSON. Never pass a secret. */
    public AuditEntry changing(@Nullable Object before, @Nullable Object after) {
        return new AuditEntry(
                actor,
                action,
                summary,
                lineId,
                subjectId,
                reason,
                before == null ? null : Json.write(before),
                after == null ? null : Json.write(after),
                seal);
    }

    /** Makes the chain cover a row, as it stands when the transaction commits. */
    public AuditEntry sealing(SealedTable table, long rowId) {
        return new AuditEntry(
                actor, action, summary, lineId, subjectId, reason, oldValue, newValue, new Seal(table, rowId));
    }
}
