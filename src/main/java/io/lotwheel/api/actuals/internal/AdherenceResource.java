package io.lotwheel.api.actuals.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.adherence.internal.Adherence;
import io.lotwheel.adherence.internal.AdherenceReport;
import io.lotwheel.adherence.internal.Feeds;
import io.lotwheel.adherence.internal.QuietFeed;
import io.lotwheel.adherence.internal.ReplanAdvice;
import io.lotwheel.adherence.internal.Replanning;
import io.lotwheel.api.imports.SheetParameters;
import io.lotwheel.kernel.Actor;
import io.lotwheel.planning.solves.SolveStatus;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.stock.StockCounts;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "What happened")
public class AdherenceResource {
    private final Adherence adherence;
    private final Replanning replanning;
    private final Feeds feeds;
    private final CurrentActor current;

    public record QuietFeeds(List<QuietFeed> items) {}

    AdherenceResource(Adherence adherence, Replanning replanning, Feeds feeds, CurrentActor current) {
        this.adherence = adherence;
        this.replanning = replanning;
        this.feeds = feeds;
        this.current = current;
    }

    @GET
    @Path("/{id}/adherence")
    @Operation(summary = "Set what a line did beside what its plan promised, by week")
    public AdherenceReport adherence(@PathParam("id") long id, @QueryParam("weeks") @Nullable Integer weeks) {
        return adherence.report(current.get(), id, Objects.requireNonNullElse(weeks, Adherence.USUAL_WEEKS));
    }

    @GET
    @Path("/{id}/replanning")
    @Operation(summary = "Ask the rules whether the line should be planned again")
    public ReplanAdvice replanAdvice(@PathParam("id") long id) {
        return replanning.advice(current.get(), id);
    }

    @POST
    @Path("/{id}/replanning")
    @ResponseStatus(202)
    @Operation(summary = "Save the measured figures as a revision, and solve it")
    public SolveStatus planAgain(@PathParam("id") long id) {
        return replanning.draft(current.get(), id);
    }

    @GET
    @Path("/{id}/quiet-feeds")
    @Operation(summary = "List the tables that used to arrive daily and have stopped")
    public QuietFeeds quietFeeds(@PathParam("id") long id) {
        return new QuietFeeds(feeds.quiet(current.get(), id));
    }

    @POST
    @Path("/{id}/stock-feed/import")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Enter a stock count from a file, unless that file was sent before")
    public Feeds.Delivery feedStock(
            @PathParam("id") long id,
            @QueryParam("filename") @Nullable String filename,
            @QueryParam("setUpFor") @Nullable String setUpFor,
            @QueryParam("writtenAt") @Nullable Instant writtenAt,
            @Context UriInfo uri,
            InputStream body)
            throws IOException {
        Actor actor = current.get();
        StockCounts.requireScheduler(actor, id);
        SheetFile file = SheetFile.read(Objects.toString(filename, ""), body);
        SheetParameters.refuseOthers(uri, "filename", "setUpFor", "writtenAt");
        return feeds.stock(actor, id, file, SheetParameters.options(uri), setUpFor, writtenAt);
    }
}
