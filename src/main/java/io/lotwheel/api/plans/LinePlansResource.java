package io.lotwheel.api.plans;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.PlanFilter;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.planning.Plans;
import io.lotwheel.planning.ScheduleDocument;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.planning.Wheels;
import io.lotwheel.planning.solves.SolveStatus;
import io.lotwheel.planning.solves.Solves;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "Plans")
public class LinePlansResource {
    private final Plans plans;
    private final Solves solves;
    private final Wheels wheels;
    private final PlanViews views;
    private final CurrentActor current;

    /** Product codes in the order of their runs. */
    public record RunOrder(@Nullable List<@Nullable String> sequence) {}

    /** An order of runs to save, and the plan that it was edited from, if any. */
    public record NewPlan(
            @Nullable List<@Nullable String> sequence,
            @Nullable Long derivedFrom) {}

    LinePlansResource(Plans plans, Solves solves, Wheels wheels, PlanViews views, CurrentActor current) {
        this.plans = plans;
        this.solves = solves;
        this.wheels = wheels;
        this.views = views;
        this.current = current;
    }

    @POST
    @Path("/{id}/solves")
    @ResponseStatus(202)
    @Operation(summary = "Queue a solve of the current revision")
    public SolveStatus solve(@PathParam("id") long id, @Nullable SolveOrder order) {
        return solves.start(current.get(), id, Objects.requireNonNullElse(order, SolveOrder.DEFAULT));
    }

    @POST
    @Path("/{id}/comparisons")
    @ResponseStatus(202)
    @Operation(summary = "Queue a solve that compares all strategies")
    public SolveStatus compare(@PathParam("id") long id, @Nullable SolveOrder order) {
        return solves.compare(current.get(), id, Objects.requireNonNullElse(order, SolveOrder.DEFAULT));
    }

    @GET
    @Path("/{id}/solves")
    @Operation(summary = "List a line's solves, newest first")
    public Page<SolveStatus> solves(@PathParam("id") long id, @BeanParam PagingParams paging) {
        return solves.list(current.get(), id, paging.paging());
    }

    @POST
    @Path("/{id}/timings")
    @Operation(summary = "Time an order of runs on current data, saving nothing")
    public ScheduleDocument time(@PathParam("id") long id, @Nullable RunOrder body) {
        List<String> sequence = Required.list("sequence", Required.body(body).sequence());
        return ScheduleDocument.of(
                Wheels.GIVEN_ORDER,
                List.of(),
                wheels.time(current.get(), id, sequence).solution());
    }

    @POST
    @Path("/{id}/plans")
    @ResponseStatus(201)
    @Operation(summary = "Time an order of runs and save it as a draft")
    public PlanView save(@PathParam("id") long id, @Nullable NewPlan body) {
        NewPlan plan = Required.body(body);
        Actor actor = current.get();
        return views.of(
                actor,
                wheels.save(actor, id, Required.list("sequence", plan.sequence()), plan.derivedFrom())
                        .id());
    }

    @GET
    @Path("/{id}/plans")
    @Operation(summary = "List a line's plans, newest first")
    public Page<PlanSummary> plans(
            @PathParam("id") long id,
            @QueryParam("kind") @Nullable PlanKind kind,
            @QueryParam("state") @Nullable PlanState state,
            @BeanParam PagingParams paging) {
        return plans.list(current.get(), new PlanFilter(id, kind, state), paging.paging());
    }

    @GET
    @Path("/{id}/active-plan")
    @Operation(summary = "Read the plan that is in force now, or at the moment `asOf`")
    public PlanView active(
            @PathParam("id") long id,
            @QueryParam("asOf") @Nullable Instant asOf,
            @QueryParam("kind") @Nullable PlanKind kind) {
        Actor actor = current.get();
        PlanSummary plan = plans.activeSummaryAt(actor, id, Objects.requireNonNullElse(kind, PlanKind.SCHEDULE), asOf)
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.NOT_FOUND,
                        "Line " + id + " has no active plan" + (asOf == null ? "." : " at " + asOf + ".")));
        return views.of(actor, plan.id());
    }
}
