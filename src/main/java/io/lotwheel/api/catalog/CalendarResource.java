package io.lotwheel.api.catalog;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.Required;
import io.lotwheel.catalog.CalendarRow;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.calendar.WorkCalendar;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "Calendars")
public class CalendarResource {
    private final Revisions revisions;
    private final CurrentActor current;

    public record CalendarView(int revision, @Nullable CalendarRow calendar) {}

    public record CalendarEdit(
            @Nullable Integer baseRevision,
            @Nullable CalendarRow calendar,
            @Nullable String reason,
            boolean merge) {}

    CalendarResource(Revisions revisions, CurrentActor current) {
        this.revisions = revisions;
        this.current = current;
    }

    @GET
    @Path("/{id}/calendar")
    @Operation(summary = "The line's shifts and closures")
    public CalendarView calendar(@PathParam("id") long id) {
        Revision revision = revisions.current(current.get(), id);
        WorkCalendar calendar = revision.data().calendar();
        return new CalendarView(revision.number(), calendar == null ? null : CalendarRow.of(calendar));
    }

    @PUT
    @Path("/{id}/calendar")
    @Operation(summary = "Replace the calendar, as a new revision")
    public SavedView saveCalendar(@PathParam("id") long id, @Nullable CalendarEdit body) {
        CalendarEdit edit = Required.body(body);
        return SavedView.of(revisions.edit(
                current.get(),
                id,
                Required.field("baseRevision", edit.baseRevision()),
                data -> data.withCalendar(
                        Required.field("calendar", edit.calendar()).toCalendar()),
                edit.reason(),
                edit.merge()));
    }
}
