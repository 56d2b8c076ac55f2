package io.lotwheel.api.tidying.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.plans.PlanView;
import io.lotwheel.api.plans.PlanViews;
import io.lotwheel.api.plans.WorkflowResource;
import io.lotwheel.approval.Tidying;
import io.lotwheel.kernel.Actor;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/plans")
@Tag(name = "Tidying up")
public class DiscardResource {
    private final Tidying tidying;
    private final PlanViews views;
    private final CurrentActor current;

    DiscardResource(Tidying tidying, PlanViews views, CurrentActor current) {
        this.tidying = tidying;
        this.views = views;
        this.current = current;
    }

    @POST
    @Path("/{id}/discard")
    @Operation(summary = "Discard a draft, which stays on record as withdrawn")
    public PlanView discardDraft(@PathParam("id") long id, WorkflowResource.@Nullable Remark body) {
        Actor actor = current.get();
        return views.of(
                actor,
                tidying.discard(actor, id, body == null ? null : body.comment()).id());
    }
}
