package io.lotwheel.api.plans;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.approval.Standing;
import io.lotwheel.approval.Workflow;
import io.lotwheel.floor.internal.WheelStarts;
import io.lotwheel.kernel.Actor;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/plans")
@Tag(name = "Approval")
public class WorkflowResource {
    private final Workflow workflow;
    private final WheelStarts starts;
    private final PlanViews views;
    private final CurrentActor current;

    public record Remark(@Nullable String comment) {}

    /**
     * An approval. With no {@code startsAt}, the plan takes effect at once. A wheel starts from the line's latest count.
     *
     * @param stockCountId the count that the signer has in view; the approval is refused if it is not the latest
     */
    public record Signature(
            @Nullable String comment,
            @Nullable String password,
            @Nullable Instant startsAt,
            @Nullable Long stockCountId) {
        public Signature(@Nullable String comment, @Nullable String password, @Nullable Instant startsAt) {
            this(comment, password, startsAt, null);
        }

        @Override
        public String toString() {
            return "Signature";
        }
    }

    WorkflowResource(Workflow workflow, WheelStarts starts, PlanViews views, CurrentActor current) {
        this.starts = starts;
        this.workflow = workflow;
        this.views = views;
        this.current = current;
    }

    @POST
    @Path("/{id}/submit")
    @Operation(summary = "Submit a draft for approval")
    public PlanView submit(@PathParam("id") long id, @Nullable Remark body) {
        return after(actor -> workflow.submit(actor, id, comment(body)));
    }

    @POST
    @Path("/{id}/approve")
    @Operation(summary = "Sign a submitted plan with your password")
    public PlanView approve(@PathParam("id") long id, @Nullable Signature body) {
        Signature signature = body == null ? new Signature(null, null, null) : body;
        if (signature.stockCountId() != null) {
            starts.requireLatestCount(current.get(), id, signature.stockCountId());
        }
        return after(
                actor -> workflow.approve(actor, id, signature.comment(), signature.password(), signature.startsAt()));
    }

    @POST
    @Path("/{id}/reject")
    @Operation(summary = "Reject a submitted plan, with the reason as the comment")
    public PlanView reject(@PathParam("id") long id, @Nullable Remark body) {
        return after(actor -> workflow.reject(actor, id, comment(body)));
    }

    @POST
    @Path("/{id}/withdraw")
    @Operation(summary = "Take back a submitted plan, or an approved one before its start")
    public PlanView withdraw(@PathParam("id") long id, @Nullable Remark body) {
        return after(actor -> workflow.withdraw(actor, id, comment(body)));
    }

    @POST
    @Path("/{id}/comments")
    @Operation(summary = "Add to a plan's thread, which is in its workflow.steps")
    public PlanView addComment(@PathParam("id") long id, @Nullable Remark body) {
        return after(actor -> workflow.comment(actor, id, comment(body)));
    }

    private PlanView after(Function<Actor, Standing> action) {
        Actor actor = current.get();
        return views.of(actor, action.apply(actor).plan().id());
    }

    private static @Nullable String comment(@Nullable Remark body) {
        return body == null ? null : body.comment();
    }
}
