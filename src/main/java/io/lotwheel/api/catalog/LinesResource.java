package io.lotwheel.api.catalog;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.WorkingTime;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "Lines")
public class LinesResource {
    private final Catalog catalog;
    private final CurrentActor current;

    public record NewLine(
            @Nullable String name,
            @Nullable String currency,
            @Nullable WorkingTime workingTime) {}

    public record LineLabel(@Nullable String name, @Nullable String currency) {}

    LinesResource(Catalog catalog, CurrentActor current) {
        this.catalog = catalog;
        this.current = current;
    }

    @GET
    @Operation(summary = "List the lines, by name")
    public Page<LineSummary> list(@BeanParam PagingParams paging) {
        return catalog.lines(current.get(), paging.paging());
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Create a line with no products")
    public LineSummary create(@Nullable NewLine body) {
        NewLine line = Required.body(body);
        return catalog.create(
                current.get(),
                line.name(),
                line.currency(),
                Objects.requireNonNullElse(line.workingTime(), WorkingTime.DEFAULT));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a line")
    public LineSummary get(@PathParam("id") long id) {
        return catalog.line(current.get(), id);
    }

    @PUT
    @Path("/{id}")
    @Operation(summary = "Set a line's name and currency label")
    public LineSummary rename(@PathParam("id") long id, @Nullable LineLabel body) {
        LineLabel label = Required.body(body);
        return catalog.rename(current.get(), id, label.name(), label.currency());
    }
}
