package io.lotwheel.api.stock;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.api.imports.SheetParameters;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.recovery.FeasibleRegion;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.sheets.StockSheet;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.CountSummary;
import io.lotwheel.stock.Standings;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
import io.lotwheel.stock.StockStanding;
import io.lotwheel.stock.StockWarning;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1")
@Tag(name = "Stock and recovery")
public class StockResource {
    private final StockCounts counts;
    private final Standings standings;
    private final Revisions revisions;
    private final CurrentActor current;

    public record NewCount(
            @Nullable Map<String, Double> stock,
            @Nullable Map<String, Double> target,
            @Nullable String setUpFor,
            @Nullable Double downDays,
            @Nullable Instant countedAt,
            @Nullable String note) {}

    /** A count, with the days of cover of each product that had demand when it was entered. */
    public record CountView(@JsonUnwrapped StockCount count, Map<String, Double> coverDays) {}

    public record Warnings(List<StockWarning> items) {}

    StockResource(StockCounts counts, Standings standings, Revisions revisions, CurrentActor current) {
        this.counts = counts;
        this.standings = standings;
        this.revisions = revisions;
        this.current = current;
    }

    @POST
    @Path("/lines/{id}/stock-counts")
    @ResponseStatus(201)
    @Operation(summary = "Enter a stock count")
    public CountView add(@PathParam("id") long id, @Nullable NewCount body) {
        Actor actor = current.get();
        StockCounts.requireScheduler(actor, id);
        NewCount count = Required.body(body);
        return view(counts.add(
                actor,
                id,
                new CountEntry(
                        Required.field("stock", count.stock()),
                        Objects.requireNonNullElse(count.target(), Map.of()),
                        Required.field("setUpFor", count.setUpFor()),
                        Objects.requireNonNullElse(count.downDays(), 0.0),
                        count.countedAt(),
                        count.note())));
    }

    @POST
    @Path("/lines/{id}/stock-counts/import")
    @ResponseStatus(201)
    @Operation(summary = "Enter a stock count from a CSV, TSV or XLSX file")
    public CountView importFile(
            @PathParam("id") long id,
            @QueryParam("filename") @Nullable String filename,
            @QueryParam("setUpFor") @Nullable String setUpFor,
            @QueryParam("downDays") @Nullable Double downDays,
            @QueryParam("countedAt") @Nullable Instant countedAt,
            @QueryParam("note") @Nullable String note,
            @Context UriInfo uri,
            InputStream body)
            throws IOException {
        Actor actor = current.get();
        StockCounts.requireScheduler(actor, id);
        SheetFile file = SheetFile.read(Objects.toString(filename, ""), body);
        SheetParameters.refuseOthers(uri, "filename", "setUpFor", "downDays", "countedAt", "note");
        MasterData data = revisions.current(actor, id).data();
        StockSheet.Figures figures = StockSheet.read(
                        file, SheetParameters.options(uri), data.workingTime(), data.line())
                .orRefuse();
        return view(counts.add(
                actor,
                id,
                new CountEntry(
                        figures.stock(),
                        figures.target(),
                        parameter("setUpFor", setUpFor),
                        Objects.requireNonNullElse(downDays, 0.0),
                        countedAt,
                        note)));
    }

    @GET
    @Path("/lines/{id}/stock-counts")
    @Operation(summary = "List a line's stock counts, newest first")
    public Page<CountSummary> list(@PathParam("id") long id, @BeanParam PagingParams paging) {
        return counts.list(current.get(), id, paging.paging());
    }

    @GET
    @Path("/stock-counts/{id}")
    @Operation(summary = "Read a stock count")
    public CountView get(@PathParam("id") long id) {
        return view(counts.get(current.get(), id));
    }

    @GET
    @Path("/stock-counts/{id}/standing")
    @Operation(summary = "Say whether a count is inside the feasible region, and how much breakdown it absorbs")
    public StockStanding standing(@PathParam("id") long id) {
        return standings.of(current.get(), id);
    }

    @GET
    @Path("/stock-counts/{id}/region")
    @Operation(summary = "Trace the feasible region for two products, with the others' stock as counted")
    public FeasibleRegion.Slice region(
            @PathParam("id") long id, @QueryParam("x") @Nullable String x, @QueryParam("y") @Nullable String y) {
        return standings.slice(current.get(), id, parameter("x", x), parameter("y", y));
    }

    @GET
    @Path("/stock-warnings")
    @Operation(summary = "List the lines whose latest count is outside the feasible region or near its edge")
    public Warnings warnings() {
        return new Warnings(standings.warnings(current.get()));
    }

    private CountView view(StockCount count) {
        return new CountView(
                count,
                count.coverDays(
                        revisions.stored(count.lineId(), count.revision()).line()));
    }

    private static String parameter(String name, @Nullable String product) {
        if (product == null) {
            throw Refusal.badInput("The query parameter " + name + " is missing. It takes a product's code.");
        }
        return product;
    }
}
