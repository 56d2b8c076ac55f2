package io.lotwheel.api.tidying.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.api.catalog.SavedView;
import io.lotwheel.approval.Tidying;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.kernel.Page;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "Tidying up")
public class ArchiveResource {
    public record ArchiveReason(@Nullable String reason) {}

    /** The base is the line's latest revision as the caller knows it. */
    public record Restoration(
            @Nullable Integer baseRevision, @Nullable String reason) {}

    private final Tidying tidying;
    private final Catalog catalog;
    private final Revisions revisions;
    private final CurrentActor current;

    ArchiveResource(Tidying tidying, Catalog catalog, Revisions revisions, CurrentActor current) {
        this.tidying = tidying;
        this.catalog = catalog;
        this.revisions = revisions;
        this.current = current;
    }

    @GET
    @Path("/archived")
    @Operation(summary = "List the archived lines, by name")
    public Page<LineSummary> archivedLines(@BeanParam PagingParams paging) {
        return paging.paging().read(catalog.archivedLines(current.get()));
    }

    @POST
    @Path("/{id}/archive")
    @Operation(summary = "Take a line out of the lists and close it to changes")
    public LineSummary archiveLine(@PathParam("id") long id, @Nullable ArchiveReason body) {
        return tidying.archive(current.get(), id, body == null ? null : body.reason());
    }

    @POST
    @Path("/{id}/reopen")
    @Operation(summary = "Bring an archived line back into use")
    public LineSummary reopenLine(@PathParam("id") long id, @Nullable ArchiveReason body) {
        return catalog.setArchived(current.get(), id, false, body == null ? null : body.reason());
    }

    @POST
    @Path("/{id}/revisions/{number}/restore")
    @Operation(summary = "Make an old revision's data the next revision")
    public SavedView restoreRevision(
            @PathParam("id") long id, @PathParam("number") int number, @Nullable Restoration body) {
        Restoration restoration = Required.body(body);
        return SavedView.of(revisions.restore(
                current.get(),
                id,
                number,
                Required.field("baseRevision", restoration.baseRevision()),
                restoration.reason()));
    }
}
