package io.lotwheel.planning;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.catalog.Revision;
import io.lotwheel.planning.internal.PlanPromise;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stored content of a plan, which its hash and so every signature covers. It names the line, the version and the
 * revision's own hash, so that a signature fits no other plan. Fields may be added, but never renamed.
 *
 * @param request what was asked of the solve behind it, for solving again
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record PlanDocument(
        int format,
        long lineId,
        int version,
        int revision,
        String revisionHash,
        List<String> reasons,
        SolveOrder request,
        @Nullable StoredWheel schedule,
        @Nullable JsonNode recovery,
        @Nullable PlanPromise promise) {
    private static final int FORMAT = 1;

    static PlanDocument of(
            Revision revision,
            int version,
            List<String> reasons,
            SolveOrder request,
            @Nullable StoredWheel schedule,
            @Nullable JsonNode recovery,
            @Nullable PlanPromise promise) {
        return new PlanDocument(
                FORMAT,
                revision.lineId(),
                version,
                revision.number(),
                revision.contentHash(),
                reasons,
                request,
                schedule,
                recovery,
                promise);
    }
}
