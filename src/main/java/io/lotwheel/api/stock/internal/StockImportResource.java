package io.lotwheel.api.stock.internal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.Required;
import io.lotwheel.api.imports.SheetParameters;
import io.lotwheel.api.stock.CountView;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.imports.internal.StockImports;
import io.lotwheel.imports.internal.StockPreview;
import io.lotwheel.kernel.Actor;
import io.lotwheel.sheets.Layout;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines/{id}/stock-counts/import")
@Tag(name = "Stock and recovery")
public class StockImportResource {

    private final StockImports imports;
    private final Revisions revisions;
    private final CurrentActor current;

    /**
     * The count that was, or would be, entered, and how its file was read.
     *
     * @param changed the products whose stock differs from the last count's
     */
    public record ImportedCount(
            @JsonUnwrapped CountView count,
            boolean dryRun,
            List<String> changed,
            List<Problem> warnings,
            List<String> notes,
            Layout layout) {}

    /** A dry run creates nothing, so its status is that of the other imports. */
    public static class DryRunStatus {

        @ServerResponseFilter
        public void set(ContainerResponseContext response) {
            if (response.getEntity() instanceof ImportedCount answer && answer.dryRun()) {
                response.setStatus(200);
            }
        }
    }

    StockImportResource(StockImports imports, Revisions revisions, CurrentActor current) {
        this.imports = imports;
        this.revisions = revisions;
        this.current = current;
    }

    @POST
    @ResponseStatus(201)
    @Operation(
            summary = "Enter a stock count from a file",
            description =
                    "It takes the options of the other imports. With dryRun=true nothing is saved, and the status is 200.")
    public ImportedCount importFile(
            @PathParam("id") long id,
            @QueryParam("filename") @Nullable String filename,
            @QueryParam("setUpFor") @Nullable String setUpFor,
            @QueryParam("downDays") @Nullable Double downDays,
            @QueryParam("countedAt") @Nullable Instant countedAt,
            @QueryParam("note") @Nullable String note,
            @QueryParam("dryRun") @Nullable Boolean trial,
            @Context UriInfo uri,
            InputStream body)
            throws IOException {
        Actor actor = current.get();
        boolean dryRun = Boolean.TRUE.equals(trial);
        StockCounts.requireScheduler(actor, id);
        SheetFile file = SheetFile.read(Objects.toString(filename, ""), body);
        SheetParameters.refuseOthers(uri, "filename", "setUpFor", "downDays", "countedAt", "note", "dryRun");
        Reading<StockPreview> reading = imports.preview(actor, id, file, SheetParameters.options(uri), ZoneOffset.UTC);
        StockPreview preview = reading.orRefuse();
        CountEntry entry = preview.entry(
                Required.field("setUpFor", setUpFor), Objects.requireNonNullElse(downDays, 0.0), countedAt, note);
        StockCount count = dryRun ? imports.dryRun(actor, preview, entry) : imports.confirm(actor, preview, entry);
        return new ImportedCount(
                new CountView(
                        count,
                        count.coverDays(
                                revisions.get(actor, id, count.revision()).line())),
                dryRun,
                preview.changed(),
                reading.warnings(),
                reading.notes(),
                reading.layout());
    }
}
