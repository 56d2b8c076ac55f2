package io.lotwheel.api.calendar.internal;

import io.lotwheel.api.internal.SecretInAddress;
import io.lotwheel.calendar.RunCalendar;
import io.lotwheel.calendar.feed.internal.Subscriptions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/feeds")
@Tag(name = "Calendars")
public class FeedResource {
    private final Subscriptions subscriptions;

    FeedResource(Subscriptions subscriptions) {
        this.subscriptions = subscriptions;
    }

    @GET
    @Path("/{secret}/runs.ics")
    @SecretInAddress
    @SecurityRequirements
    @Operation(summary = "A line's next four weeks, for a calendar program that has subscribed; it needs no login")
    public Response calendarFeed(@PathParam("secret") String secret) {
        return Response.ok(subscriptions.read(secret), RunCalendar.MEDIA_TYPE).build();
    }
}
