package io.lotwheel.api.catalog;

import io.lotwheel.access.CurrentActor;
import io.lotwheel.api.PagingParams;
import io.lotwheel.api.Required;
import io.lotwheel.catalog.ChangeoverRow;
import io.lotwheel.catalog.Diff;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.ProductRow;
import io.lotwheel.catalog.RevisionSummary;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.WorkingTime;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/lines")
@Tag(name = "Lines")
public class RevisionsResource {
    private final Revisions revisions;
    private final CurrentActor current;

    /** What every edit says. With {@code merge}, an edit that does not overlap with later revisions is saved on top of them. */
    private interface Edit {
        @Nullable
        Integer baseRevision();

        @Nullable
        String reason();

        boolean merge();
    }

    public record ProductsEdit(
            @Nullable Integer baseRevision,
            @Nullable String reason,
            boolean merge,
            @Nullable List<@Nullable ProductRow> products)
            implements Edit {}

    public record ChangeoversEdit(
            @Nullable Integer baseRevision,
            @Nullable String reason,
            boolean merge,
            @Nullable List<@Nullable ChangeoverRow> changeovers)
            implements Edit {}

    public record WorkingTimeEdit(
            @Nullable Integer baseRevision,
            @Nullable String reason,
            boolean merge,
            @Nullable WorkingTime workingTime) implements Edit {}

    public record Changeovers(int revision, List<ChangeoverRow> changeovers) {}

    RevisionsResource(Revisions revisions, CurrentActor current) {
        this.revisions = revisions;
        this.current = current;
    }

    @GET
    @Path("/{id}/products")
    @Operation(summary = "Read the current revision")
    public RevisionView products(@PathParam("id") long id) {
        return RevisionView.of(revisions.current(current.get(), id));
    }

    @PUT
    @Path("/{id}/products")
    @Operation(summary = "Replace the products, as a new revision")
    public SavedView saveProducts(@PathParam("id") long id, @Nullable ProductsEdit body) {
        ProductsEdit edit = Required.body(body);
        return save(
                id,
                edit,
                data -> data.withProducts(Required.list("products", edit.products()).stream()
                        .map(ProductRow::toProduct)
                        .toList()));
    }

    @GET
    @Path("/{id}/changeovers")
    @Operation(summary = "Read the current changeovers")
    public Changeovers changeovers(@PathParam("id") long id) {
        RevisionView view = products(id);
        return new Changeovers(view.revision(), view.changeovers());
    }

    @PUT
    @Path("/{id}/changeovers")
    @Operation(summary = "Replace the changeovers, as a new revision")
    public SavedView saveChangeovers(@PathParam("id") long id, @Nullable ChangeoversEdit body) {
        ChangeoversEdit edit = Required.body(body);
        return save(
                id,
                edit,
                data -> data.withChangeovers(Required.list("changeovers", edit.changeovers()).stream()
                        .map(ChangeoverRow::toChangeover)
                        .toList()));
    }

    @PUT
    @Path("/{id}/working-time")
    @Operation(summary = "Set the working hours and days, as a new revision")
    public SavedView saveWorkingTime(@PathParam("id") long id, @Nullable WorkingTimeEdit body) {
        WorkingTimeEdit edit = Required.body(body);
        return save(id, edit, data -> data.withWorkingTime(Required.field("workingTime", edit.workingTime())));
    }

    private SavedView save(long id, Edit edit, UnaryOperator<MasterData> change) {
        return SavedView.of(revisions.edit(
                current.get(),
                id,
                Required.field("baseRevision", edit.baseRevision()),
                change,
                edit.reason(),
                edit.merge()));
    }

    @GET
    @Path("/{id}/revisions")
    @Operation(summary = "List the revisions, newest first")
    public Page<RevisionSummary> list(@PathParam("id") long id, @BeanParam PagingParams paging) {
        return revisions.list(current.get(), id, paging.paging());
    }

    @GET
    @Path("/{id}/revisions/{number}")
    @Operation(summary = "Read a revision")
    public RevisionView get(@PathParam("id") long id, @PathParam("number") int number) {
        return RevisionView.of(revisions.get(current.get(), id, number));
    }

    @GET
    @Path("/{id}/revisions/{number}/changes")
    @Operation(summary = "What a revision changed, against the one before or the one in `since`")
    public Diff changes(
            @PathParam("id") long id, @PathParam("number") int number, @QueryParam("since") @Nullable Integer since) {
        return revisions.diff(current.get(), id, since == null ? Math.max(0, number - 1) : since, number);
    }
}
