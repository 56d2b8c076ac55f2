package io.lotwheel.api.exports;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.calendar.DatedRun;
import io.lotwheel.calendar.DatedRuns;
import io.lotwheel.calendar.Floor;
import io.lotwheel.exports.RunListFiles;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "Calendars")
public class RunListResource {
    private final Floor floor;
    private final CurrentActor current;

    /** Which stretch of which line to list. */
    public static class Period {
        @PathParam("id")
        public long lineId;

        @QueryParam("from")
        public @Nullable Instant from;

        @QueryParam("days")
        @DefaultValue("" + Floor.DEFAULT_DAYS)
        public int days;

        @QueryParam("wholePacks")
        @DefaultValue("true")
        public boolean wholePacks;
    }

    public record RunListView(
            long planId,
            String zone,
            Instant dayZero,
            boolean working,
            List<DatedRun> items,
            Map<String, Double> extraStock,
            List<String> notes) {}

    RunListResource(Floor floor, CurrentActor current) {
        this.floor = floor;
        this.current = current;
    }

    @GET
    @Path("/{id}/runs")
    @Operation(summary = "The plan in force as runs with dates and times")
    public RunListView datedRuns(@BeanParam Period period) {
        DatedRuns list = list(period);
        return new RunListView(
                list.plan().id(),
                list.zone().getId(),
                list.dayZero(),
                list.working(),
                list.runs(),
                list.extraStock(),
                list.notes());
    }

    @GET
    @Path("/{id}/runs/export")
    @Operation(summary = "The dated runs as xlsx or csv")
    public Response exportDatedRuns(@BeanParam Period period, @BeanParam FormatParams format) {
        return FormatParams.response(RunListFiles.tables(list(period), format.tables()));
    }

    @GET
    @Path("/{id}/runs.ics")
    @Operation(summary = "The dated runs as an iCalendar file")
    public Response datedRunsAsCalendar(@BeanParam Period period) {
        return FormatParams.response(RunListFiles.calendar(list(period)));
    }

    private DatedRuns list(Period period) {
        return floor.during(current.get(), period.lineId, period.from, period.days, period.wholePacks);
    }
}
