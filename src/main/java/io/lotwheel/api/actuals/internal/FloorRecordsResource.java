package io.lotwheel.api.actuals.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.actuals.internal.FloorEntry;
import io.lotwheel.actuals.internal.FloorRecord;
import io.lotwheel.actuals.internal.FloorRecords;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.floor.internal.FloorHistory;
import io.lotwheel.floor.internal.FloorLog;
import io.lotwheel.floor.internal.KnownStock;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Refusal;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "What happened")
public class FloorRecordsResource {
    private final FloorLog log;
    private final FloorRecords records;
    private final FloorHistory history;
    private final CurrentActor current;

    FloorRecordsResource(FloorLog log, FloorRecords records, FloorHistory history, CurrentActor current) {
        this.log = log;
        this.records = records;
        this.history = history;
        this.current = current;
    }

    @GET
    @Path("/{id}/floor-board")
    @Operation(summary = "Read which run is under way, and which are still to be made")
    public FloorLog.Board floorBoard(@PathParam("id") long id) {
        return log.board(current.get(), id);
    }

    @POST
    @Path("/{id}/floor-records")
    @ResponseStatus(201)
    @Operation(summary = "Record a run or downtime, or correct a record")
    public FloorRecord addFloorRecord(@PathParam("id") long id, @Nullable FloorEntry entry) {
        Actor actor = current.get();
        FloorRecords.requireRecorder(actor, id);
        return log.record(actor, id, Required.body(entry));
    }

    @GET
    @Path("/{id}/floor-records")
    @Operation(summary = "List what the floor recorded, newest first")
    public Page<FloorRecord> floorRecords(@PathParam("id") long id, @BeanParam PagingParams paging) {
        return records.list(current.get(), id, paging.paging());
    }

    @GET
    @Path("/{id}/known-stock")
    @Operation(summary = "Read the stock now, from the last count, production and sales")
    public KnownStock knownStock(@PathParam("id") long id) {
        return history.stock(current.get(), id)
                .orElseThrow(() -> Refusal.conflict("The line has no count of all its products. Enter one."));
    }
}
