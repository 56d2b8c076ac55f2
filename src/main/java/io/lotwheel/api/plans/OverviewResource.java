package io.lotwheel.api.plans;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.approval.History;
import io.lotwheel.approval.Home;
import io.lotwheel.approval.Inbox;
import io.lotwheel.approval.Standing;
import io.lotwheel.kernel.Page;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1")
@Tag(name = "Approval")
public class OverviewResource {
    private final Home home;
    private final Inbox inbox;
    private final History history;
    private final CurrentActor current;

    OverviewResource(Home home, Inbox inbox, History history, CurrentActor current) {
        this.home = home;
        this.inbox = inbox;
        this.history = history;
        this.current = current;
    }

    @GET
    @Path("/today")
    @Operation(summary = "What awaits you, and what each line needs")
    public Home.Today today() {
        return home.today(current.get());
    }

    @GET
    @Path("/inbox")
    @Operation(summary = "List the submitted plans, urgent recoveries first")
    public Page<Standing> inbox(@BeanParam PagingParams paging) {
        return inbox.list(current.get(), paging.paging());
    }

    @GET
    @Path("/history")
    @Operation(summary = "List the plans that were in force during a period, with their approvals")
    public Page<Standing> history(
            @QueryParam("line") @Nullable Long line,
            @QueryParam("from") @Nullable Instant from,
            @QueryParam("to") @Nullable Instant to,
            @BeanParam PagingParams paging) {
        return history.activeDuring(current.get(), line, from, to, paging.paging());
    }
}
