package io.lotwheel.api.floor.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.floor.internal.FloorStatuses;
import io.lotwheel.floor.internal.RunListDrafts;
import io.lotwheel.floor.internal.RunListOrder;
import io.lotwheel.floor.internal.RunListSummary;
import io.lotwheel.floor.internal.RunLists;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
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

@Path("/v1/lines")
@Tag(name = "Run lists")
public class LineFloorResource {
    private final RunLists lists;
    private final RunListDrafts drafts;
    private final FloorStatuses statuses;
    private final CurrentActor current;

    LineFloorResource(RunLists lists, RunListDrafts drafts, FloorStatuses statuses, CurrentActor current) {
        this.lists = lists;
        this.drafts = drafts;
        this.statuses = statuses;
        this.current = current;
    }

    @POST
    @Path("/{id}/run-lists")
    @ResponseStatus(201)
    @Operation(summary = "Make a run list from the latest count")
    public ListView makeRunList(@PathParam("id") long id, @Nullable RunListOrder order) {
        Actor actor = current.get();
        return ListView.of(lists.get(
                actor,
                drafts.make(actor, id, Objects.requireNonNullElse(order, RunListOrder.DEFAULT))
                        .id()));
    }

    @GET
    @Path("/{id}/run-lists")
    @Operation(summary = "List a line's run lists, newest first")
    public Page<RunListSummary> runLists(@PathParam("id") long id, @BeanParam PagingParams paging) {
        return lists.list(current.get(), id, paging.paging());
    }

    @GET
    @Path("/{id}/run-lists/preview")
    @Operation(summary = "The run list that the latest count would give; nothing is saved")
    public RunListDrafts.Preview previewRunList(@PathParam("id") long id) {
        return drafts.preview(current.get(), id);
    }

    @GET
    @Path("/{id}/floor-status")
    @Operation(summary = "What runs out if a line keeps to its runs")
    public FloorStatus floorStatus(@PathParam("id") long id) {
        return statuses.of(current.get(), id);
    }
}
