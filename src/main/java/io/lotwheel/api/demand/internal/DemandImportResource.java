package io.lotwheel.api.demand.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.imports.SheetParameters;
import io.lotwheel.demand.internal.DemandEntry;
import io.lotwheel.demand.internal.DemandImports;
import io.lotwheel.demand.internal.DemandJournal;
import io.lotwheel.demand.internal.DemandPreview;
import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.table.internal.DatedFile;
import io.lotwheel.demand.table.internal.Period;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.kernel.Actor;
import io.lotwheel.sheets.Layout;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "Demand")
@Consumes(MediaType.WILDCARD)
@Produces(MediaType.APPLICATION_JSON)
public class DemandImportResource {
    private static final String HOW =
            "The body is the file's bytes, 500 MB at most. A 422 lists the errors, and every open"
                    + " question with the query parameter that settles it: sheet, encoding, delimiter, decimal, dates, headerRow,"
                    + " column, skipRows, period, year, sign, only or factor.";

    private final DemandImports imports;
    private final CurrentActor current;

    /** The query parameters of an import, beside those that settle how the file is read. */
    public static class DatedParams {
        @QueryParam("filename")
        public @Nullable String filename;

        @QueryParam("dryRun")
        public boolean dryRun;

        @QueryParam("reason")
        public @Nullable String reason;
    }

    /**
     * What was understood.
     *
     * @param entryId null after a dry run, and if the line had all of these figures already
     * @param replacedDays how many of the file's days earlier imports cover too
     */
    public record DatedImportDocument(
            boolean dryRun,
            boolean changed,
            @Nullable Long entryId,
            Period period,
            long rows,
            List<DateRange> covered,
            int replacedDays,
            List<DemandPreview.ProductSum> products,
            List<Problem> warnings,
            List<String> notes,
            Layout layout) {}

    DemandImportResource(DemandImports imports, CurrentActor current) {
        this.imports = imports;
        this.current = current;
    }

    @POST
    @Path("/{id}/history/import")
    @Operation(summary = "Add dated sales to a line's history", description = HOW)
    public DatedImportDocument history(
            @PathParam("id") long id, @BeanParam DatedParams params, @Context UriInfo uri, InputStream body)
            throws IOException {
        return run(id, Subject.HISTORY, params, uri, body);
    }

    @POST
    @Path("/{id}/forecast/import")
    @Operation(summary = "Add to a line's forecast", description = HOW)
    public DatedImportDocument forecast(
            @PathParam("id") long id, @BeanParam DatedParams params, @Context UriInfo uri, InputStream body)
            throws IOException {
        return run(id, Subject.FORECAST, params, uri, body);
    }

    @POST
    @Path("/{id}/orders/import")
    @Operation(summary = "Replace a line's open orders", description = HOW)
    public DatedImportDocument orders(
            @PathParam("id") long id, @BeanParam DatedParams params, @Context UriInfo uri, InputStream body)
            throws IOException {
        return run(id, Subject.ORDERS, params, uri, body);
    }

    @POST
    @Path("/{id}/production/import")
    @Operation(summary = "Add records of what a line made", description = HOW)
    public DatedImportDocument production(
            @PathParam("id") long id, @BeanParam DatedParams params, @Context UriInfo uri, InputStream body)
            throws IOException {
        return run(id, Subject.PRODUCTION, params, uri, body);
    }

    private DatedImportDocument run(long lineId, Subject subject, DatedParams params, UriInfo uri, InputStream body)
            throws IOException {
        Actor actor = current.get();
        DemandJournal.requireImporter(actor, lineId, subject);
        SheetParameters.refuseOthers(uri, "filename", "dryRun", "reason");
        ReadOptions options = SheetParameters.options(uri);
        try (DatedFile file = DatedFile.receive(Objects.toString(params.filename, ""), body)) {
            Reading<DemandPreview> reading = imports.preview(actor, lineId, subject, file, options, share -> {});
            DemandPreview preview = reading.orRefuse();
            Optional<DemandEntry> entry =
                    params.dryRun ? Optional.empty() : imports.confirm(actor, preview, params.reason);
            return new DatedImportDocument(
                    params.dryRun,
                    params.dryRun ? preview.changes() : entry.isPresent(),
                    entry.map(DemandEntry::id).orElse(null),
                    preview.table().period(),
                    preview.table().rows(),
                    preview.table().quantities().covered(),
                    preview.replacedDays(),
                    preview.products(),
                    reading.warnings(),
                    reading.notes(),
                    reading.layout());
        }
    }
}
