package io.lotwheel.api.stock;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.Required;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.recovery.FeasibleRegion;
import io.lotwheel.stock.Standings;
import io.lotwheel.stock.StockCounts;
import io.lotwheel.stock.StockStanding;
import io.lotwheel.stock.StockWarning;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1")
@Tag(name = "Stock and recovery")
public class StockResource {
    private final StockCounts counts;
    private final Standings standings;
    private final Revisions revisions;
    private final CurrentActor current;

    public record Warnings(List<StockWarning> items) {}

    StockResource(StockCounts counts, Standings standings, Revisions revisions, CurrentActor current) {
        this.counts = counts;
        this.standings = standings;
        this.revisions = revisions;
        this.current = current;
    }

    @GET
    @Path("/stock-counts/{id}")
    @Operation(summary = "Read a stock count")
    public CountView get(@PathParam("id") long id) {
        return CountView.of(current.get(), counts.get(current.get(), id), revisions);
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
        return standings.slice(current.get(), id, Required.field("x", x), Required.field("y", y));
    }

    @GET
    @Path("/stock-warnings")
    @Operation(summary = "List the lines whose latest count is outside the feasible region or near its edge")
    public Warnings warnings() {
        return new Warnings(standings.warnings(current.get()));
    }
}
