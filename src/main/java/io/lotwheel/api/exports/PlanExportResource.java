package io.lotwheel.api.exports;

import static io.lotwheel.api.exports.FormatParams.response;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.exports.Exports;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.ZoneOffset;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/plans")
@Tag(name = "Files")
public class PlanExportResource {
    private final Exports exports;
    private final CurrentActor current;

    PlanExportResource(Exports exports, CurrentActor current) {
        this.exports = exports;
        this.current = current;
    }

    @GET
    @Path("/{id}/export")
    @Operation(summary = "A plan as xlsx, csv or pdf; table picks one of runs, products, summary and approvals")
    public Response exportPlan(
            @PathParam("id") long id, @QueryParam("table") @Nullable String table, @BeanParam FormatParams format) {
        return response(
                format.format.equalsIgnoreCase("pdf")
                        ? exports.printedPlan(current.get(), id, ZoneOffset.UTC)
                        : exports.plan(current.get(), id, new Exports.Form(format.tables(), table)));
    }

    @GET
    @Path("/{id}/compare/{other}/export")
    @Operation(summary = "A comparison of two plans as xlsx or csv; table picks one of products, summary and changes")
    public Response exportComparison(
            @PathParam("id") long id,
            @PathParam("other") long other,
            @QueryParam("table") @Nullable String table,
            @BeanParam FormatParams format) {
        return response(exports.comparison(current.get(), id, other, new Exports.Form(format.tables(), table)));
    }
}
