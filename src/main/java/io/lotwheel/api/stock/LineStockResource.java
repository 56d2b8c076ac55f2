package io.lotwheel.api.stock;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.api.imports.SheetParameters;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.imports.Mappings;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.sheets.StockSheet;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.CountSummary;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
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
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines/{id}/stock-counts")
@Tag(name = "Stock and recovery")
public class LineStockResource {
    private final StockCounts counts;
    private final Revisions revisions;
    private final Mappings mappings;
    private final CurrentActor current;

    public record NewCount(
            @Nullable Map<String, Double> stock,
            @Nullable Map<String, Double> target,
            @Nullable String setUpFor,
            @Nullable Double downDays,
            @Nullable Instant countedAt,
            @Nullable String note) {}

    LineStockResource(StockCounts counts, Revisions revisions, Mappings mappings, CurrentActor current) {
        this.counts = counts;
        this.revisions = revisions;
        this.mappings = mappings;
        this.current = current;
    }

    @POST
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
    @Path("/import")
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
        Mappings.Mapped<StockSheet.Figures> read = mappings.read(
                        id,
                        SheetKind.STOCK,
                        SheetParameters.options(uri),
                        options -> StockSheet.read(file, options, data.workingTime(), data.line()))
                .orRefuse();
        StockSheet.Figures figures = read.value();
        StockCount count = counts.add(
                actor,
                id,
                new CountEntry(
                        figures.stock(),
                        figures.target(),
                        Required.field("setUpFor", setUpFor),
                        Objects.requireNonNullElse(downDays, 0.0),
                        countedAt,
                        note));
        mappings.remember(read);
        return view(count);
    }

    @GET
    @Operation(summary = "List a line's stock counts, newest first")
    public Page<CountSummary> list(@PathParam("id") long id, @BeanParam PagingParams paging) {
        return counts.list(current.get(), id, paging.paging());
    }

    private CountView view(StockCount count) {
        return CountView.of(count, revisions);
    }
}
