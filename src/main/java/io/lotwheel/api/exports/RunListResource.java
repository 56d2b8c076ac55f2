package io.lotwheel.api.exports;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.floor.internal.ReaderParams;
import io.lotwheel.calendar.DatedRun;
import io.lotwheel.calendar.DatedRuns;
import io.lotwheel.calendar.Floor;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.exports.RunListFiles;
import io.lotwheel.floor.internal.DatedShortage;
import io.lotwheel.floor.internal.FloorRuns;
import io.lotwheel.floor.internal.FloorSchedule;
import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.floor.internal.FloorStatuses;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "Calendars")
public class RunListResource {
    private final FloorSchedule floor;
    private final FloorStatuses statuses;
    private final Clock clock;
    private final Floor calendars;
    private final Catalog catalog;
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

    /**
     * What the floor is to run.
     *
     * @param runListId the released list that the runs are of, if any
     * @param countedAt the count from which the shortages are projected; with none, nothing is known of them
     */
    public record RunListView(
            long planId,
            String zone,
            Instant dayZero,
            boolean working,
            List<DatedRun> items,
            Map<String, Double> extraStock,
            List<String> notes,
            @Nullable Long runListId,
            @Nullable Instant countedAt,
            List<DatedShortage> shortages) {

        public RunListView(
                long planId,
                String zone,
                Instant dayZero,
                boolean working,
                List<DatedRun> items,
                Map<String, Double> extraStock,
                List<String> notes) {
            this(planId, zone, dayZero, working, items, extraStock, notes, null, null, List.of());
        }
    }

    RunListResource(
            FloorSchedule floor,
            FloorStatuses statuses,
            Clock clock,
            Floor calendars,
            Catalog catalog,
            CurrentActor current) {
        this.calendars = calendars;
        this.catalog = catalog;
        this.statuses = statuses;
        this.clock = clock;
        this.floor = floor;
        this.current = current;
    }

    @GET
    @Path("/{id}/runs")
    @Operation(summary = "What the floor is to run, with dates and times, and what would then run out")
    public RunListView datedRuns(@BeanParam Period period) {
        FloorRuns runs = runs(period);
        DatedRuns list = DatedRuns.of(runs);
        FloorStatus status = status(period, runs);
        return new RunListView(
                list.plan().id(),
                list.zone().getId(),
                list.dayZero(),
                list.working(),
                list.runs(),
                list.extraStock(),
                list.notes(),
                status.runListId(),
                status.kind() == FloorStatus.Kind.RECOUNT ? null : status.countedAt(),
                status.shortages());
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
        return FormatParams.response(RunListFiles.calendar(
                catalog.line(current.get(), period.lineId).name(),
                calendars.calendarFile(current.get(), period.lineId, period.from, period.days, period.wholePacks)));
    }

    @GET
    @Path("/{id}/runs/planned-orders")
    @Operation(summary = "The dated runs as planned orders in whole units, as xlsx or csv")
    public Response exportPlannedOrders(
            @BeanParam Period period, @BeanParam FormatParams format, @BeanParam ReaderParams reader) {
        return FormatParams.response(RunListFiles.plannedOrders(runs(period), format.tables(), reader.locale()));
    }

    @GET
    @Path("/{id}/runs.pdf")
    @Operation(summary = "The dated runs to print, by day and shift")
    public Response printDatedRuns(@BeanParam Period period, @BeanParam ReaderParams reader) {
        FloorRuns runs = runs(period);
        return FormatParams.response(
                RunListFiles.printout(runs, status(period, runs), reader.locale(), clock.instant()));
    }

    private FloorStatus status(Period period, FloorRuns runs) {
        return statuses.during(
                current.get(),
                period.lineId,
                runs.from(),
                runs.from().plus(Duration.ofDays(period.days)),
                period.wholePacks);
    }

    private DatedRuns list(Period period) {
        return DatedRuns.of(runs(period));
    }

    private FloorRuns runs(Period period) {
        return floor.during(current.get(), period.lineId, period.from, period.days, period.wholePacks);
    }
}
