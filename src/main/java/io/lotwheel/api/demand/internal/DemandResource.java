package io.lotwheel.api.demand.internal;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.catalog.Change;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.demand.internal.DemandAnalysis;
import io.lotwheel.demand.internal.DemandData;
import io.lotwheel.demand.internal.DemandEntry;
import io.lotwheel.demand.internal.DemandJournal;
import io.lotwheel.demand.internal.DemandReport;
import io.lotwheel.demand.series.internal.Series;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "Demand")
public class DemandResource {
    private final DemandData data;
    private final DemandJournal journal;
    private final DemandAnalysis analysis;
    private final CurrentActor current;

    /** A negative quantity is a return. */
    public record DatedFigure(String product, LocalDate first, LocalDate last, double quantity) {}

    public record ExclusionBody(
            @Nullable String product,
            @Nullable LocalDate date,
            @Nullable String reason) {}

    public record WithdrawalBody(@Nullable String reason) {}

    public record AdoptionBody(
            @Nullable Integer baseRevision, @Nullable String reason) {}

    public record AdoptedDemand(int revision, List<Change> changes) {}

    DemandResource(DemandData data, DemandJournal journal, DemandAnalysis analysis, CurrentActor current) {
        this.data = data;
        this.journal = journal;
        this.analysis = analysis;
        this.current = current;
    }

    @GET
    @Path("/{id}/demand")
    @Operation(summary = "Describe each product's demand: level, spread, trend, season, class, outliers and advice")
    public DemandReport report(@PathParam("id") long id) {
        return analysis.report(current.get(), id);
    }

    @GET
    @Path("/{id}/demand/figures")
    @Operation(
            summary = "List the figures that count of the history, forecast, orders or production, by product and date")
    public Page<DatedFigure> figures(
            @PathParam("id") long id,
            @QueryParam("table") @DefaultValue("history") String table,
            @QueryParam("product") @Nullable String product,
            @BeanParam PagingParams params) {
        Paging paging = params.paging();
        List<DatedFigure> figures = data.quantities(current.get(), id, Subject.of(table)).products().entrySet().stream()
                .filter(each -> product == null || each.getKey().equals(product))
                .flatMap(each -> IntStream.range(0, each.getValue().size())
                        .mapToObj(i -> figure(each.getKey(), each.getValue(), i)))
                .skip(paging.offset())
                .limit(paging.limit() + 1L)
                .toList();
        return Page.of(figures, paging);
    }

    private static DatedFigure figure(String product, Series series, int index) {
        return new DatedFigure(
                product, series.period(index).first(), series.period(index).last(), series.quantity(index));
    }

    @GET
    @Path("/{id}/demand/entries")
    @Operation(summary = "List a line's imports of dated quantities, its excluded outliers and their withdrawals")
    public Page<DemandEntry> entries(@PathParam("id") long id, @BeanParam PagingParams params) {
        return data.entries(current.get(), id, params.paging());
    }

    @POST
    @Path("/{id}/demand/exclusions")
    @ResponseStatus(201)
    @Operation(summary = "Exclude one product's sales of a day, week or month as an outlier")
    public DemandEntry exclude(@PathParam("id") long id, @Nullable ExclusionBody body) {
        Actor actor = current.get();
        DemandJournal.requireScheduler(actor, id);
        ExclusionBody given = Required.body(body);
        return journal.exclude(
                actor,
                id,
                Required.field("product", given.product()),
                Required.field("date", given.date()),
                given.reason());
    }

    @POST
    @Path("/{id}/demand/entries/{entryId}/withdraw")
    @Operation(summary = "Take back an import or an exclusion")
    public DemandEntry withdraw(
            @PathParam("id") long id, @PathParam("entryId") long entryId, @Nullable WithdrawalBody body) {
        return journal.withdraw(current.get(), id, entryId, body == null ? null : body.reason());
    }

    @POST
    @Path("/{id}/demand/adopt")
    @Operation(summary = "Save each product's level in the history as its demand, in a new revision")
    public AdoptedDemand adopt(@PathParam("id") long id, @Nullable AdoptionBody body) {
        AdoptionBody given = body == null ? new AdoptionBody(null, null) : body;
        Revisions.Saved saved = analysis.adopt(current.get(), id, given.baseRevision(), given.reason());
        return new AdoptedDemand(saved.revision().number(), saved.diff().changes());
    }
}
