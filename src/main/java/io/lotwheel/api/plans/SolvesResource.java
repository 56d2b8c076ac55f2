package io.lotwheel.api.plans;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.kernel.Actor;
import io.lotwheel.planning.solves.Offer;
import io.lotwheel.planning.solves.Offers;
import io.lotwheel.planning.solves.SolveStatus;
import io.lotwheel.planning.solves.Solves;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1")
@Tag(name = "Plans")
public class SolvesResource {
    private final Solves solves;
    private final Offers offers;
    private final PlanViews views;
    private final CurrentActor current;

    /** A solve, with what it found beside its plan: for a comparison, each strategy's result. */
    public record SolveView(@JsonUnwrapped SolveStatus status, List<Offer> offers) {}

    SolvesResource(Solves solves, Offers offers, PlanViews views, CurrentActor current) {
        this.solves = solves;
        this.offers = offers;
        this.views = views;
        this.current = current;
    }

    @GET
    @Path("/solves/{id}")
    @Operation(summary = "Read a solve's progress and results")
    public SolveView get(@PathParam("id") long id) {
        Actor actor = current.get();
        SolveStatus status = solves.get(actor, id);
        return new SolveView(status, status.finished() ? offers.ofSolve(actor, id) : List.of());
    }

    @POST
    @Path("/solves/{id}/cancel")
    @Operation(summary = "End a solve with no plan")
    public SolveStatus cancel(@PathParam("id") long id) {
        return solves.cancel(current.get(), id);
    }

    @POST
    @Path("/solves/{id}/finish")
    @ResponseStatus(202)
    @Operation(summary = "Stop a search early and keep its best plan")
    public SolveStatus finish(@PathParam("id") long id) {
        return solves.finishNow(current.get(), id);
    }

    @POST
    @Path("/offers/{id}/adopt")
    @Operation(summary = "Make an offer a draft")
    public PlanView adopt(@PathParam("id") long id) {
        Actor actor = current.get();
        return views.of(actor, offers.adopt(actor, id).id());
    }
}
