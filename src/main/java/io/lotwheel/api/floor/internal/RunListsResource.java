package io.lotwheel.api.floor.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.floor.internal.FloorStatuses;
import io.lotwheel.floor.internal.Releases;
import io.lotwheel.floor.internal.RunEdit;
import io.lotwheel.floor.internal.RunListDetail;
import io.lotwheel.floor.internal.RunListDrafts;
import io.lotwheel.floor.internal.RunListState;
import io.lotwheel.floor.internal.RunListSummary;
import io.lotwheel.floor.internal.RunLists;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1")
@Tag(name = "Run lists")
public class RunListsResource {
    private final RunLists lists;
    private final RunListDrafts drafts;
    private final Releases releases;
    private final FloorStatuses statuses;
    private final CurrentActor current;

    /** Each product's projected stock, as the corners of a broken line. */
    public record StockView(Map<String, List<Corner>> products) {}

    public record Corner(Instant at, double stock) {}

    public record Comment(@Nullable String comment) {}

    public record Statuses(List<FloorStatus> items) {}

    public record Awaiting(List<RunListSummary> items) {}

    RunListsResource(
            RunLists lists, RunListDrafts drafts, Releases releases, FloorStatuses statuses, CurrentActor current) {
        this.lists = lists;
        this.drafts = drafts;
        this.releases = releases;
        this.statuses = statuses;
        this.current = current;
    }

    @GET
    @Path("/run-lists/{id}")
    @Operation(summary = "Read a run list")
    public ListView runList(@PathParam("id") long id) {
        return view(id);
    }

    @GET
    @Path("/run-lists/{id}/stock")
    @Operation(summary = "Each product's stock if the line keeps to a run list")
    public StockView runListStock(@PathParam("id") long id) {
        RunListDetail list = lists.get(current.get(), id);
        Map<String, List<Corner>> products = new LinkedHashMap<>();
        list.projection()
                .curves()
                .forEach((code, curve) -> products.put(
                        code,
                        curve.points().stream()
                                .map(point -> new Corner(list.time().endOf(point.day()), point.stock()))
                                .distinct()
                                .toList()));
        return new StockView(products);
    }

    @POST
    @Path("/run-lists/{id}/edits")
    @ResponseStatus(201)
    @Operation(summary = "Make a new run list from this one, with a run moved, resized, added or dropped")
    public ListView editRunList(@PathParam("id") long id, @Nullable RunEdit edit) {
        Actor actor = current.get();
        RunListDrafts.requireScheduler(actor, lists.summary(actor, id).lineId());
        return view(drafts.edit(actor, id, Required.body(edit)).id());
    }

    @POST
    @Path("/run-lists/{id}/release")
    @Operation(
            summary = "Release a run list to the floor",
            description = "The answer is 202 where the rules send it to a manager instead.")
    public RestResponse<ListView> releaseRunList(@PathParam("id") long id, @Nullable Comment body) {
        RunListSummary list = releases.release(current.get(), id, body == null ? null : body.comment());
        return RestResponse.status(
                list.state() == RunListState.RELEASED ? RestResponse.Status.OK : RestResponse.Status.ACCEPTED,
                view(id));
    }

    @POST
    @Path("/run-lists/{id}/reject")
    @Operation(summary = "Reject a run list that awaits a manager, with the reason as the comment")
    public ListView rejectRunList(@PathParam("id") long id, @Nullable Comment body) {
        return view(releases.reject(current.get(), id, body == null ? null : body.comment())
                .id());
    }

    @GET
    @Path("/inbox/run-lists")
    @Operation(summary = "List the run lists that await a manager")
    public Awaiting runListInbox() {
        return new Awaiting(lists.awaitingManager(current.get()));
    }

    @GET
    @Path("/history/run-lists")
    @Operation(summary = "List the run lists that were in force during a period")
    public Page<RunLists.InForce> releasedRunLists(
            @QueryParam("line") @Nullable Long line,
            @QueryParam("from") @Nullable Instant from,
            @QueryParam("to") @Nullable Instant to,
            @BeanParam PagingParams paging) {
        return lists.releasedDuring(current.get(), line, from, to, paging.paging());
    }

    @GET
    @Path("/floor-statuses")
    @Operation(summary = "What runs out on each line if it keeps to its runs")
    public Statuses floorStatuses() {
        return new Statuses(List.copyOf(statuses.all(current.get()).values()));
    }

    private ListView view(long id) {
        return ListView.of(lists.get(current.get(), id));
    }
}
