package io.lotwheel.api.assignment.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.plans.WorkflowResource;
import io.lotwheel.approval.Standing;
import io.lotwheel.assignment.internal.JointApproval;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/assignments")
@Tag(name = "Several lines")
public class JointApprovalResource {
    /** Where each of the assignment's plans now stands. */
    public record JointStandings(List<Standing> items) {}

    /** With no {@code startsAt}, the plans take effect at once. */
    public record JointSignature(
            @Nullable String comment,
            @Nullable String password,
            @Nullable Instant startsAt) {
        @Override
        public String toString() {
            return "JointSignature";
        }
    }

    private final JointApproval joint;
    private final CurrentActor current;

    JointApprovalResource(JointApproval joint, CurrentActor current) {
        this.joint = joint;
        this.current = current;
    }

    @POST
    @Path("/{id}/submit")
    @Operation(summary = "Submit an accepted assignment's drafts, all or none")
    public JointStandings submitTogether(@PathParam("id") long id, WorkflowResource.@Nullable Remark body) {
        return new JointStandings(joint.submit(current.get(), id, body == null ? null : body.comment()));
    }

    @POST
    @Path("/{id}/approve")
    @Operation(summary = "Sign an accepted assignment's plans with one signature, all or none")
    public JointStandings approveTogether(@PathParam("id") long id, @Nullable JointSignature body) {
        JointSignature signature = Objects.requireNonNullElse(body, new JointSignature(null, null, null));
        return new JointStandings(
                joint.approve(current.get(), id, signature.comment(), signature.password(), signature.startsAt()));
    }
}
