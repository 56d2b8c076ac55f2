package io.lotwheel.api.tidying.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.approval.Tidying;
import io.lotwheel.planning.PlanSummary;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1")
@Tag(name = "Tidying up")
public class InboxClearingResource {

    public record ClearedPlans(List<PlanSummary> items) {}

    private final Tidying tidying;
    private final CurrentActor current;

    InboxClearingResource(Tidying tidying, CurrentActor current) {
        this.tidying = tidying;
        this.current = current;
    }

    @POST
    @Path("/inbox/clear-outdated")
    @Operation(summary = "Withdraw every submitted plan that can no longer be approved")
    public ClearedPlans clearOutdated() {
        return new ClearedPlans(tidying.clearOutdated(current.get()));
    }
}
