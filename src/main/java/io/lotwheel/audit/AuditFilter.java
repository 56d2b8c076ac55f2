package io.lotwheel.audit;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which events to read. A null part lets every event through.
 *
 * @param action a whole action ("plan.approved"), or a kind of subject ("plan")
 * @param from the earliest time, included
 * @param to the latest time, excluded
 * @param mentions texts of which the summary, the reason or the values must hold one, in any case; or none
 */
public record AuditFilter(
        @Nullable Long lineId,
        @Nullable String actor,
        @Nullable String action,
        @Nullable Long subjectId,
        @Nullable Instant from,
        @Nullable Instant to,
        List<String> mentions) {

    public static final AuditFilter ALL = new AuditFilter(null, null, null, null, null, null);

    public static AuditFilter ofLine(long lineId) {
        return new AuditFilter(lineId, null, null, null, null, null);
    }

    public AuditFilter(
            @Nullable Long lineId,
            @Nullable String actor,
            @Nullable String action,
            @Nullable Long subjectId,
            @Nullable Instant from,
            @Nullable Instant to) {
        this(lineId, actor, action, subjectId, from, to, List.of());
    }

    public AuditFilter mentioning(List<String> texts) {
        return new AuditFilter(lineId, actor, action, subjectId, from, to, List.copyOf(texts));
    }
}
