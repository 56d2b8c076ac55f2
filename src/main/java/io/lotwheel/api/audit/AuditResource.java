package io.lotwheel.api.audit;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.audit.AuditEvent;
import io.lotwheel.audit.AuditLog;
import io.lotwheel.audit.Checkpoint;
import io.lotwheel.audit.Verification;
import io.lotwheel.catalog.internal.ProductFinder;
import io.lotwheel.kernel.Page;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/audit")
@Tag(name = "Audit")
public class AuditResource {
    private final AuditLog log;
    private final CurrentActor current;
    private final ProductFinder products;

    /** One event of the trail. */
    public record EventDocument(
            long id,
            Instant at,
            String actor,
            String action,
            String summary,
            @Nullable Long lineId,
            @Nullable Long subjectId,
            @Nullable String reason,

            @JsonRawValue @Schema(implementation = Object.class) @Nullable
            String oldValue,

            @JsonRawValue @Schema(implementation = Object.class) @Nullable
            String newValue,

            String hash) {

        static EventDocument of(AuditEvent event) {
            return new EventDocument(
                    event.id(),
                    event.at(),
                    event.actor(),
                    event.action(),
                    event.summary(),
                    event.lineId(),
                    event.subjectId(),
                    event.reason(),
                    event.oldValue(),
                    event.newValue(),
                    event.hash());
        }
    }

    AuditResource(AuditLog log, CurrentActor current, ProductFinder products) {
        this.products = products;
        this.log = log;
        this.current = current;
    }

    @GET
    @Operation(summary = "List events, newest first")
    public Page<EventDocument> list(@BeanParam AuditParams filter, @BeanParam PagingParams paging) {
        return log.list(current.get(), products.narrowed(current.get(), filter.filter(), filter.find), paging.paging())
                .map(EventDocument::of);
    }

    @GET
    @Path("/verify")
    @Operation(summary = "Verify the chain, optionally against a checkpoint from an earlier verification")
    public Verification verify(@QueryParam("checkpoint") @Nullable String checkpoint) {
        return log.verify(current.get(), checkpoint == null ? null : Checkpoint.parse(checkpoint));
    }
}
