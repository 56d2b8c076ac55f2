package io.lotwheel.api.stock;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.plans.PlanView;
import io.lotwheel.api.plans.PlanViews;
import io.lotwheel.kernel.Actor;
import io.lotwheel.planning.Drafts;
import io.lotwheel.recovery.Recoveries;
import io.lotwheel.recovery.RecoveryAnswer;
import io.lotwheel.recovery.RecoveryDocument;
import io.lotwheel.recovery.RecoveryOrder;
import io.lotwheel.stock.StockCounts;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1")
@Tag(name = "Stock and recovery")
public class RecoveryResource {
    private final Recoveries recoveries;
    private final StockCounts counts;
    private final PlanViews views;
    private final CurrentActor current;

    RecoveryResource(Recoveries recoveries, StockCounts counts, PlanViews views, CurrentActor current) {
        this.recoveries = recoveries;
        this.counts = counts;
        this.views = views;
        this.current = current;
    }

    @POST
    @Path("/stock-counts/{id}/recovery")
    @Operation(summary = "Search for a recovery from a count, and save nothing")
    public RecoveryDocument search(@PathParam("id") long id, @Nullable RecoveryOrder order) {
        return search(current.get(), id, order).document();
    }

    @POST
    @Path("/stock-counts/{id}/recovery-plans")
    @ResponseStatus(201)
    @Operation(
            summary = "Search for a recovery from a count, and save it as a draft",
            description = "With buyIn=true, a plan that falls short gives way to the one with bought-in stock.")
    public PlanView save(
            @PathParam("id") long id,
            @QueryParam("buyIn") @DefaultValue("false") boolean buyIn,
            @Nullable RecoveryOrder order) {
        Actor actor = current.get();
        Drafts.requireScheduler(actor, counts.get(actor, id).lineId());
        RecoveryAnswer answer = search(actor, id, order);
        boolean buys = buyIn && !answer.document().reachesGoal();
        return views.of(
                actor,
                recoveries.save(actor, buys ? answer.withPurchases() : answer).id());
    }

    private RecoveryAnswer search(Actor actor, long countId, @Nullable RecoveryOrder order) {
        return recoveries.search(actor, countId, Objects.requireNonNullElse(order, RecoveryOrder.DEFAULT));
    }
}
