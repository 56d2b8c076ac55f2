package io.lotwheel.api.audit;

import io.lotwheel.audit.AuditFilter;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The query parameters that filter the trail. */
public class AuditParams {
    @QueryParam("line")
    public @Nullable Long line;

    @QueryParam("actor")
    public @Nullable String actor;

    @QueryParam("action")
    public @Nullable String action;

    @QueryParam("subjectId")
    public @Nullable Long subjectId;

    @QueryParam("from")
    public @Nullable Instant from;

    @QueryParam("to")
    public @Nullable Instant to;

    /** Words to find, such as a product's name or code. */
    @QueryParam("find")
    public @Nullable String find;

    public AuditFilter filter() {
        return new AuditFilter(line, actor, action, subjectId, from, to);
    }
}
