package io.lotwheel.api.assignment;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.assignment.Acceptance;
import io.lotwheel.assignment.AssignmentOrder;
import io.lotwheel.assignment.AssignmentStatus;
import io.lotwheel.assignment.Assignments;
import io.lotwheel.kernel.Page;
import io.lotwheel.planning.ScheduleDocument;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/assignments")
@Tag(name = "Several lines")
public class AssignmentsResource {
    private final Assignments assignments;
    private final Acceptance acceptance;
    private final CurrentActor current;

    public record AcceptanceBody(@Nullable String comment) {}

    public record ProposedWheelDocument(long lineId, ScheduleDocument schedule) {}

    AssignmentsResource(Assignments assignments, Acceptance acceptance, CurrentActor current) {
        this.assignments = assignments;
        this.acceptance = acceptance;
        this.current = current;
    }

    @POST
    @ResponseStatus(202)
    @Operation(summary = "Queue a search for the cheapest assignment of products to lines")
    public AssignmentStatus start(@Nullable AssignmentOrder order) {
        return assignments.start(current.get(), Objects.requireNonNullElse(order, AssignmentOrder.DEFAULT));
    }

    @GET
    @Operation(summary = "List searches, newest first")
    public Page<AssignmentStatus> list(@BeanParam PagingParams paging) {
        return assignments.list(current.get(), paging.paging());
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a search's state, and its proposal once it is done")
    public AssignmentStatus get(@PathParam("id") long id) {
        return assignments.get(current.get(), id);
    }

    @GET
    @Path("/{id}/wheels")
    @Operation(summary = "List the proposed wheels of the lines that change")
    public Page<ProposedWheelDocument> wheels(@PathParam("id") long id, @BeanParam PagingParams paging) {
        return paging.paging()
                .read(assignments.wheels(current.get(), id))
                .map(wheel -> new ProposedWheelDocument(
                        wheel.lineId(), ScheduleDocument.of(wheel.strategy(), wheel.reasons(), wheel.solution())));
    }

    @POST
    @Path("/{id}/cancel")
    @Operation(summary = "Cancel a search")
    public AssignmentStatus cancel(@PathParam("id") long id) {
        return assignments.cancel(current.get(), id);
    }

    @POST
    @Path("/{id}/accept")
    @Operation(summary = "Make a new revision and a draft for every line that changes")
    public AssignmentStatus accept(@PathParam("id") long id, @Nullable AcceptanceBody body) {
        return acceptance.accept(current.get(), id, body == null ? null : body.comment());
    }
}
