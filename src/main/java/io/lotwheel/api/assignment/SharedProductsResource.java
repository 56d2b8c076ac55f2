package io.lotwheel.api.assignment;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.assignment.Capabilities;
import io.lotwheel.assignment.Capabilities.Capability;
import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Page;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/shared-products")
@Tag(name = "Several lines")
public class SharedProductsResource {
    private final Capabilities capabilities;
    private final CurrentActor current;

    /** The rate and the setup are those on the line that could make the product, in its working days. */
    public record SharedProductBody(
            @Nullable String product,
            @Nullable Long fromLineId,
            @Nullable Long toLineId,
            @Nullable Double ratePerDay,
            @Nullable Double setupDays,
            @Nullable Double setupCost) {}

    public record SharedProductRevision(long lineId, int revision) {}

    SharedProductsResource(Capabilities capabilities, CurrentActor current) {
        this.capabilities = capabilities;
        this.current = current;
    }

    @GET
    @Operation(summary = "List the products that more than one line can make")
    public Page<Capability> list(@BeanParam PagingParams paging) {
        return paging.paging().read(capabilities.list(current.get()));
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "List one line's product on another with zero demand, in a new revision")
    public SharedProductRevision add(@Nullable SharedProductBody given) {
        SharedProductBody body = Required.body(given);
        Revision revision = capabilities.add(
                current.get(),
                Required.field("toLineId", body.toLineId()),
                Required.field("product", body.product()),
                Required.field("fromLineId", body.fromLineId()),
                Required.field("ratePerDay", body.ratePerDay()),
                new Setup(
                        Required.field("setupDays", body.setupDays()), Required.field("setupCost", body.setupCost())));
        return new SharedProductRevision(revision.lineId(), revision.number());
    }
}
