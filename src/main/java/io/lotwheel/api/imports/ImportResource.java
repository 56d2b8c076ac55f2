package io.lotwheel.api.imports;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.catalog.Change;
import io.lotwheel.catalog.Revision;
import io.lotwheel.imports.ImportOrder;
import io.lotwheel.imports.Imports;
import io.lotwheel.imports.Preview;
import io.lotwheel.kernel.Actor;
import io.lotwheel.sheets.Layout;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.sheets.SheetKind;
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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "Files")
@Consumes(MediaType.WILDCARD)
@Produces(MediaType.APPLICATION_JSON)
public class ImportResource {
    private static final String HOW =
            "The body is the file's bytes, under any content type. A 422 lists every error with its row and"
                    + " column, and every open question with the query parameter that settles it. Its remedies say how to ignore or replace"
                    + " a column that has errors.";

    private final Imports imports;
    private final CurrentActor current;

    /** The query parameters of an import, beside those that settle how the file is read. */
    public static class ImportParams {
        @QueryParam("filename")
        public @Nullable String filename;

        @QueryParam("dryRun")
        public boolean dryRun;

        @QueryParam("baseRevision")
        public @Nullable Integer baseRevision;

        @QueryParam("keepMissing")
        public boolean keepMissing;

        @QueryParam("reason")
        public @Nullable String reason;
    }

    /**
     * What was, or would be, added, changed and removed.
     *
     * @param revision the line's revision afterwards
     * @param baseRevision give it with the import after a dry run, so that a change in between is refused, not overwritten
     */
    public record ImportDocument(
            boolean dryRun,
            int revision,
            int baseRevision,
            List<String> added,
            List<String> changed,
            List<String> removed,
            List<Change> changes,
            List<Problem> warnings,
            List<String> notes,
            Layout layout) {}

    ImportResource(Imports imports, CurrentActor current) {
        this.imports = imports;
        this.current = current;
    }

    @POST
    @Path("/{id}/products/import")
    @Operation(summary = "Replace or update a line's products by those of a workbook or a CSV file", description = HOW)
    public ImportDocument products(
            @PathParam("id") long id, @BeanParam ImportParams params, @Context UriInfo uri, InputStream body)
            throws IOException {
        return run(id, order(SheetKind.PRODUCTS, params, uri, body), params);
    }

    @POST
    @Path("/{id}/changeovers/import")
    @Operation(summary = "Replace a line's changeovers by a file's list or matrix", description = HOW)
    public ImportDocument changeovers(
            @PathParam("id") long id, @BeanParam ImportParams params, @Context UriInfo uri, InputStream body)
            throws IOException {
        return run(id, order(SheetKind.CHANGEOVERS, params, uri, body), params);
    }

    @POST
    @Path("/{id}/changeover-rules/import")
    @Operation(summary = "Replace the changeover rules of the attributes in a file's list or matrix", description = HOW)
    public ImportDocument changeoverRules(
            @PathParam("id") long id, @BeanParam ImportParams params, @Context UriInfo uri, InputStream body)
            throws IOException {
        return changeovers(id, params, uri, body);
    }

    @POST
    @Path("/{id}/calendar/import")
    @Operation(summary = "Replace a line's calendar by a file's, or add a file's closures to it", description = HOW)
    public ImportDocument calendar(
            @PathParam("id") long id, @BeanParam ImportParams params, @Context UriInfo uri, InputStream body)
            throws IOException {
        return run(id, order(SheetKind.CALENDAR, params, uri, body), params);
    }

    private static ImportOrder order(SheetKind table, ImportParams params, UriInfo uri, InputStream body)
            throws IOException {
        SheetFile file = SheetFile.read(Objects.toString(params.filename, ""), body);
        SheetParameters.refuseOthers(uri, "filename", "dryRun", "baseRevision", "keepMissing", "reason");
        return new ImportOrder(table, file, SheetParameters.options(uri), params.keepMissing, params.baseRevision);
    }

    private ImportDocument run(long lineId, ImportOrder order, ImportParams params) {
        Actor actor = current.get();
        Reading<Preview> reading = imports.preview(actor, lineId, order);
        Preview preview = reading.orRefuse();
        Revision revision = params.dryRun ? preview.base() : imports.confirm(actor, preview, params.reason);
        return new ImportDocument(
                params.dryRun,
                revision.number(),
                preview.base().number(),
                preview.items(Change.Kind.ADDED),
                preview.items(Change.Kind.CHANGED),
                preview.items(Change.Kind.REMOVED),
                preview.diff().changes(),
                reading.warnings(),
                reading.notes(),
                reading.layout());
    }
}
