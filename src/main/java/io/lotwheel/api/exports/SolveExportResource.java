package io.lotwheel.api.exports;

import static io.lotwheel.api.exports.FormatParams.response;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.exports.Exports;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1")
@Tag(name = "Files")
public class SolveExportResource {
    private final Exports exports;
    private final CurrentActor current;

    SolveExportResource(Exports exports, CurrentActor current) {
        this.exports = exports;
        this.current = current;
    }

    @GET
    @Path("/solves/{id}/export")
    @Operation(summary = "A comparison of strategies as xlsx or csv")
    public Response exportStrategies(@PathParam("id") long id, @BeanParam FormatParams format) {
        return response(exports.strategies(current.get(), id, format.tables()));
    }
}
