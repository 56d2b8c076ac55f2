package io.lotwheel.api.exports;

import static io.lotwheel.api.exports.FormatParams.response;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.exports.Exports;
import io.lotwheel.sheets.SheetKind;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "Files")
public class LineExportResource {
    private final Exports exports;
    private final CurrentActor current;

    LineExportResource(Exports exports, CurrentActor current) {
        this.exports = exports;
        this.current = current;
    }

    @GET
    @Path("/{id}/templates/{table}")
    @Operation(summary = "A template for products, changeovers, calendar or stock, as xlsx or csv")
    public Response template(
            @PathParam("id") long id, @PathParam("table") String table, @BeanParam FormatParams format) {
        return response(exports.template(current.get(), id, SheetKind.of(table), format.tables()));
    }

    @GET
    @Path("/{id}/products/export")
    @Operation(summary = "A line's products as xlsx or csv, which import again unchanged")
    public Response exportProducts(
            @PathParam("id") long id,
            @QueryParam("revision") @Nullable Integer revision,
            @BeanParam FormatParams format) {
        return response(exports.masterData(current.get(), id, revision, SheetKind.PRODUCTS, format.tables()));
    }

    @GET
    @Path("/{id}/changeovers/export")
    @Operation(summary = "A line's changeovers as xlsx or csv, which import again unchanged")
    public Response exportChangeovers(
            @PathParam("id") long id,
            @QueryParam("revision") @Nullable Integer revision,
            @BeanParam FormatParams format) {
        return response(exports.masterData(current.get(), id, revision, SheetKind.CHANGEOVERS, format.tables()));
    }

    @GET
    @Path("/{id}/calendar/export")
    @Operation(summary = "A line's calendar as xlsx or csv, which imports again unchanged")
    public Response exportCalendar(
            @PathParam("id") long id,
            @QueryParam("revision") @Nullable Integer revision,
            @BeanParam FormatParams format) {
        return response(exports.masterData(current.get(), id, revision, SheetKind.CALENDAR, format.tables()));
    }

    @GET
    @Path("/{id}/changeover-rules/export")
    @Operation(summary = "A line's changeover rules as xlsx or csv, which import again unchanged")
    public Response exportChangeoverRules(@PathParam("id") long id, @BeanParam FormatParams format) {
        return response(exports.changeoverRules(current.get(), id, format.tables()));
    }
}
