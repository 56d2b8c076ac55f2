package io.lotwheel.catalog;

import io.lotwheel.engine.model.Line;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One immutable state of a line's master data. Number 0 is the empty line as it was created. */
public record Revision(
        long lineId,
        int number,
        MasterData data,
        Instant createdAt,
        String createdBy,
        @Nullable String reason,
        String contentHash) {
    public Line line() {
        return data.line();
    }
}
