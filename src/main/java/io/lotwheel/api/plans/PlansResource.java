package io.lotwheel.api.plans;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.Wheels;
import io.lotwheel.planning.solves.SolveStatus;
import io.lotwheel.planning.solves.Solves;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/plans")
@Tag(name = "Plans")
public class PlansResource {
    private final Plans plans;
    private final Solves solves;
    private final Wheels wheels;
    private final PlanViews views;
    private final CurrentActor current;

    PlansResource(Plans plans, Solves solves, Wheels wheels, PlanViews views, CurrentActor current) {
        this.plans = plans;
        this.solves = solves;
        this.wheels = wheels;
        this.views = views;
        this.current = current;
    }

    @GET
    @Operation(summary = "List plans, newest first")
    public Page<PlanSummary> list(
            @QueryParam("line") @Nullable Long line,
            @QueryParam("kind") @Nullable PlanKind kind,
            @QueryParam("state") @Nullable PlanState state,
            @BeanParam PagingParams paging) {
        return plans.list(current.get(), new PlanFilter(line, kind, state), paging.paging());
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a plan")
    public PlanView get(@PathParam("id") long id) {
        return views.of(current.get(), id);
    }

    @POST
    @Path("/{id}/solve-again")
    @ResponseStatus(202)
    @Operation(summary = "Repeat the solve behind a plan, on current data")
    public SolveStatus solveAgain(@PathParam("id") long id) {
        return solves.solveAgain(current.get(), id);
    }

    @POST
    @Path("/{id}/bring-back")
    @ResponseStatus(201)
    @Operation(summary = "Make a new draft of an old plan, on current data")
    public PlanView bringBack(@PathParam("id") long id) {
        Actor actor = current.get();
        return views.of(actor, wheels.bringBack(actor, id).id());
    }
}
