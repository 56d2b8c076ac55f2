package io.lotwheel.api.calendar.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.calendar.feed.internal.Subscriptions;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "Calendars")
public class SubscriptionResource {
    /** Without days, the address works until it is revoked. */
    public record NewSubscription(@Nullable Integer days) {}

    private final Subscriptions subscriptions;
    private final CurrentActor current;

    SubscriptionResource(Subscriptions subscriptions, CurrentActor current) {
        this.subscriptions = subscriptions;
        this.current = current;
    }

    @POST
    @Path("/{id}/calendar-subscriptions")
    @ResponseStatus(201)
    @Operation(summary = "Make a secret address for a calendar program; it is shown only in this answer")
    public Subscriptions.Subscription subscribe(
            @PathParam("id") long id, @Context UriInfo uri, @Nullable NewSubscription body) {
        return subscriptions.add(current.get(), id, body == null ? null : body.days(), uri.getBaseUri());
    }
}
