package io.lotwheel.api.stock;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.api.imports.SheetParameters;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.imports.internal.StockImports;
import io.lotwheel.imports.internal.StockPreview;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.CountSummary;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.ZoneOffset;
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
    private final StockImports imports;
    private final CurrentActor current;

    public record NewCount(
            @Nullable Map<String, Double> stock,
            @Nullable Map<String, Double> target,
            @Nullable String setUpFor,
            @Nullable Double downDays,
            @Nullable Instant countedAt,
            @Nullable String note) {}

    LineStockResource(StockCounts counts, Revisions revisions, StockImports imports, CurrentActor current) {
        this.counts = counts;
        this.revisions = revisions;
        this.imports = imports;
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

    /**
     * Enters a count from a file.
     *
     * @deprecated the route now also tells how the file was read, and has a dry run
     */
    @Deprecated
    public CountView importFile(
            long id,
            @Nullable String filename,
            @Nullable String setUpFor,
            @Nullable Double downDays,
            @Nullable Instant countedAt,
            @Nullable String note,
            UriInfo uri,
            InputStream body)
            throws IOException {
        Actor actor = current.get();
        StockPreview preview = imports.preview(
                        actor,
                        id,
                        SheetFile.read(Objects.toString(filename, ""), body),
                        SheetParameters.options(uri),
                        ZoneOffset.UTC)
                .orRefuse();
        return view(imports.confirm(
                actor,
                preview,
                preview.entry(
                        Required.field("setUpFor", setUpFor),
                        Objects.requireNonNullElse(downDays, 0.0),
                        countedAt,
                        note)));
    }

    @GET
    @Operation(summary = "List a line's stock counts, newest first")
    public Page<CountSummary> list(@PathParam("id") long id, @BeanParam PagingParams paging) {
        return counts.list(current.get(), id, paging.paging());
    }

    private CountView view(StockCount count) {
        return CountView.of(current.get(), count, revisions);
    }
}
