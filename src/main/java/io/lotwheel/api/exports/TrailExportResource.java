package io.lotwheel.api.exports;

import static io.lotwheel.api.exports.FormatParams.response;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.audit.AuditParams;
import io.lotwheel.catalog.internal.ProductFinder;
import io.lotwheel.exports.Exports;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/audit")
@Tag(name = "Files")
public class TrailExportResource {
    private final Exports exports;
    private final CurrentActor current;
    private final ProductFinder products;

    TrailExportResource(Exports exports, CurrentActor current, ProductFinder products) {
        this.products = products;
        this.exports = exports;
        this.current = current;
    }

    @GET
    @Path("/export")
    @Operation(summary = "Every event that the filter lets through, newest first, as xlsx or csv")
    public Response exportTrail(@BeanParam AuditParams filter, @BeanParam FormatParams format) {
        return response(exports.trail(
                current.get(), products.narrowed(current.get(), filter.filter(), filter.find), format.tables()));
    }
}
